import { access, constants, type FileHandle } from "node:fs/promises";
import { dirname } from "node:path";
import { type Replacement, removeLeftovers } from "@bloomkit/core/internal/files";
import {
  CHECKSUM_BYTES,
  ChecksumChain,
  encodeHeader,
  type Header,
  piecesOf,
  storedLength,
} from "@bloomkit/core/internal/format";
import type { Shape } from "@bloomkit/core/internal/storage";
import type { Job } from "./job.js";
import { checkRoom, explained } from "./room.js";
import { WriteBehind } from "./write-behind.js";

const PURPOSE = "the new filter, beside any old one";

/** What writing is allowed at the least. Its buffer takes half of that. */
export const WRITING_BYTES = 2 ** 22;

/** A little more than a segment takes in a file. */
const storedSegmentBytes = (shape: Shape): number => storedLength([{ ...shape, segments: 1 }], 0);

export function checkRoomFor(target: string, bytes: number): void {
  checkRoom(dirname(target), bytes, PURPOSE);
}

/**
 * Writes a filter a segment at a time, and renames it into place. `cellsOf` gives each in turn, which need
 * be valid only until it is called again. It may await `pause` as it works. `checkSources` throws if a file
 * that the cells come from has changed. In `spare` memory, a segment is written while the next is worked out.
 */
export async function writeFilter(
  replacement: Replacement,
  header: Header,
  job: Job,
  cellsOf: (
    table: number,
    segment: number,
    pause: () => Promise<void>,
  ) => Uint8Array | Promise<Uint8Array>,
  { checkSources, spare = 0 }: { checkSources?(): void; spare?: number } = {},
): Promise<void> {
  const { target } = replacement;
  const total = storedLength(header.tables, header.parameters.length);
  checkRoomFor(target, total);
  const chain = new ChecksumChain();
  const pause = (): Promise<void> => job.pause({ phase: "writing", done: chain.length, total });
  const fill = async (file: FileHandle): Promise<void> => {
    await file.writeFile(chain.seal(encodeHeader(header)));
    const wanted = Math.max(...header.tables.map(storedSegmentBytes));
    const out = new WriteBehind(file, Math.min(wanted, WRITING_BYTES / 2 + spare));
    let cells: Uint8Array = new Uint8Array();
    for (const { table, segment, start, length } of piecesOf(header.tables)) {
      if (start === 0) {
        out.send();
        cells = await cellsOf(header.tables.indexOf(table), segment, pause);
      }
      chain.seal(cells.subarray(start, start + length), await out.next(length + CHECKSUM_BYTES));
      if (job.isDue) await pause();
    }
    await out.end();
  };
  try {
    await replacement.write(fill, () => pause().then(checkSources));
  } catch (error) {
    throw explained(error, dirname(target), total, PURPOSE);
  }
}

/** Waits for the job's turn at its file, and fails now if its writes would. */
export async function prepare(replacement: Replacement, job: Job): Promise<void> {
  const { target } = replacement;
  await access(dirname(target), constants.W_OK);
  await job.unlessStopped(replacement.ready());
  if (job.tempDir === undefined) return;
  await access(job.tempDir, constants.W_OK);
  await removeLeftovers(job.tempDir, target);
}
