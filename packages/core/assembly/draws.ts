// AssemblyScript. What every probe kernel builds on: the filter's tables, the batch's hashes, and
// the draws of src/hash/positions.ts.

import { ANSWERS, DIGESTS, TABLE_COUNT, TABLE_RECORD_BYTES, TABLES, WORK } from "./layout";

/** The address of the first table's record, which for most variants is the only one. */
export const TABLE: usize = TABLES;

export function lastTable(): usize {
  return TABLES + TABLE_RECORD_BYTES * (load<u32>(TABLE_COUNT) - 1);
}

export function tableBefore(table: usize): usize {
  return table - TABLE_RECORD_BYTES;
}

/** Where segment 0 would start, modulo 2³². A memory may hold only later segments. */
export function originOf(table: usize): u32 {
  return load<u32>(table, 0);
}

export function strideOf(table: usize): u32 {
  return load<u32>(table, 4);
}

export function segmentsOf(table: usize): u32 {
  return load<u32>(table, 8);
}

export function cellsOf(table: usize): u32 {
  return load<u32>(table, 12);
}

export function hashesOf(table: usize): u32 {
  return load<u32>(table, 16);
}

export function cellBitsOf(table: usize): u32 {
  return load<u32>(table, 20);
}

/** The table's place among all the tables of its filter. */
export function indexOf(table: usize): u32 {
  return load<u32>(table, 24);
}

export function nextDraw(x: u32, y: u32): u32 {
  return rotl<u32>(x, 15) * 0x9e3779b1 + y;
}

export function reduce(draw: u32, range: u32): u32 {
  return u32((u64(draw) * u64(range)) >> 32);
}

/** The address of the segment that holds all of a key's probes. */
export function segmentOf(table: usize, h4: u32): usize {
  return originOf(table) + strideOf(table) * reduce(nextDraw(h4, 0), segmentsOf(table));
}

/** The address of the 32-bit word that holds a bit. A shift by `bit` counts modulo 32. */
export function wordOf(segment: usize, bit: u32): usize {
  return segment + ((bit >> 5) << 2);
}

/** Sets a bit. Nonzero if it was clear, and in shared memory if this call was the one to set it. */
export function setBit(segment: usize, bit: u32): u32 {
  if (ASC_FEATURE_THREADS) {
    // On one byte, as a thread on the portable path does.
    const address = segment + (bit >> 3);
    const mask: u32 = 1 << (bit & 7);
    return load<u8>(address) & mask ? 0 : mask & ~i32.atomic.rmw8.or_u(address, mask);
  }
  const word = load<u32>(wordOf(segment, bit));
  const marked = word | (1 << bit);
  store<u32>(wordOf(segment, bit), marked);
  return word ^ marked;
}

// The hash words of the batch's key number `key`.

export function h1Of(key: u32): u32 {
  return load<u32>(16 * key, DIGESTS);
}

export function h2Of(key: u32): u32 {
  return load<u32>(16 * key, DIGESTS + 4);
}

export function h3Of(key: u32): u32 {
  return load<u32>(16 * key, DIGESTS + 8);
}

export function h4Of(key: u32): u32 {
  return load<u32>(16 * key, DIGESTS + 12);
}

export function answer(key: u32, value: u32): void {
  store<u8>(key, value, ANSWERS);
}

export function answerCount(key: u32, value: u32): void {
  store<u16>(2 * key, value, ANSWERS);
}

/** Keeps the compiler from dropping reads whose only purpose is to fetch memory early. */
export function keepReads(value: u32): void {
  store<u32>(WORK, value);
}
