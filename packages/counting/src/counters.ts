import {
  cellAt,
  cellMax,
  changeCell,
  nextDraw,
  reduce,
  segmentOf,
  type Table,
} from "@bloomkit/core/internal";

// Unchecked kernels. Two probes of one key may meet, so each sees what the one before it did.
// The hot two are unrolled and use sign bits for branches, as the standard filter's are.

/** Adds 1 to a counter unless it is full. Negative if it was 0. */
const raise = (segment: DataView, bit: number, max: number): number => {
  const offset = (bit >>> 5) << 2;
  const word = segment.getInt32(offset, true);
  const counter = (word >>> bit) & max;
  segment.setInt32(offset, word + (((counter - max) >>> 31) << bit), true);
  return counter - 1;
};

/** Raises the first `count` of a key's counters, which is at least one. 1 if any was 0. */
export function increment(
  table: Table,
  count: number,
  h1: number,
  h2: number,
  h3: number,
  h4: number,
): number {
  const segment = segmentOf(table, h4);
  const { scale, cellBits } = table;
  const max = cellMax(cellBits);
  let x = h1;
  let y = h2;
  let fresh = 0;
  for (let left = count; ; left -= 4) {
    fresh |= raise(segment, Math.imul(reduce(x, scale), cellBits), max);
    if (left === 1) break;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
    fresh |= raise(segment, Math.imul(reduce(x, scale), cellBits), max);
    if (left === 2) break;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
    fresh |= raise(segment, Math.imul(reduce(x, scale), cellBits), max);
    if (left === 3) break;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
    fresh |= raise(segment, Math.imul(reduce(x, scale), cellBits), max);
    if (left === 4) break;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
  }
  return fresh >>> 31;
}

/** 1 if none of a key's counters is 0. It is `leastCell` without the minimum, and a fifth faster. */
export function allInUse(table: Table, h1: number, h2: number, h3: number, h4: number): number {
  const segment = segmentOf(table, h4);
  const { scale, cellBits } = table;
  let x = h1;
  let y = h2;
  let empty = 0;
  for (let left = table.hashes; ; left -= 4) {
    empty |= cellAt(segment, reduce(x, scale), cellBits) - 1;
    if (left === 1) break;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
    empty |= cellAt(segment, reduce(x, scale), cellBits) - 1;
    if (left === 2) break;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
    empty |= cellAt(segment, reduce(x, scale), cellBits) - 1;
    if (left === 3) break;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
    empty |= cellAt(segment, reduce(x, scale), cellBits) - 1;
    if (left === 4 || empty < 0) break;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
  }
  return ~empty >>> 31;
}

/** Takes 1 from each of a key's counters that is not full. 0, with no change, if one runs out. */
export function decrement(table: Table, h1: number, h2: number, h3: number, h4: number): number {
  const segment = segmentOf(table, h4);
  const { scale, cellBits, hashes } = table;
  const max = cellMax(cellBits);
  let x = h1;
  let y = h2;
  for (let done = 0; done < hashes; done++) {
    const position = reduce(x, scale);
    const counter = cellAt(segment, position, cellBits);
    if (counter === 0) {
      if (done > 0) increment(table, done, h1, h2, h3, h4);
      return 0;
    }
    if (counter < max) changeCell(segment, position, cellBits, -1);
    x = nextDraw(x, y);
    y = (y + h3) | 0;
  }
  return 1;
}
