import { limbAt } from "@bloomkit/core/internal/storage";

// A set of entries in Elias-Fano coding. An entry is a row and a column. Neighbouring rows share a bucket, so
// that there are one or two buckets for each entry. First comes each bucket's count in unary, and then each
// entry's column and the rest of its row.

/** Rows come in this many equal bands. With at most 2²¹ in each, a key's row is exact in a double. */
export const BANDS = 256;
export const MOST_BAND_ROWS = 0x200000;
/** So many fit in a double. */
export const MOST_COLUMN_BITS = 53;

/** Where the parts of a set are. These are tuples because a bundler cannot shorten the names of properties. */
export type Coding = [restBits: number, entriesAt: number, entryBits: number, words: number];

/** The numbers that a header keeps. */
export type Counts = [keys: number, entries: number, bandRows: number, columnBits: number];

export function codingOf([, entries, bandRows, columnBits]: readonly number[]): Coding {
  const rows = BANDS * bandRows;
  const restBits = 31 - Math.clz32((rows / (entries + 1)) | 1);
  const entriesAt = entries + ((rows - 1) >> restBits) + 1;
  const entryBits = columnBits + restBits;
  return [restBits, entriesAt, entryBits, Math.ceil((entriesAt + entries * entryBits) / 32)];
}

/** The little-endian number in `width` bits, from bit number `bit` on. */
export const numberAt = (view: DataView, bit: number, width: number): number =>
  width > 25
    ? limbAt(view, bit, 25) + 0x2000000 * numberAt(view, bit + 25, width - 25)
    : limbAt(view, bit, width);
