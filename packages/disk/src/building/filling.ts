import type { AnyDefinition } from "@bloomkit/core/internal";
import {
  BATCH_KEYS,
  batchesIn,
  type Cells,
  type Sweep,
  sweeper,
} from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import { bytesAt, tableOf } from "@bloomkit/core/internal/storage";
import { residentCells } from "../by-segment.js";
import type { StoredFile } from "../reading/stored-file.js";
import type { Job } from "./job.js";
import type { Spill } from "./spill.js";

export interface FillingOptions {
  /** The memory for a sweep. */
  readonly spare: number;
  /** The file that the keys are added to, if there is one. */
  readonly old?: StoredFile;
  /** Whether `added` may count repeats too, if all the keys are within the capacity. That is faster. */
  readonly isRough?: boolean;
}

/** Adds a spill's keys to the segments of a filter, one segment at a time. */
export class Filling {
  /** How many keys were certainly new. */
  added = 0;
  private readonly cells: Cells<"add">;
  private readonly answers = new Uint8Array(BATCH_KEYS);

  constructor(
    private readonly definition: AnyDefinition,
    private readonly header: Header,
    private readonly spill: Spill,
    private readonly job: Job,
    private readonly options: FillingOptions,
  ) {
    this.cells = residentCells(definition, header);
  }

  async cellsOf(segment: number, pause: () => Promise<void>): Promise<Uint8Array> {
    const [bytes] = this.cells.tables[0].data;
    const { old } = this.options;
    if (old) old.readSegmentNow(old.segments[0][segment], bytes);
    else bytes.fill(0);
    const sweep = this.cells.accelerated ? this.startSweep() : undefined;
    for (const run of this.spill.runsOf(segment, this.header.tables[0].segments)) {
      this.add(run, sweep);
      if (this.job.isDue) await pause();
    }
    sweep?.finish();
    this.added += sweep?.count ?? 0;
    return bytes;
  }

  /** A sweep of the segment that is in memory, as a table of its own. */
  private startSweep(): Sweep | undefined {
    const [table] = this.cells.tables;
    const alone = tableOf({ ...table, segments: 1 }, 0, [bytesAt(table, 0)]);
    const { spare, isRough } = this.options;
    const fits = (bytes: number): boolean => bytes <= spare;
    const probe = isRough && this.spill.size <= table.capacity ? "set" : "add";
    const keys = this.spill.size / table.segments;
    return sweeper?.start(this.definition.rule, alone, { probe, keys, fits });
  }

  private add(run: Int32Array, sweep: Sweep | undefined): void {
    const { answers } = this;
    let added = 0;
    for (const batch of batchesIn(run)) {
      if (sweep) {
        sweep.take(batch);
        continue;
      }
      this.cells.operations.add.ofBatch(batch, answers, 0);
      for (let i = 0; i < batch.size; i++) added += answers[i];
    }
    this.added += added;
  }
}
