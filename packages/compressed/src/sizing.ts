import { checkWhole } from "@bloomkit/core/internal/checks";
import { unevenness } from "@bloomkit/core/internal/sizing";
import type { Shape } from "@bloomkit/core/internal/storage";
import {
  BANDS,
  type Counts,
  cellsFor,
  codingOf,
  MOST_BAND_ROWS,
  MOST_COLUMN_BITS,
} from "./coding.js";
import { MOST_WORDS } from "./form.js";
import { LABELLED_BITS } from "./lookup.js";

export const MOST_CAPACITY = 250_000_000;

export const checkCapacity = (capacity: unknown): number =>
  checkWhole("capacity", capacity, 1, MOST_CAPACITY);

const placesInRow = (columnBits: number, labels: number): number =>
  Math.floor(2 ** Math.min(columnBits, LABELLED_BITS) / labels) *
  2 ** Math.max(0, columnBits - LABELLED_BITS);

/** How many places a key can fall in. A stranger is a false positive if it falls in a member's. */
export const placesOf = ([, , bandRows, columnBits]: readonly number[], labels: number): number =>
  BANDS * bandRows * placesInRow(columnBits, labels);

/** The grid with `capacity / errorRate` places, in one or two rows for each key. */
export function gridFor(
  capacity: number,
  errorRate: number,
  labels: number,
): [bandRows: number, columnBits: number] {
  let columnBits = 32 - Math.clz32(labels - 1);
  while (columnBits < MOST_COLUMN_BITS && placesInRow(columnBits + 1, labels) * errorRate <= 1)
    columnBits++;
  const least = capacity / errorRate / placesInRow(columnBits, labels) / BANDS;
  let bandRows = Math.ceil(least);
  while (bandRows <= MOST_BAND_ROWS && bandRows < least * unevenness(BANDS * bandRows)) bandRows++;
  return [bandRows, columnBits];
}

/** The shape of a filter with no notes but an empty label. It throws if the filter would be too large. */
export function shapeFor(counts: Counts, capacity: number, errorRate: number): Shape {
  const words = counts[2] > MOST_BAND_ROWS ? Infinity : codingOf(counts)[3];
  if (words > MOST_WORDS) {
    throw new RangeError(
      `a compressed filter for ${capacity} keys at a rate of ${errorRate} would pass the limit of 512 MiB: use a fuse filter`,
    );
  }
  const cells = cellsFor(words);
  return { segments: 1, cells, hashes: 1, cellBits: 32, spill: 2, capacity, errorRate };
}
