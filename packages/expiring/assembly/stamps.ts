// AssemblyScript. The rule of src/rule.ts.

import { answerHolds, holds } from "../../../private/buckets/assembly/bucket-batch";
import {
  bucketCount,
  emptySlots,
  find,
  firstBucket,
  insert,
  isNarrow,
  NO_SLOT,
  otherBucket,
  printOf,
  slotOnes,
  slotWidth,
} from "../../../private/buckets/assembly/buckets";
import { REFUSED, SLOTS } from "../../../private/buckets/assembly/constants";
import { answer, h1Of, h2Of, h3Of, h4Of, segmentOf, TABLE } from "../../core/assembly/draws";
import {
  bitsFrom,
  fieldAt,
  flipBits,
  maskOf,
  setField,
  trailerOf,
} from "../../core/assembly/fields";
import { TAG_BITS, TAG_MASK } from "../src/tags";

export function add(h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  const segment = segmentOf(TABLE, h4);
  const print = printOf(h1, h2, h3, TAG_BITS);
  const first = firstBucket(h1);
  const second = otherBucket(first, print);
  const entry = (print << TAG_BITS) | load<u8>(trailerOf(TABLE, segment));
  const slot = find(segment, first, second, print, TAG_BITS);
  if (slot === NO_SLOT) return insert(segment, first, second, entry, TAG_BITS) ? 1 : REFUSED;
  setField(segment, slot, slotWidth(), entry);
  return 0;
}

/** It is never asked of a batch. */
export function isCurrent(h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  const segment = segmentOf(TABLE, h4);
  const print = printOf(h1, h2, h3, TAG_BITS);
  const first = firstBucket(h1);
  const slot = find(segment, first, otherBucket(first, print), print, TAG_BITS);
  if (slot === NO_SLOT) return 0;
  return u32(fieldAt(segment, slot, TAG_BITS) === load<u8>(trailerOf(TABLE, segment)));
}

export function has(h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  return holds(h1, h2, h3, h4, TAG_BITS);
}

/** Stops at a key that is refused. */
export function addBatch(size: u32): void {
  for (let i: u32 = 0; i < size; i++) {
    const outcome = add(h1Of(i), h2Of(i), h3Of(i), h4Of(i));
    answer(i, outcome);
    if (outcome === REFUSED) return;
  }
}

export function hasBatch(size: u32): void {
  answerHolds(size, TAG_BITS);
}

/** A bucket at a time, with no branch on its entries. */
function sweepNarrow(segment: usize, oldest: u32, steps: u32): u32 {
  const width = slotWidth();
  const ones = slotOnes();
  const tags = ones * TAG_MASK;
  let removed: u64 = 0;
  for (
    let bit: u32 = 0, end: u32 = SLOTS * width * bucketCount();
    bit < end;
    bit += SLOTS * width
  ) {
    const slots = bitsFrom(segment, bit);
    const places = ((slots & tags) + ones * (TAG_MASK + 1 - oldest)) & tags;
    // A place of `steps` or more carries out of its tag.
    const expired = ~((places + ones * (TAG_MASK + 1 - steps)) >> TAG_BITS) & ones;
    removed += popcnt(expired & ~(emptySlots(slots, TAG_BITS) >> (width - 1)));
    flipBits(segment, bit, slots & (expired * maskOf(width)));
  }
  return u32(removed);
}

export function sweep(segment: usize, range: u32): u32 {
  const oldest = range & TAG_MASK;
  const steps = range >> TAG_BITS;
  if (isNarrow()) return sweepNarrow(segment, oldest, steps);
  const width = slotWidth();
  let removed: u32 = 0;
  for (let bit: u32 = 0, end: u32 = SLOTS * width * bucketCount(); bit < end; bit += width) {
    const entry = fieldAt(segment, bit, width);
    if (((u32(entry) - oldest) & TAG_MASK) >= steps) continue;
    removed += u32(entry > u64(TAG_MASK));
    flipBits(segment, bit, entry);
  }
  return removed;
}
