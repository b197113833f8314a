// AssemblyScript. Hashes one key with MurmurHash3 x86_128, and hands the hash to a variant's probe
// in the same call. `probe` is a place in a table of functions, which src/engine/wasm/key-hasher.ts
// fills. This shares the memory of hash-batch.ts, so it has no constants.

import { writeDigits } from "./digits";
import { answer, h1Of, h2Of, h3Of, h4Of } from "./draws";
import { KEY, TAIL_MASKS } from "./layout";

const C1: u32 = 0x239b961b;
const C2: u32 = 0xab0e9789;
const C3: u32 = 0x38b34ae5;
const C4: u32 = 0xa1e38b93;

// Sixteen bytes of ones, and then the zeros that a new memory has.
v128.store(TAIL_MASKS, i32x4.splat(-1));

function mixWord(k: u32, before: u32, bits: u32, after: u32): u32 {
  return rotl<u32>(k * before, bits) * after;
}

function mixState(h: u32, bits: u32, next: u32, addend: u32): u32 {
  return (rotl<u32>(h, bits) + next) * 5 + addend;
}

function fmix(h: u32): u32 {
  const x = (h ^ (h >> 16)) * 0x85ebca6b;
  const y = (x ^ (x >> 13)) * 0xc2b2ae35;
  return y ^ (y >> 16);
}

/** The probe's answer for the `length` bytes at KEY. */
export function ofBytes(probe: u32, seed: u32, length: u32): u32 {
  let h1 = seed;
  let h2 = h1;
  let h3 = h1;
  let h4 = h1;
  const tail = length & ~15;
  for (let at: u32 = 0; at < tail; at += 16) {
    h1 = mixState(h1 ^ mixWord(load<u32>(at, KEY), C1, 15, C2), 19, h2, 0x561ccd1b);
    h2 = mixState(h2 ^ mixWord(load<u32>(at, KEY + 4), C2, 16, C3), 17, h3, 0x0bcaa747);
    h3 = mixState(h3 ^ mixWord(load<u32>(at, KEY + 8), C3, 17, C4), 15, h4, 0x96cd1c35);
    h4 = mixState(h4 ^ mixWord(load<u32>(at, KEY + 12), C4, 18, C1), 13, h1, 0x32ac3b17);
  }

  // The tail is read as whole words and masked. A zero word mixes to zero.
  const masks = 16 - (length & 15);
  h1 ^= mixWord(load<u32>(tail, KEY) & load<u32>(masks, TAIL_MASKS), C1, 15, C2);
  h2 ^= mixWord(load<u32>(tail, KEY + 4) & load<u32>(masks, TAIL_MASKS + 4), C2, 16, C3);
  h3 ^= mixWord(load<u32>(tail, KEY + 8) & load<u32>(masks, TAIL_MASKS + 8), C3, 17, C4);
  h4 ^= mixWord(load<u32>(tail, KEY + 12) & load<u32>(masks, TAIL_MASKS + 12), C4, 18, C1);

  h2 ^= length;
  h3 ^= length;
  h4 ^= length;
  h1 = (h1 ^ length) + h2 + h3 + h4;
  h2 = fmix(h2 + h1);
  h3 = fmix(h3 + h1);
  h4 = fmix(h4 + h1);
  h1 = fmix(h1) + h2 + h3 + h4;
  return call_indirect<u32>(probe, h1, h2 + h1, h3 + h1, h4 + h1);
}

/** The probe's answer for a safe integer of 0 or more. */
export function ofInteger(probe: u32, seed: u32, integer: f64): u32 {
  return ofBytes(probe, seed, writeDigits(integer, KEY));
}

/** Answers for a batch, on behalf of a kernel whose memory is shared and so has no scratch space. */
export function ofBatch(probe: u32, size: u32): void {
  for (let i: u32 = 0; i < size; i++) {
    answer(i, call_indirect<u32>(probe, h1Of(i), h2Of(i), h3Of(i), h4Of(i)));
  }
}
