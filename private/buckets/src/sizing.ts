import { checkWhole, refusal } from "@bloomkit/core/internal/checks";
import { checkField, checkFieldTable } from "@bloomkit/core/internal/format";
import {
  cellGranule,
  chanceOfAny,
  checkErrorRate,
  MAX_BITS,
  MAX_CAPACITY,
  MAX_SEGMENTS,
  overLimit,
} from "@bloomkit/core/internal/sizing";
import {
  MAX_FIELD_BITS,
  MAX_FIELD_CELLS,
  type Shape,
  totalCells,
  trailerCells,
} from "@bloomkit/core/internal/storage";
import { SLOTS } from "../assembly/constants.js";

// These fix the shape that given options produce, which must never change. They use only arithmetic
// that every engine rounds alike.

/** A large table first refuses a key at about 0.97. */
const LOAD = 0.94;
/** With fewer, so many keys share a pair of buckets that nine in one pair become likely. */
const LEAST_PRINT_BITS = 10;
/** This leaves a segment room for the slots that a rate may ask for beyond those of `LOAD`. */
const MOST_SEGMENT_KEYS = 3_800_000;

/** The slots in which one of `segments` takes its share of the keys, but for a chance of under 1e-6. */
function slotsFor(capacity: number, segments: number): number {
  const mean = capacity / segments;
  const keys = segments === 1 ? mean : mean + 7 * Math.sqrt(mean) + 8;
  // Eight keys fit any two buckets. Small tables crowd by chance, and need more than their share.
  return keys <= 2 * SLOTS ? keys : keys / LOAD + 4 * Math.sqrt(keys) + 32;
}

/** The chance that a stranger has one entry's fingerprint. The value 1 is twice as likely as the rest. */
function sameFingerprint(printBits: number): number {
  const values = 2 ** printBits;
  return (values + 2) / values / values;
}

/** The false-positive rate of a table with this many entries. */
export function bucketRate(shape: Shape, entries: number, tagBits: number): number {
  const load = entries / totalCells(shape);
  return chanceOfAny(sameFingerprint(shape.cellBits - tagBits) * load, 2 * SLOTS);
}

export interface BucketSizing {
  capacity: number;
  errorRate?: number;
  segments?: number;
}

/** Checks the options that size a table of buckets. `leastRate` is the lowest that the variant keeps. */
export function checkBucketSizing(
  options: BucketSizing,
  leastRate: number,
): Required<BucketSizing> {
  const errorRate = checkErrorRate(options.errorRate);
  if (errorRate < leastRate) {
    throw refusal("errorRate", `at least ${leastRate} for this filter`, errorRate, "number");
  }
  const segments = checkWhole("segments", options.segments ?? 1, 1, MAX_SEGMENTS);
  return {
    capacity: checkWhole("capacity", options.capacity, 1, MAX_CAPACITY),
    errorRate,
    segments,
  };
}

/** The smallest table that takes `capacity` entries at `errorRate`, or at the lowest rate there can be. */
export function bucketShape(sizing: Required<BucketSizing>, tagBits: number): Shape {
  const { capacity, errorRate } = sizing;
  const segments = Math.max(sizing.segments, Math.ceil(capacity / MOST_SEGMENT_KEYS));
  const least = slotsFor(capacity, segments);
  const slotsAt = (printBits: number): number =>
    Math.max(least, (2.001 * SLOTS * sameFingerprint(printBits) * capacity) / segments / errorRate);
  const bitsAt = (printBits: number): number => slotsAt(printBits) * (printBits + tagBits);

  let printBits = LEAST_PRINT_BITS;
  while (printBits + tagBits < MAX_FIELD_BITS && bitsAt(printBits + 1) <= bitsAt(printBits))
    printBits++;
  const slots = Math.min(slotsAt(printBits), 2 * least, MAX_FIELD_CELLS);
  const step = Math.max(2 * SLOTS, cellGranule(slots));
  const [cells, cellBits] = [step * Math.ceil(slots / step), printBits + tagBits];
  if (segments > MAX_SEGMENTS || segments * cells * cellBits > MAX_BITS) throw overLimit(capacity);
  return {
    segments,
    cells,
    hashes: 2,
    cellBits,
    spill: trailerCells(cellBits),
    capacity,
    errorRate,
  };
}

/** Throws unless a stored table is one of buckets. */
export function checkBucketTable(shape: Shape, tagBits: number): void {
  checkFieldTable(shape, LEAST_PRINT_BITS + tagBits, 2);
  checkField("capacity", shape.capacity, 1, totalCells(shape));
}
