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
