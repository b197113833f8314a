import { nextDraw, reduce } from "../hash/positions.js";
import { type AskedTable, type Segment, segmentOf, type Table } from "./table.js";

// The standard probe rule: one bit for each draw, anywhere in the key's segment. The first draw, h1,
// is an argument because a scalable filter varies it. assembly/bits.ts is the same rule.

/** Sets a bit. Nonzero if it was clear. */
export const setBit = (segment: DataView, position: number): number => {
  const byte = segment.getUint8(position >>> 3);
  const marked = byte | (1 << (position & 7));
  segment.setUint8(position >>> 3, marked);
  return byte ^ marked;
};

/** A number whose lowest bit is the bit at `position`. */
export const bitAt = (segment: Segment, position: number): number =>
  segment.bitsAt ? segment.bitsAt(position, 1) : segment.getUint8(position >>> 3) >> (position & 7);

/**
 * 1 if any of a key's bits was clear. With `set`, they are then all set. A query that branched on
 * each bit would toss a coin each time; on every fourth, it is predicted 15 times in 16.
 */
function anyClear(
  table: AskedTable,
  h1: number,
  digests: Int32Array,
  at: number,
  set: boolean,
): number {
  const segment = segmentOf(table, digests[at | 3]);
  const { scale, hashes } = table;
  const h3 = digests[at | 2];
  let x = h1 | 0;
  let y = digests[at | 1];
  let clear = 0;
  for (let probe = 1; probe <= hashes; probe++) {
    const position = reduce(x, scale);
    clear |= set ? setBit(segment as DataView, position) : ~bitAt(segment, position) & 1;
    if ((probe & 3) === 0 && !set && clear !== 0) break;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
  }
  return (0 - clear) >>> 31;
}

/** Sets a key's bits. 1 if any was clear. */
export const setBits = (table: Table, h1: number, digests: Int32Array, at: number): number =>
  anyClear(table, h1, digests, at, true);

/** 1 if all of a key's bits are set. */
export const hasBits = (table: AskedTable, h1: number, digests: Int32Array, at: number): number =>
  anyClear(table, h1, digests, at, false) ^ 1;

/** The query of a table whose first draw is the hash's own. */
export const hasKey = (table: AskedTable, digests: Int32Array, at: number): number =>
  hasBits(table, digests[at], digests, at);
