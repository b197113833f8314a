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

/** Adds 1 to the first `count` of a key's counters, leaving full ones full. 1 if any was 0. */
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
  for (let left = count; left > 0; left--) {
    const bit = Math.imul(reduce(x, scale), cellBits);
    const offset = (bit >>> 5) << 2;
    const word = segment.getInt32(offset, true);
    const counter = (word >>> bit) & max;
    // Sign bits stand in for branches: one for "not full", one for "was 0".
    segment.setInt32(offset, word + (((counter - max) >>> 31) << bit), true);
    fresh |= counter - 1;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
  }
  return fresh >>> 31;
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
      increment(table, done, h1, h2, h3, h4);
      return 0;
    }
    if (counter < max) changeCell(segment, position, cellBits, -1);
    x = nextDraw(x, y);
    y = (y + h3) | 0;
  }
  return 1;
}
