import {
  type BucketSizing,
  bucketShape,
  checkBucketSizing,
  type Shape,
} from "@bloomkit/core/internal";

/** What the widest fingerprint keeps. */
const LEAST_RATE = 1e-14;

export function cuckooShape(options: BucketSizing): Shape {
  return bucketShape(checkBucketSizing(options, LEAST_RATE), 0);
}

/** The capacities to try in turn for this many entries. The last fits about four copies of every key. */
export function capacitiesFor(entries: number): number[] {
  return [1, 1.25, 2, 4].map((factor) => Math.ceil(factor * entries));
}
