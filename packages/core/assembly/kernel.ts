// AssemblyScript. MurmurHash3 x86_128 and the probe positions, for four keys at a time: one key in
// each lane of a vector. src/simd/kernel.ts is the other side of this interface.

const BATCH_KEYS: i32 = 256;

/** Room for a batch's bytes. The 16 after it may be read, and are masked away. */
export const TEXT_BYTES: i32 = 262_144;
/** Position j of key i is word `i + j * STRIDE`. Off 256, so that rows use different cache sets. */
export const STRIDE: i32 = 260;

// Byte offsets in memory.
export const STARTS: i32 = 2048;
export const ENDS: i32 = STARTS + 4 * BATCH_KEYS;
export const DIGESTS: i32 = ENDS + 4 * BATCH_KEYS;
export const TEXT: i32 = DIGESTS + 16 * BATCH_KEYS;
export const POSITIONS: i32 = TEXT + TEXT_BYTES + 64;

// Constants are addresses: V8 rebuilds a literal vector at each use, in five instructions.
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
const G = memory.data<i32>([0x9e3779b1]);
const PLACES_1 = memory.data<i32>([0x03020100]);
const PLACES_2 = memory.data<i32>([0x07060504]);
const PLACES_3 = memory.data<i32>([0x0b0a0908]);
const PLACES_4 = memory.data<i32>([0x0f0e0d0c]);
const BLOCK = memory.data<i32>([16]);

function rotl(x: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(x, bits), i32x4.shr_u(x, 32 - bits));
}

function times(x: v128, factor: usize): v128 {
  return i32x4.mul(x, v128.load32_splat(factor));
}

function mixWord(k: v128, before: usize, bits: i32, after: usize): v128 {
  return times(rotl(times(k, before), bits), after);
}

function mixState(h: v128, bits: i32, next: v128, addend: usize): v128 {
  const sum = i32x4.add(rotl(h, bits), next);
  return i32x4.add(i32x4.add(i32x4.shl(sum, 2), sum), v128.load32_splat(addend));
}

function fmix(h: v128): v128 {
  const x = times(v128.xor(h, i32x4.shr_u(h, 16)), F1);
  const y = times(v128.xor(x, i32x4.shr_u(x, 13)), F2);
  return v128.xor(y, i32x4.shr_u(y, 16));
}

// Two rounds of these turn four rows into four columns.

function zipLow(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 0, 4, 1, 5);
}

function zipHigh(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 2, 6, 3, 7);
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
      const left = v128.shuffle<i8>(
        taken,
        taken,
        0,
        0,
        0,
        0,
        4,
        4,
        4,
        4,
        8,
        8,
        8,
        8,
        12,
        12,
        12,
        12,
      );
      const k1 = keep(zipLow(zipLow(a, c), zipLow(b, d)), left, PLACES_1);
      const k2 = keep(zipHigh(zipLow(a, c), zipLow(b, d)), left, PLACES_2);
      const k3 = keep(zipLow(zipHigh(a, c), zipHigh(b, d)), left, PLACES_3);
      const k4 = keep(zipHigh(zipHigh(a, c), zipHigh(b, d)), left, PLACES_4);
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
    v128.store(16 * key, zipLow(zipLow(h1, h3), zipLow(h2, h4)), DIGESTS);
    v128.store(16 * key, zipHigh(zipLow(h1, h3), zipLow(h2, h4)), DIGESTS + 16);
    v128.store(16 * key, zipLow(zipHigh(h1, h3), zipHigh(h2, h4)), DIGESTS + 32);
    v128.store(16 * key, zipHigh(zipHigh(h1, h3), zipHigh(h2, h4)), DIGESTS + 48);
  }
  return true;
}

/** Writes the first `hashes` positions among `cells` of the `count` keys in DIGESTS to POSITIONS. */
export function positions(count: i32, cells: i32, hashes: i32): void {
  const range = i32x4.splat(cells);
  for (let key = 0; key < count; key += 4) {
    const a = v128.load(16 * key, DIGESTS);
    const b = v128.load(16 * key, DIGESTS + 16);
    const c = v128.load(16 * key, DIGESTS + 32);
    const d = v128.load(16 * key, DIGESTS + 48);
    let x = zipLow(zipLow(a, c), zipLow(b, d));
    let y = zipHigh(zipLow(a, c), zipLow(b, d));
    const h3 = zipLow(zipHigh(a, c), zipHigh(b, d));
    for (let probe = 0; probe < hashes; probe++) {
      const low = i64x2.extmul_low_i32x4_u(x, range);
      const high = i64x2.extmul_high_i32x4_u(x, range);
      v128.store(4 * (key + probe * STRIDE), v128.shuffle<i32>(low, high, 1, 3, 5, 7), POSITIONS);
      x = i32x4.add(times(rotl(x, 15), G), y);
      y = i32x4.add(y, h3);
    }
  }
}
