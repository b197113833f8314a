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

const windowAt = (segment: DataView, position: number): number =>
  segment.getInt32(position >>> 3, true) >> (position & 7);

/** Sets `hashes / 2` pairs of bits for each of `size` keys. Answers 1 if any bit was clear. */
export function setPairs(
  table: Table,
  h: Int32Array,
  size: number,
  out: Uint8Array,
  at: number,
): void {
  const { scale, hashes } = table;
  for (let i = 0; i < size; i++) {
    const segment = segmentOf(table, h[(i << 2) | 3]);
    const pair = 1 | (2 << choice(h[(i << 2) | 3], MAX_OFFSET));
    const h3 = h[(i << 2) | 2];
    let y = h[(i << 2) | 1];
    let x = h[i << 2];
    let fresh = 0;
    for (let left = hashes; left > 0; left -= 2) {
      const position = reduce(x, scale);
      const word = segment.getInt32(position >>> 3, true);
      const marked = word | (pair << (position & 7));
      segment.setInt32(position >>> 3, marked, true);
      fresh |= word ^ marked;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
    }
    out[at + i] = (fresh | (0 - fresh)) >>> 31;
  }
}

/**
 * Answers 1 if all of a key's pairs are set. It is unrolled like the standard filter's, and its first
 * branch comes after two pairs, when 15 outsiders in 16 are known.
 */
export function hasPairs(
  table: Table,
  h: Int32Array,
  size: number,
  out: Uint8Array,
  at: number,
): void {
  const { scale, hashes } = table;
  for (let i = 0; i < size; i++) {
    const segment = segmentOf(table, h[(i << 2) | 3]);
    const pair = 1 | (2 << choice(h[(i << 2) | 3], MAX_OFFSET));
    const h3 = h[(i << 2) | 2];
    let y = h[(i << 2) | 1];
    let x = h[i << 2];
    let found = pair;
    for (let left = hashes; ; left -= 16) {
      found &= windowAt(segment, reduce(x, scale));
      if (left === 2) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      found &= windowAt(segment, reduce(x, scale));
      if (left === 4 || found !== pair) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      found &= windowAt(segment, reduce(x, scale));
      if (left === 6) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      found &= windowAt(segment, reduce(x, scale));
      if (left === 8) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      found &= windowAt(segment, reduce(x, scale));
      if (left === 10) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      found &= windowAt(segment, reduce(x, scale));
      if (left === 12) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      found &= windowAt(segment, reduce(x, scale));
      if (left === 14) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      found &= windowAt(segment, reduce(x, scale));
      if (left === 16 || found !== pair) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
    }
    out[at + i] = ((found ^ pair) - 1) >>> 31;
  }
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
