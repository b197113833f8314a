import KERNEL from "assembly:../assembly/counters.ts";
import type { Membership } from "@bloomkit/core/internal";
import type { Rule } from "@bloomkit/core/internal/engine";
import { nextDraw, reduce, segmentOf, type Table } from "@bloomkit/core/internal/storage";
import { cellAt, cellMax, changeCell, leastCell } from "@bloomkit/counters";

// The counting probe rule. Two probes of one key may meet, so each sees what the one before it did.
// assembly/counters.ts is the same rule.

/** Adds 1 to each of the first `count` of a key's counters that is not full. 1 if any was 0. */
function increment(table: Table, digests: Int32Array, at: number, count: number): number {
  const segment = segmentOf(table, digests[at | 3]);
  const { scale, cellBits } = table;
  const max = cellMax(cellBits);
  let x = digests[at];
  let y = digests[at | 1];
  let fresh = 0;
  for (let probe = 0; probe < count; probe++) {
    const position = reduce(x, scale);
    const counter = cellAt(segment, position, cellBits);
    // Sign bits stand in for branches, so that the probes' cache misses overlap.
    changeCell(segment, position, cellBits, (counter - max) >>> 31);
    fresh |= counter - 1;
    x = nextDraw(x, y);
    y = (y + digests[at | 2]) | 0;
  }
  return fresh >>> 31;
}

/** Takes 1 from each of a key's counters that is not full. 0, with no change, if one runs out. */
function decrement(table: Table, digests: Int32Array, at: number): number {
  const segment = segmentOf(table, digests[at | 3]);
  const { scale, cellBits, hashes } = table;
  const max = cellMax(cellBits);
  let x = digests[at];
  let y = digests[at | 1];
  for (let done = 0; done < hashes; done++) {
    const position = reduce(x, scale);
    const counter = cellAt(segment, position, cellBits);
    if (counter === 0) {
      increment(table, digests, at, done);
      return 0;
    }
    if (counter < max) changeCell(segment, position, cellBits, -1);
    x = nextDraw(x, y);
    y = (y + digests[at | 2]) | 0;
  }
  return 1;
}

export type Counting = Membership | "count" | "remove";

export const COUNTERS: Rule<Counting> = {
  probes: {
    add: (table, digests, at) => increment(table, digests, at, table.hashes),
    has: (table, digests, at) => (0 - leastCell(table, digests, at)) >>> 31,
    count: leastCell,
    remove: decrement,
  },
  kernel: KERNEL,
};
