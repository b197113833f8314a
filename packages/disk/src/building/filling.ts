import type { AnyDefinition } from "@bloomkit/core/internal";
import { BATCH_KEYS, type Cells } from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import { residentCells } from "../by-segment.js";
import type { StoredFile } from "../reading/stored-file.js";
import type { Job } from "./job.js";
import type { Spill } from "./spill.js";

/** Adds a spill's keys to the segments of a filter, one segment at a time. */
export class Filling {
  /** How many keys were certainly new. */
  added = 0;
  private readonly cells: Cells<"add">;
  private readonly answers = new Uint8Array(BATCH_KEYS);

  /** `old` is the file that the keys are added to, if there is one. */
  constructor(
    definition: AnyDefinition,
    private readonly header: Header,
    private readonly spill: Spill,
    private readonly job: Job,
    private readonly old?: StoredFile,
  ) {
    this.cells = residentCells(definition, header);
  }

  async cellsOf(segment: number, pause: () => Promise<void>): Promise<Uint8Array> {
    const [bytes] = this.cells.tables[0].data;
    if (this.old) this.old.readSegmentNow(this.old.segments[0][segment], bytes);
    else bytes.fill(0);
    for (const run of this.spill.runsOf(segment, this.header.tables[0].segments)) {
      this.add(run);
      if (this.job.isDue) await pause();
    }
    return bytes;
  }

  private add(run: Int32Array): void {
    const { answers } = this;
    let added = 0;
    for (let at = 0; at < run.length; at += 4 * BATCH_KEYS) {
      const digests = run.subarray(at, at + 4 * BATCH_KEYS);
      const size = digests.length >> 2;
      this.cells.operations.add.ofBatch({ digests, size, first: 0 }, answers, 0);
      for (let i = 0; i < size; i++) added += answers[i];
    }
    this.added += added;
  }
}
