import type { Extent, ReadExtents } from "../reading/joined-reads.js";
import type { StoredFile } from "../reading/stored-file.js";
import type { Block, StoredSegment } from "../reading/stored-segment.js";
import { PAGE_BYTES, type Pages } from "./prober.js";

/** What the calls on a slow source share: the blocks that were fetched whole to be verified. */
export class BlockCache {
  private readonly blocks = new Map<number, Uint8Array>();
  private bytes = 0;

  constructor(private readonly mostBytes: number) {}

  get(block: Block): Uint8Array | undefined {
    return this.blocks.get(block.id);
  }

  /** The oldest make way. */
  keep(block: Block, cells: Uint8Array): void {
    if (cells.length > this.mostBytes || this.blocks.has(block.id)) return;
    this.blocks.set(block.id, new Uint8Array(cells));
    this.bytes += cells.length;
    for (const [id, { length }] of this.blocks) {
      if (this.bytes <= this.mostBytes) return;
      this.blocks.delete(id);
      this.bytes -= length;
    }
  }
}

const PAGES_AT_ONCE = 16;

interface Page {
  readonly block: Block;
  /** Its offset in the block's cells. */
  readonly from: number;
}

const pageIn = (cells: Uint8Array, from: number): Uint8Array =>
  cells.subarray(from, from + PAGE_BYTES);

/** The pages of a slow source that one call has. It notes those that a probe lacked, to fetch them together. */
export class FetchedPages implements Pages {
  /** How often a page was not at hand. */
  misses = 0;
  /** Both are by the page's position in the file. */
  private readonly held = new Map<number, Uint8Array>();
  private lacking = new Map<number, Page>();
  /** Room for the next pages. An array for each would take as long as all the rest. */
  private room = new Uint8Array();

  constructor(
    private readonly file: StoredFile,
    private readonly read: ReadExtents,
    private readonly cache: BlockCache,
  ) {}

  pageAt(segment: StoredSegment, start: number): Uint8Array | undefined {
    const position = segment.positionOf(start);
    const held = this.held.get(position);
    if (held) return held;
    const block = segment.blockAt(start);
    const cells = this.cache.get(block);
    if (cells)
      return this.hold({ block, from: start - block.start }, pageIn(cells, start - block.start));
    this.lacking.set(position, { block, from: start - block.start });
    this.misses++;
    return undefined;
  }

  fetchLacking(): Promise<void> {
    const { file, cache } = this;
    const extents: Extent[] = [];
    const toVerify = new Map<number, Page[]>();
    for (const [position, page] of this.lacking) {
      const { block, from } = page;
      if (file.isTrusted(block)) {
        const length = Math.min(PAGE_BYTES, block.length - from);
        extents.push({ position, length, isBlock: false, take: (bytes) => this.hold(page, bytes) });
      } else toVerify.set(block.id, [...(toVerify.get(block.id) ?? []), page]);
    }
    this.lacking = new Map();
    for (const pages of toVerify.values()) {
      extents.push(
        file.extentOf(pages[0].block, (cells) => {
          cache.keep(pages[0].block, cells);
          for (const page of pages) this.hold(page, pageIn(cells, page.from));
        }),
      );
    }
    return this.read(extents);
  }

  private hold({ block, from }: Page, bytes: Uint8Array): Uint8Array {
    if (this.room.length < bytes.length) this.room = new Uint8Array(PAGES_AT_ONCE * PAGE_BYTES);
    const copy = this.room.subarray(0, bytes.length);
    copy.set(bytes);
    this.room = this.room.subarray(bytes.length);
    this.held.set(block.position + from, copy);
    return copy;
  }
}
