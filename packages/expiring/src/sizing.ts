import {
  type BucketSizing,
  bucketShape,
  checkBucketSizing,
  type Shape,
} from "@bloomkit/core/internal";
import { TAG_BITS } from "./tags.js";

/** The widest fingerprint keeps this, and leaves a little for the tables that overflow opens. */
export const LEAST_RATE = 1e-12;
/** The share of the rate that the main table may use. The others have half of the rest, a quarter… */
const MAIN_SHARE = 0.8;
const LEAST_OVERFLOW_KEYS = 64;

export function mainShape(options: BucketSizing): Shape {
  const sizing = checkBucketSizing(options, LEAST_RATE);
  const { errorRate } = sizing;
  return { ...bucketShape({ ...sizing, errorRate: MAIN_SHARE * errorRate }, TAG_BITS), errorRate };
}

/** The table that follows these: a quarter of the main one, and then twice the last. */
export function overflowShape(tables: readonly Shape[]): Shape {
  const [main, last] = [tables[0], tables[tables.length - 1]];
  const wanted = tables.length === 1 ? Math.ceil(main.capacity / 4) : 2 * last.capacity;
  const errorRate = ((1 - MAIN_SHARE) * main.errorRate) / 2 ** tables.length;
  return bucketShape(
    { capacity: Math.max(LEAST_OVERFLOW_KEYS, wanted), errorRate, segments: 1 },
    TAG_BITS,
  );
}
