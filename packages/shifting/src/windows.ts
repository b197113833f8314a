import {
  nextDraw,
  reduce,
  segmentDraw,
  segmentOf,
  setBit,
  type Table,
} from "@bloomkit/core/internal";

// Unchecked kernels. An unaligned 32-bit read from the byte that holds a position covers that bit
// and at least 24 more, so a position and its offsets cost one memory access.

export const WINDOW = 25;
export const MAX_OFFSET = WINDOW - 1;

/** One of `range` choices for a key, independent of its positions and its segment. */
export function choice(h4: number, range: number): number {
  return reduce(nextDraw(segmentDraw(h4), 0), range / 2 ** 32);
}

/** Sets `hashes / 2` pairs of bits. 1 if any bit was clear, else 0. */
export function setPairs(table: Table, h1: number, h2: number, h3: number, h4: number): number {
  const segment = segmentOf(table, h4);
  const { scale } = table;
  const pair = 1 | (2 << choice(h4, MAX_OFFSET));
  let x = h1;
  let y = h2;
  let fresh = 0;
  for (let left = table.hashes; left > 0; left -= 2) {
    const position = reduce(x, scale);
    const word = segment.getInt32(position >>> 3, true);
    const marked = word | (pair << (position & 7));
    segment.setInt32(position >>> 3, marked, true);
    fresh |= word ^ marked;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
  }
  return (fresh | (0 - fresh)) >>> 31;
}

/** 1 if all of a key's pairs are set, else 0. */
export function hasPairs(table: Table, h1: number, h2: number, h3: number, h4: number): number {
  const segment = segmentOf(table, h4);
  const { scale } = table;
  const pair = 1 | (2 << choice(h4, MAX_OFFSET));
  let x = h1;
  let y = h2;
  let missing = 0;
  // Two pairs a turn, so that the branch on an outsider is predicted 15 times in 16.
  for (let left = table.hashes; ; left -= 4) {
    missing |= pair & ~windowAt(segment, reduce(x, scale));
    if (left === 2) break;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
    missing |= pair & ~windowAt(segment, reduce(x, scale));
    if (left === 4 || missing !== 0) break;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
  }
  return (missing - 1) >>> 31;
}

function windowAt(segment: DataView, position: number): number {
  return segment.getInt32(position >>> 3, true) >> (position & 7);
}

/** Sets the bit at `offset` from each of the positions of the key whose hash is at `h[w]`. */
export function setAtOffset(table: Table, h: Int32Array, w: number, offset: number): void {
  const segment = segmentOf(table, h[w + 3]);
  let x = h[w];
  let y = h[w + 1];
  for (let left = table.hashes; left > 0; left--) {
    setBit(segment, reduce(x, table.scale) + offset);
    x = nextDraw(x, y);
    y = (y + h[w + 2]) | 0;
  }
}

/** Of the offsets `base + i` for each bit `i` of `candidates`, those that match at every position. */
export function matchingOffsets(
  table: Table,
  h: Int32Array,
  w: number,
  base: number,
  candidates: number,
): number {
  const segment = segmentOf(table, h[w + 3]);
  const { scale, hashes } = table;
  const h3 = h[w + 2];
  let x = h[w];
  let y = h[w + 1];
  let matching = candidates;
  for (let probe = 1; probe <= hashes; probe++) {
    matching &= windowAt(segment, reduce(x, scale) + base);
    if ((probe & 3) === 0 && matching === 0) break;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
  }
  return matching;
}
