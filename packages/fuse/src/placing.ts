import { type AskedTable, LIMB_BITS, nextDraw, reduce } from "@bloomkit/core/internal/storage";

// A segment is cut into stretches. A key has a cell in each of three stretches in a row, and those XOR
// to its fingerprint.

const G = 0x9e3779b1;

export const LEAST_STRETCH_BITS = 3;
export const MOST_STRETCH_BITS = 16;

/** How the keys of one segment are placed. Its trailer holds both numbers, a byte each. */
export interface Layout {
  /** A stretch has 2 to this power cells. It is 0 in a segment that has no key. */
  stretchBits: number;
  /** Which try at solving the segment succeeded. Each has other draws. */
  attempt: number;
}

/**
 * Writes the place of the key with the words `s`, `h1` and `h2`, from `places[at]` on: its first cell,
 * its offsets in the next two stretches, and its fingerprint's low limb. Gives the high limb, which
 * means nothing unless cells are wider than a limb.
 */
export const locate = (
  table: AskedTable,
  { stretchBits, attempt }: Layout,
  s: number,
  h1: number,
  h2: number,
  places: Int32Array,
  at: number,
): number => {
  // The first attempt keeps keys in the order of `s`, so that a build works its way along the cells.
  const order = Math.imul(Math.imul(s, table.segments), Math.imul(2 * attempt, G) + 1);
  const stretch = reduce(order, ((table.cells >> stretchBits) - 2) / 2 ** 32);
  const x1 = nextDraw((h1 + Math.imul(G, 2 * attempt + table.index)) | 0, h2);
  const x2 = nextDraw(x1, (h2 + s) | 0);
  const x3 = nextDraw(x2, (h2 + (s << 1)) | 0);
  const x4 = nextDraw(x3, (h2 + Math.imul(s, 3)) | 0);
  const shift = 32 - stretchBits;
  places[at] = (stretch << stretchBits) + (x1 >>> shift);
  places[at + 1] = (x2 >>> shift) | ((x3 >>> shift) << MOST_STRETCH_BITS);
  places[at + 2] = x4 >>> (32 - Math.min(table.cellBits, LIMB_BITS));
  return nextDraw(x4, (h2 + (s << 2)) | 0) >>> (32 + LIMB_BITS - table.cellBits);
};

export const secondCell = (first: number, offsets: number, stretchBits: number): number =>
  (((first >> stretchBits) + 1) << stretchBits) + (offsets & 0xffff);

export const thirdCell = (first: number, offsets: number, stretchBits: number): number =>
  (((first >> stretchBits) + 2) << stretchBits) + (offsets >>> MOST_STRETCH_BITS);
