// AssemblyScript. Asks buckets about a whole batch.

import {
  answer,
  h1Of,
  h2Of,
  h3Of,
  h4Of,
  segmentOf,
  TABLE,
} from "../../../packages/core/assembly/draws";
import { bitsFrom } from "../../../packages/core/assembly/fields";
import {
  hashWords,
  mixLanes,
  reduceLanes,
  segmentLanes,
} from "../../../packages/core/assembly/lanes";
import { WORK } from "../../../packages/core/assembly/layout";
import { BATCH_KEYS } from "../../../packages/core/assembly/sizes";
import {
  bucketCount,
  firstBucket,
  isInEither,
  isNarrow,
  otherBucket,
  printOf,
  slotOnes,
  slotWidth,
} from "./buckets";
import { SLOTS } from "./constants";

// Rows in WORK, each with a word for every key.
const SEGMENTS = WORK;
const PRINTS = SEGMENTS + 4 * BATCH_KEYS;
const FIRSTS = PRINTS + 4 * BATCH_KEYS;
const SECONDS = FIRSTS + 4 * BATCH_KEYS;

/** 1 if either of a key's buckets has its fingerprint. */
export function holds(h1: u32, h2: u32, h3: u32, h4: u32, tagBits: u32): u32 {
  const print = printOf(h1, h2, h3, tagBits);
  const first = firstBucket(h1);
  return isInEither(segmentOf(TABLE, h4), first, otherBucket(first, print), print, tagBits);
}

/** Fills the rows, four keys at a time. A bucket goes by the offset of its first bit. */
function locateNarrow(size: u32, tagBits: u32): void {
  const buckets = i32x4.splat(bucketCount());
  const bucketBits = i32x4.splat(SLOTS * slotWidth());
  const one = i32x4.splat(1);
  const shift = 32 - slotWidth() + tagBits;
  for (let key: u32 = 0; key < size; key += 4) {
    const h1 = hashWords(key, 1);
    const print = i32x4.max_u(i32x4.shr_u(i32x4.add(mixLanes(h1), hashWords(key, 2)), shift), one);
    const first = reduceLanes(h1, buckets);
    const other = i32x4.sub(v128.or(reduceLanes(mixLanes(mixLanes(print)), buckets), one), first);
    const second = i32x4.add(other, v128.and(buckets, i32x4.shr_s(other, 31)));
    v128.store(4 * key, segmentLanes(TABLE, hashWords(key, 4)), SEGMENTS);
    v128.store(4 * key, i32x4.shl(print, tagBits), PRINTS);
    v128.store(4 * key, i32x4.mul(first, bucketBits), FIRSTS);
    v128.store(4 * key, i32x4.mul(second, bucketBits), SECONDS);
  }
}

export function answerHolds(size: u32, tagBits: u32): void {
  if (!isNarrow()) {
    for (let i: u32 = 0; i < size; i++)
      answer(i, holds(h1Of(i), h2Of(i), h3Of(i), h4Of(i), tagBits));
    return;
  }
  locateNarrow(size, tagBits);
  const ones = slotOnes();
  const tops = ones << (slotWidth() - 1);
  const tags = (ones << tagBits) - ones;
  for (let i: u32 = 0; i < size; i++) {
    const segment = load<u32>(4 * i, SEGMENTS);
    const wanted = u64(load<u32>(4 * i, PRINTS)) * ones;
    const a = (bitsFrom(segment, load<u32>(4 * i, FIRSTS)) & ~tags) ^ wanted;
    const b = (bitsFrom(segment, load<u32>(4 * i, SECONDS)) & ~tags) ^ wanted;
    // Only a slot of zeros borrows when 1 is taken from it.
    answer(i, u32(((((a - ones) & ~a) | ((b - ones) & ~b)) & tops) !== 0));
  }
}
