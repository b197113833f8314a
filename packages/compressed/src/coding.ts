import { cellGranule } from "@bloomkit/core/internal/sizing";

// A set of entries in Elias-Fano coding. An entry is a row and a column. Neighbouring rows share a bucket, so
// that there are one or two buckets for each entry. First comes each bucket's count in unary, and then each
// entry's column and the rest of its row.

/** Rows come in this many equal bands. With at most 2²¹ in each, a key's row is exact in a double. */
export const BANDS = 256;
export const MOST_BAND_ROWS = 0x200000;
/** So many fit in a double. */
export const MOST_COLUMN_BITS = 53;

/** Where the parts of a set are. These are tuples because a bundler cannot shorten the names of properties. */
export type Coding = [restBits: number, columnBits: number, entriesAt: number, words: number];

/** The numbers that a header keeps. */
export type Counts = [keys: number, entries: number, bandRows: number, columnBits: number];

export function codingOf([, entries, bandRows, columnBits]: readonly number[]): Coding {
  const rows = BANDS * bandRows;
  const restBits = 31 - Math.clz32((rows / (entries + 1)) | 1);
  const entriesAt = entries + ((rows - 1) >> restBits) + 1;
  // One to spare, so that the last entry can be written as part of a word.
  const words = 1 + Math.ceil((entriesAt + entries * (columnBits + restBits)) / 32);
  // Numbers that were read as doubles would make the loops count in doubles.
  return [restBits, columnBits | 0, entriesAt | 0, words];
}

/** The words of a set, as the stored format rounds them. */
export const cellsFor = (words: number): number =>
  cellGranule(words) * Math.ceil(words / cellGranule(words));

/** The 25 bits from bit number `bit` on, and perhaps some more. */
export const bitsAt = (view: DataView, bit: number): number =>
  view.getInt32(bit >>> 3, true) >> (bit & 7);

/** The little-endian number in `width` bits, from bit number `bit` on. */
export const numberAt = (view: DataView, bit: number, width: number): number =>
  width > 25
    ? (bitsAt(view, bit) & 0x1ffffff) + 0x2000000 * numberAt(view, bit + 25, width - 25)
    : bitsAt(view, bit) & ((1 << width) - 1);
