// AssemblyScript. The cuckoo hashing of src/bucket-pair.ts. A slot goes by the offset of its first bit.

import {
  cellBitsOf,
  cellsOf,
  nextDraw,
  reduce,
  TABLE,
} from "../../../packages/core/assembly/draws";
import { bitsFrom, fieldAt, fingerprint, setField } from "../../../packages/core/assembly/fields";
import { WORK } from "../../../packages/core/assembly/layout";
import { SEARCHED_BUCKETS, SLOTS } from "./constants";

export const NO_SLOT: u32 = 0xffffffff;

export function slotWidth(): u32 {
  return cellBitsOf(TABLE);
}

export function bucketCount(): u32 {
  return cellsOf(TABLE) / SLOTS;
}

/** Whether a whole bucket is read as one word, and its slots are tested together. */
export function isNarrow(): bool {
  return slotWidth() <= 16;
}

/** The lowest bit of each slot of a narrow bucket. */
export function slotOnes(): u64 {
  const two = (u64(1) << slotWidth()) | 1;
  return two | (two << (2 * slotWidth()));
}

export function printOf(h1: u32, h2: u32, h3: u32, tagBits: u32): u64 {
  const draw = nextDraw(h1, h2);
  const print = fingerprint(draw, nextDraw(draw, h2 + h3), slotWidth() - tagBits);
  return print + u64(print === 0);
}

export function firstBucket(h1: u32): u32 {
  return reduce(h1, bucketCount());
}

export function otherBucket(bucket: u32, print: u64): u32 {
  const draw = nextDraw(nextDraw(u32(print) & 0x1ffffff, 0), 0);
  const other = i32((reduce(draw, bucketCount()) | 1) - bucket);
  return other + (bucketCount() & (other >> 31));
}

/** The top bit of each slot of a narrow bucket that has no fingerprint. */
export function emptySlots(slots: u64, tagBits: u32): u64 {
  const ones = slotOnes();
  const tops = ones << (slotWidth() - 1);
  return ~(((slots & (tops - (ones << tagBits))) + (tops - ones)) | slots) & tops;
}

/** One bit for each slot of a bucket that has this fingerprint. */
export function matches(segment: usize, bucket: u32, print: u64, tagBits: u32): u64 {
  const width = slotWidth();
  const start = SLOTS * width * bucket;
  if (isNarrow()) {
    return emptySlots(bitsFrom(segment, start) ^ ((print << tagBits) * slotOnes()), tagBits);
  }
  let found: u64 = 0;
  for (let slot: u32 = 0; slot < u32(SLOTS); slot++) {
    found |= u64(fieldAt(segment, start + slot * width, width) >> tagBits === print) << slot;
  }
  return found;
}

/** The first of the slots that `matches` found. */
function firstOf(bucket: u32, found: u64): u32 {
  const width = slotWidth();
  const bit = u32(ctz(found));
  return SLOTS * width * bucket + (isNarrow() ? bit + 1 - width : bit * width);
}

export function isInEither(segment: usize, first: u32, second: u32, print: u64, tagBits: u32): u32 {
  return u32(
    (matches(segment, first, print, tagBits) | matches(segment, second, print, tagBits)) !== 0,
  );
}

export function find(segment: usize, first: u32, second: u32, print: u64, tagBits: u32): u32 {
  const inFirst = matches(segment, first, print, tagBits);
  const inSecond = matches(segment, second, print, tagBits);
  if ((inFirst | inSecond) === 0) return NO_SLOT;
  return firstOf(select(first, second, inFirst !== 0), select(inFirst, inSecond, inFirst !== 0));
}

function searched(node: u32): u32 {
  return load<u32>(4 * node, WORK);
}

function slotBefore(node: u32): u32 {
  return slotWidth() * (SLOTS * searched((node - 2) >> 2) + ((node - 2) & 3));
}

function search(segment: usize, first: u32, second: u32, tagBits: u32): u32 {
  const width = slotWidth();
  store<u32>(0, first, WORK);
  store<u32>(4, second, WORK);
  for (let node: u32 = 2; node < u32(SEARCHED_BUCKETS); node++) {
    const print = fieldAt(segment, slotBefore(node), width) >> tagBits;
    const bucket = otherBucket(searched((node - 2) >> 2), print);
    store<u32>(4 * node, bucket, WORK);
    const free = matches(segment, bucket, 0, tagBits);
    if (free === 0) continue;
    let hole = firstOf(bucket, free);
    for (let at = node; at >= 2; at = (at - 2) >> 2) {
      setField(segment, hole, width, fieldAt(segment, slotBefore(at), width));
      hole = slotBefore(at);
    }
    return hole;
  }
  return NO_SLOT;
}

/** Stores an entry in one of two buckets. False, with nothing changed, if there is no room. */
export function insert(segment: usize, first: u32, second: u32, entry: u64, tagBits: u32): bool {
  const inFirst = matches(segment, first, 0, tagBits);
  const inSecond = matches(segment, second, 0, tagBits);
  // A mask, as a branch here would be a coin toss.
  const toSecond = i64(popcnt(inFirst) - popcnt(inSecond)) >> 63;
  const free = inFirst ^ ((inFirst ^ inSecond) & toSecond);
  const bucket = first ^ ((first ^ second) & u32(toSecond));
  const slot = free !== 0 ? firstOf(bucket, free) : search(segment, first, second, tagBits);
  if (slot === NO_SLOT) return false;
  setField(segment, slot, slotWidth(), entry);
  return true;
}
