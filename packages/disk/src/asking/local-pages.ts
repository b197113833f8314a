import type { StoredFile } from "../reading/stored-file.js";
import type { StoredSegment } from "../reading/stored-segment.js";
import { PAGE_BYTES, type Pages } from "./prober.js";

/** The pages of a local file, each read when a probe reaches it. The system's cache keeps them. */
export class LocalPages implements Pages {
  private readonly page = new Uint8Array(PAGE_BYTES);
  private segment: StoredSegment | undefined = undefined;
  private start = 0;

  constructor(private readonly file: StoredFile) {}

  pageAt(segment: StoredSegment, start: number): Uint8Array {
    if (segment !== this.segment || start !== this.start) this.read(segment, start);
    return this.page;
  }

  private read(segment: StoredSegment, start: number): void {
    const { file, page } = this;
    const block = segment.blockAt(start);
    const length = Math.min(PAGE_BYTES, segment.length - start);
    this.segment = undefined;
    if (file.isTrusted(block)) {
      file.fillNow(
        length === PAGE_BYTES ? page : page.subarray(0, length),
        segment.positionOf(start),
      );
    } else {
      const from = start - block.start;
      file.readNow(file.extentOf(block, (cells) => page.set(cells.subarray(from, from + length))));
    }
    this.segment = segment;
    this.start = start;
  }
}
