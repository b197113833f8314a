// AssemblyScript. MurmurHash3 x86_128 for a batch, four keys at a time: one in each lane of a
// vector. src/engine/wasm/batch-hasher.ts is the other side of this interface.

import { writeDigits } from "./digits";
import { column, rotlLanes, times } from "./lanes";
import { DIGESTS, ENDS, INTEGERS, LINE_ENDS, NEXT_STARTS, STARTS, TEXT } from "./layout";

const C1 = memory.data<i32>([0x239b961b]);
const C2 = memory.data<i32>([0xab0e9789]);
const C3 = memory.data<i32>([0x38b34ae5]);
const C4 = memory.data<i32>([0xa1e38b93]);
const N1 = memory.data<i32>([0x561ccd1b]);
const N2 = memory.data<i32>([0x0bcaa747]);
const N3 = memory.data<i32>([0x96cd1c35]);
const N4 = memory.data<i32>([0x32ac3b17]);
const F1 = memory.data<i32>([0x85ebca6b]);
const F2 = memory.data<i32>([0xc2b2ae35]);
const PLACES_1 = memory.data<i32>([0x03020100]);
const PLACES_2 = memory.data<i32>([0x07060504]);
const PLACES_3 = memory.data<i32>([0x0b0a0908]);
const PLACES_4 = memory.data<i32>([0x0f0e0d0c]);
const LOW_BYTES = memory.data<i32>([0, 0x04040404, 0x08080808, 0x0c0c0c0c]);
const BLOCK = memory.data<i32>([16]);

function mixWord(k: v128, before: usize, bits: i32, after: usize): v128 {
  return times(rotlLanes(times(k, before), bits), after);
}

function mixState(h: v128, bits: i32, next: v128, addend: usize): v128 {
  const sum = i32x4.add(rotlLanes(h, bits), next);
  return i32x4.add(i32x4.add(i32x4.shl(sum, 2), sum), v128.load32_splat(addend));
}

function fmix(h: v128): v128 {
  const x = times(v128.xor(h, i32x4.shr_u(h, 16)), F1);
  const y = times(v128.xor(x, i32x4.shr_u(x, 13)), F2);
  return v128.xor(y, i32x4.shr_u(y, 16));
}

/** Keeps the bytes of a word whose places in the block are under `left`, which is in every byte. */
function keep(word: v128, left: v128, places: usize): v128 {
  return v128.and(word, i8x16.gt_s(left, v128.load32_splat(places)));
}

/** Puts the `span` bytes of TEXT in their normal form, if they are all ASCII. False if not. */
export function foldAscii(span: i32, lowercase: bool): bool {
  const caseBit = i8x16.splat(lowercase ? 0x20 : 0);
  v128.store(span, i8x16.splat(0), TEXT);
  for (let at = 0; at < span; at += 16) {
    const text = v128.load(at, TEXT);
    if (i8x16.bitmask(text)) return false;
    const isCapital = i8x16.lt_u(i8x16.sub(text, i8x16.splat(0x41)), i8x16.splat(26));
    v128.store(at, v128.or(text, v128.and(isCapital, caseBit)), TEXT);
  }
  return true;
}

/** Fills LINE_ENDS and NEXT_STARTS for the `span` bytes of TEXT, which come from offset `base`. Counts them. */
export function findLineBreaks(span: i32, base: i32): i32 {
  const lineFeed = i8x16.splat(0x0a);
  let count = 0;
  v128.store(span, i8x16.splat(0), TEXT);
  v128.store(span, i8x16.splat(0), TEXT + 16);
  for (let at = 0; at < span; at += 32) {
    const low = i8x16.bitmask(i8x16.eq(v128.load(at, TEXT), lineFeed));
    const high = i8x16.bitmask(i8x16.eq(v128.load(at, TEXT + 16), lineFeed));
    for (let found = low | (high << 16); found !== 0; found &= found - 1) {
      const place = at + ctz(found);
      store<i32>(4 * count, base + place - i32(load<u8>(place, TEXT - 1) === 0x0d), LINE_ENDS);
      store<i32>(4 * count++, base + place + 1, NEXT_STARTS);
    }
  }
  return count;
}

/** Writes the digits of `count` INTEGERS to TEXT, with their STARTS and ENDS. Returns the span. */
export function writeIntegers(count: i32): i32 {
  for (let key = 0; key < count; key++) {
    const length = writeDigits(load<f64>(8 * key, INTEGERS), TEXT + 16 * key);
    store<i32>(4 * key, 16 * key, STARTS);
    store<i32>(4 * key, 16 * key + length, ENDS);
  }
  return 16 * count;
}

/**
 * TEXT holds the UTF-8 of `count` strings, one after another. Turns their STARTS and ENDS from
 * UTF-16 units into bytes. False if two neighbours' lone surrogates were encoded as one character.
 */
export function unitsToBytes(count: i32): bool {
  let at = 0;
  let units = 0;
  for (let key = 0; key < count; key++) {
    store<i32>(4 * key, at, STARTS);
    const end = load<i32>(4 * key, ENDS);
    while (units < end) {
      const lead = i32(load<u8>(at, TEXT));
      at += 1 + i32(lead >= 0xc0) + i32(lead >= 0xe0) + i32(lead >= 0xf0);
      units += 1 + i32(lead >= 0xf0);
    }
    if (units > end) return false;
    store<i32>(4 * key, at, ENDS);
  }
  return true;
}

/**
 * Hashes `count` keys from STARTS and ENDS into DIGESTS. TEXT holds `span` bytes of their buffer,
 * from `base` on. False if a key is not inside those.
 */
export function hash(count: i32, base: i32, span: i32, seed: i32): bool {
  for (let i = count; i & 3; i++) {
    store<i32>(4 * i, base, STARTS);
    store<i32>(4 * i, base, ENDS);
  }
  for (let key = 0; key < count; key += 4) {
    let at = i32x4.sub(v128.load(4 * key, STARTS), i32x4.splat(base));
    const end = i32x4.sub(v128.load(4 * key, ENDS), i32x4.splat(base));
    if (v128.any_true(v128.or(i32x4.gt_u(at, end), i32x4.gt_u(end, i32x4.splat(span)))))
      return false;
    const length = i32x4.sub(end, at);
    let h1 = i32x4.splat(seed);
    let h2 = h1;
    let h3 = h1;
    let h4 = h1;

    // Each turn takes a whole block or the tail of every key. A finished key takes zeros, which
    // change nothing, so keys of different lengths need no branches.
    do {
      const taken = i32x4.min_u(i32x4.sub(end, at), v128.load32_splat(BLOCK));
      const a = v128.load(i32x4.extract_lane(at, 0), TEXT);
      const b = v128.load(i32x4.extract_lane(at, 1), TEXT);
      const c = v128.load(i32x4.extract_lane(at, 2), TEXT);
      const d = v128.load(i32x4.extract_lane(at, 3), TEXT);
      const left = i8x16.swizzle(taken, v128.load(LOW_BYTES));
      const k1 = keep(column(a, b, c, d, 0), left, PLACES_1);
      const k2 = keep(column(a, b, c, d, 1), left, PLACES_2);
      const k3 = keep(column(a, b, c, d, 2), left, PLACES_3);
      const k4 = keep(column(a, b, c, d, 3), left, PLACES_4);
      const x1 = v128.xor(h1, mixWord(k1, C1, 15, C2));
      const x2 = v128.xor(h2, mixWord(k2, C2, 16, C3));
      const x3 = v128.xor(h3, mixWord(k3, C3, 17, C4));
      const x4 = v128.xor(h4, mixWord(k4, C4, 18, C1));
      const whole = i32x4.eq(taken, v128.load32_splat(BLOCK));
      h1 = v128.bitselect(mixState(x1, 19, h2, N1), x1, whole);
      h2 = v128.bitselect(mixState(x2, 17, h3, N2), x2, whole);
      h3 = v128.bitselect(mixState(x3, 15, h4, N3), x3, whole);
      h4 = v128.bitselect(mixState(x4, 13, h1, N4), x4, whole);
      at = i32x4.add(at, taken);
    } while (v128.any_true(v128.xor(at, end)));

    h2 = v128.xor(h2, length);
    h3 = v128.xor(h3, length);
    h4 = v128.xor(h4, length);
    h1 = i32x4.add(i32x4.add(v128.xor(h1, length), h2), i32x4.add(h3, h4));
    h2 = fmix(i32x4.add(h2, h1));
    h3 = fmix(i32x4.add(h3, h1));
    h4 = fmix(i32x4.add(h4, h1));
    h1 = i32x4.add(i32x4.add(fmix(h1), h2), i32x4.add(h3, h4));
    h2 = i32x4.add(h2, h1);
    h3 = i32x4.add(h3, h1);
    h4 = i32x4.add(h4, h1);
    v128.store(16 * key, column(h1, h2, h3, h4, 0), DIGESTS);
    v128.store(16 * key, column(h1, h2, h3, h4, 1), DIGESTS + 16);
    v128.store(16 * key, column(h1, h2, h3, h4, 2), DIGESTS + 32);
    v128.store(16 * key, column(h1, h2, h3, h4, 3), DIGESTS + 48);
  }
  return true;
}
