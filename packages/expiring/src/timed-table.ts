import { countEntries } from "@bloomkit/buckets";
import type { Cells } from "@bloomkit/core/internal/engine";
import { damaged, viewOf } from "@bloomkit/core/internal/format";
import {
  clearCells,
  fieldAt,
  setField,
  type Table,
  trailerAt,
} from "@bloomkit/core/internal/storage";
import { isInRange, rangeOf, type Stamping, sweep } from "./rule.js";
import { STEPS, TAG_BITS, TAG_MASK } from "./tags.js";

/** One table of an expiring filter: the main one, or one for keys that overflowed it. */
export class TimedTable {
  readonly table: Table;
  entries = 0;

  constructor(readonly cells: Cells<Stamping>) {
    [this.table] = cells.tables;
  }

  /** How many more entries it takes. Its rate is promised for no more. */
  get room(): number {
    return this.table.capacity - this.entries;
  }

  /** Has new entries tagged with this step. */
  enter(step: number): void {
    for (const segment of this.table.data) segment[trailerAt(this.table)] = step & TAG_MASK;
  }

  /** Takes away the entries that expire as time moves on from one step to another. */
  expire(from: number, to: number): void {
    if (this.entries === 0) return;
    if (to - from > STEPS) {
      this.clear();
      return;
    }
    const { table } = this;
    const range = rangeOf(from - STEPS, to - from);
    for (const segment of table.data) {
      this.entries -=
        this.cells.kernel?.onSegment("sweep", segment, range) ??
        sweep(table, viewOf(segment), range);
    }
  }

  clear(): void {
    clearCells(this.table);
    this.entries = 0;
  }

  /** Counts the entries of a table that was stored at `step`, and checks that all were live then. */
  recount(step: number): void {
    const counts = countEntries(this.table, TAG_BITS);
    const live = rangeOf(step - STEPS, STEPS + 1);
    if (counts.some((count, tag) => count > 0 && !isInRange(tag, live))) {
      throw damaged("it has an entry from outside its last lifetime");
    }
    this.entries = counts.reduce((sum, count) => sum + count);
  }
}

/** Makes a copy of a segment, taken at step `now`, fit a header from step `then`. */
export function backdate(copy: Uint8Array, table: Table, then: number, now: number): void {
  copy[trailerAt(table)] = then & TAG_MASK;
  if (now === then) return;
  const { cells, cellBits } = table;
  const segment = viewOf(copy);
  for (let cell = 0; cell < cells; cell++) {
    const entry = fieldAt(segment, cell, cellBits);
    const tag = entry & TAG_MASK;
    const added = now - (((now & TAG_MASK) - tag) & TAG_MASK);
    if (entry === 0 || (added <= then && added >= then - STEPS)) continue;
    setField(segment, cell, cellBits, entry - tag + (then & TAG_MASK));
  }
}
