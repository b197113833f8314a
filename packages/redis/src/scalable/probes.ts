import { type AskedTable, hasBits, segmentIndex, tableOver } from "@bloomkit/core/internal/storage";
import { firstDraw } from "@bloomkit/stages";
import { type Job, offsetOf } from "../ways.js";
import type { Stage } from "./layout.js";

/** The bits that the last query read. */
const bits: number[] = [];
/** A segment that notes each read, and says that the bit is set. */
const NOTING = [{ bitsAt: (bit: number): number => Math.sign(bits.push(bit)) }];

export const isIn = (table: AskedTable, { digests }: Job, key: number): boolean =>
  hasBits(table, firstDraw(table, digests[4 * key]), digests, 4 * key) === 1;

/** Some of the probes that each key has in one stage: those from number `first` up to `end`. */
export class Probes {
  private readonly table: AskedTable;

  constructor(
    private readonly stage: Stage,
    private readonly first = 0,
    end = Infinity,
  ) {
    const { shape, index } = stage;
    this.table = tableOver({ ...shape, hashes: Math.min(shape.hashes, end) }, index, NOTING);
  }

  /** Appends a key's offsets, and gives how many there then are. */
  locate(job: Job, key: number, offsets: number[]): number {
    const { shape, parts, partBytes, start } = this.stage;
    const part = segmentIndex(shape.segments, job.digests[4 * key + 3]) - job.segment * parts;
    bits.length = 0;
    isIn(this.table, job, key);
    for (let i = this.first; i < bits.length; i++)
      offsets.push(8 * (start + part * partBytes) + offsetOf(bits[i], 1));
    return offsets.length;
  }
}
