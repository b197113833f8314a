import {
  allocateCells,
  type Cells,
  checkTrailers,
  clearCells,
  countEntries,
  damaged,
  type Engine,
  fieldAt,
  type Hashing,
  type Operation,
  type Shape,
  setField,
  type Table,
  trailerAt,
  viewOf,
} from "@bloomkit/core/internal";
import { isInRange, rangeOf, STAMPS, type Stamping, sweep } from "./rule.js";
import { STEPS, TAG_BITS, TAG_MASK } from "./tags.js";

/** One table of an expiring filter: the main one, or one for keys that overflowed it. */
export class Level {
  readonly cells: Cells<Stamping>;
  readonly table: Table;
  readonly add: Operation;
  readonly renew: Operation;
  readonly has: Operation;
  entries = 0;

  constructor(shape: Shape, index: number, hashing: Hashing, engine: Engine | undefined) {
    this.cells = allocateCells(
      { shapes: [shape], firstIndex: index, rule: STAMPS, hashing },
      engine,
    );
    [this.table] = this.cells.tables;
    ({ add: this.add, renew: this.renew, has: this.has } = this.cells.operations);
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
    table.data.forEach((segment, i) => {
      this.entries -=
        this.cells.kernel?.onSegment("sweep", segment, range) ??
        sweep(table, table.views[i], range);
    });
  }

  clear(): void {
    clearCells(this.table);
    this.entries = 0;
  }

  /** Counts the entries of a table that was stored at `step`, and checks that all were live then. */
  recount(step: number): void {
    const { table } = this;
    checkTrailers(table, 1);
    if (table.data.some((segment) => segment[trailerAt(table)] !== (step & TAG_MASK))) {
      throw damaged("a segment's time is not the header's");
    }
    const counts = countEntries(table, TAG_BITS);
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
