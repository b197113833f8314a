import { type BucketSizing, bucketShape, checkBucketSizing } from "@bloomkit/buckets";
import type { Shape } from "@bloomkit/core/internal/storage";
import { TAG_BITS } from "./tags.js";

/** At this rate, the share that is left spare covers every table that overflow can open. */
export const LEAST_RATE = 1e-10;
const MAIN_SHARE = 0.8;
const LEAST_OVERFLOW_KEYS = 64;

/**
 * The rate of the table at this place. The first two for overflow have a half and a quarter of what the
 * main one leaves. Later ones have 1/16, 1/32… and the eighth left spare is for those whose fingerprints
 * can be no wider.
 */
function overflowRate(errorRate: number, place: number): number {
  return ((1 - MAIN_SHARE) * errorRate) / 2 ** (place <= 2 ? place : place + 1);
}

export function mainShape(options: BucketSizing): Shape {
  const sizing = checkBucketSizing(options, LEAST_RATE);
  const { errorRate } = sizing;
  return { ...bucketShape({ ...sizing, errorRate: MAIN_SHARE * errorRate }, TAG_BITS), errorRate };
}

/** The table that follows these: a quarter of the main one, and then twice the last. */
export function overflowShape(tables: readonly Shape[]): Shape {
  const [main, last] = [tables[0], tables[tables.length - 1]];
  const wanted = tables.length === 1 ? Math.ceil(main.capacity / 4) : 2 * last.capacity;
  const errorRate = overflowRate(main.errorRate, tables.length);
  return bucketShape(
    { capacity: Math.max(LEAST_OVERFLOW_KEYS, wanted), errorRate, segments: 1 },
    TAG_BITS,
  );
}
