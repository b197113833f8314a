// AssemblyScript. The rule of src/rule.ts.

import { answerHolds, holds } from "../../../private/buckets/assembly/bucket-batch";
import {
  find,
  firstBucket,
  insert,
  isInEither,
  NO_SLOT,
  otherBucket,
  printOf,
  slotWidth,
} from "../../../private/buckets/assembly/buckets";
import { REFUSED } from "../../../private/buckets/assembly/constants";
import { answer, h1Of, h2Of, h3Of, h4Of, segmentOf, TABLE } from "../../core/assembly/draws";
import { setField } from "../../core/assembly/fields";

function stores(h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  const segment = segmentOf(TABLE, h4);
  const print = printOf(h1, h2, h3, 0);
  const first = firstBucket(h1);
  const second = otherBucket(first, print);
  const isNew = 1 - isInEither(segment, first, second, print, 0);
  return insert(segment, first, second, print, 0) ? isNew : REFUSED;
}

export function add(h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  return stores(h1, h2, h3, h4);
}

export function has(h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  return holds(h1, h2, h3, h4, 0);
}

export function remove(h1: u32, h2: u32, h3: u32, h4: u32): u32 {
  const segment = segmentOf(TABLE, h4);
  const print = printOf(h1, h2, h3, 0);
  const first = firstBucket(h1);
  const slot = find(segment, first, otherBucket(first, print), print, 0);
  if (slot === NO_SLOT) return 0;
  setField(segment, slot, slotWidth(), 0);
  return 1;
}

/** Stops at a key that is refused. */
export function addBatch(size: u32): void {
  for (let i: u32 = 0; i < size; i++) {
    const outcome = stores(h1Of(i), h2Of(i), h3Of(i), h4Of(i));
    answer(i, outcome);
    if (outcome === REFUSED) return;
  }
}

export function hasBatch(size: u32): void {
  answerHolds(size, 0);
}

export function removeBatch(size: u32): void {
  for (let i: u32 = 0; i < size; i++) answer(i, remove(h1Of(i), h2Of(i), h3Of(i), h4Of(i)));
}
