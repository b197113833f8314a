// AssemblyScript. The packed cells of src/storage/fields.ts.

import { cellBitsOf, cellsOf } from "./draws";

/** The bits from `bit` on: at least 57 of them. */
export function bitsFrom(segment: usize, bit: u32): u64 {
  return load<u64>(segment + (bit >> 3)) >> (bit & 7);
}

export function maskOf(width: u32): u64 {
  return (u64(1) << width) - 1;
}

export function fieldAt(segment: usize, bit: u32, width: u32): u64 {
  return bitsFrom(segment, bit) & maskOf(width);
}

/** Flips those of the bits from `bit` on that are set in `change`. */
export function flipBits(segment: usize, bit: u32, change: u64): void {
  const address = segment + (bit >> 3);
  store<u64>(address, load<u64>(address) ^ (change << (bit & 7)));
}

export function setField(segment: usize, bit: u32, width: u32, value: u64): void {
  flipBits(segment, bit, fieldAt(segment, bit, width) ^ value);
}

export function fingerprint(draw: u32, next: u32, width: u32): u64 {
  if (width <= 25) return u64(draw >> (32 - width));
  return u64(draw >> 7) | (u64(next >> (57 - width)) << 25);
}

export function trailerOf(table: usize, segment: usize): usize {
  return segment + ((cellsOf(table) * cellBitsOf(table)) >> 3);
}
