import { Pacer } from "@bloomkit/builds";
import { trailerAt } from "@bloomkit/core/internal/storage";
import type { Extent } from "./joined-reads.js";
import type { StoredFile } from "./stored-file.js";

/** The blocks that are asked for together. */
const BLOCKS_AT_ONCE = 16;

/** Checks every block and trailer of a file, even those that have been checked before. */
export async function verifyWhole(
  file: StoredFile,
  read: (extents: Extent[]) => unknown = (extents) => extents.map((extent) => file.readNow(extent)),
  onRead?: (position: number) => void,
): Promise<void> {
  const pacer = new Pacer();
  let extents: Extent[] = [];
  const readWaiting = async (): Promise<void> => {
    await read(extents);
    onRead?.(extents[extents.length - 1].position);
    extents = [];
    if (pacer.isDue) await pacer.turn();
  };
  for (const segment of file.segments.flat()) {
    // A trailer may straddle two blocks, which may arrive in either order.
    const ending = new Uint8Array(
      file.definition.checkTrailer ? segment.length - trailerAt(segment.table) : 0,
    );
    const endingAt = segment.length - ending.length;
    const blocks = segment.blocks();
    let unread = blocks.length;
    for (const block of blocks) {
      const take = (cells: Uint8Array): void => {
        const part = cells.subarray(Math.max(0, endingAt - block.start));
        if (part.length > 0) ending.set(part, Math.max(0, block.start - endingAt));
        if (--unread === 0) file.checkTrailer(segment, ending);
      };
      if (extents.length === BLOCKS_AT_ONCE) await readWaiting();
      extents.push(file.extentOf(block, take, true));
    }
  }
  await readWaiting();
}
