import {
  type AskedTable,
  limbAt,
  nextDraw,
  reduce,
  segmentDraw,
  segmentOf,
  setBit,
  type Table,
} from "@bloomkit/core/internal/storage";

// Unchecked kernels. An unaligned 32-bit read from the byte that holds a position covers that bit
// and at least 24 more, so a position and its offsets cost one memory access.

export const WINDOW = 25;
export const MAX_OFFSET = WINDOW - 1;

/** One of `range` choices for a key, independent of its positions and its segment. */
export function choice(h4: number, range: number): number {
  return reduce(nextDraw(segmentDraw(h4), 0), range / 2 ** 32);
}

/** Sets the bit at `offset` from each of the positions of the key whose hash is at `digests[at]`. */
export function setAtOffset(table: Table, digests: Int32Array, at: number, offset: number): void {
  const segment = segmentOf(table, digests[at + 3]);
  let x = digests[at];
  let y = digests[at + 1];
  for (let left = table.hashes; left > 0; left--) {
    setBit(segment, reduce(x, table.scale) + offset);
    x = nextDraw(x, y);
    y = (y + digests[at + 2]) | 0;
  }
}

/** Of the offsets `base + i` for each bit `i` of `candidates`, those that match at every position. */
export function matchingOffsets(
  table: AskedTable,
  digests: Int32Array,
  at: number,
  base: number,
  candidates: number,
): number {
  const segment = segmentOf(table, digests[at + 3]);
  const { scale, hashes } = table;
  const h3 = digests[at + 2];
  let x = digests[at];
  let y = digests[at + 1];
  let matching = candidates;
  for (let probe = 1; probe <= hashes; probe++) {
    matching &= limbAt(segment, reduce(x, scale) + base, WINDOW);
    if ((probe & 3) === 0 && matching === 0) break;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
  }
  return matching;
}
