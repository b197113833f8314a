// AssemblyScript. MurmurHash3 x86_128 and the probe positions, for four keys at a time: one key in
// each lane of a vector. src/simd/kernel.ts is the other side of this interface.

const BATCH_KEYS: i32 = 256;

/** Room for a batch's bytes. The 16 after it may be read, and are masked away. */
export const TEXT_BYTES: i32 = 262_144;
/** Position j of key i is word `i + j * STRIDE`. Off 256, so that rows use different cache sets. */
export const STRIDE: i32 = 260;

// Byte offsets in memory.
export const STARTS: i32 = 1024;
export const ENDS: i32 = STARTS + 4 * BATCH_KEYS;
export const DIGESTS: i32 = ENDS + 4 * BATCH_KEYS;
export const TEXT: i32 = DIGESTS + 16 * BATCH_KEYS;
export const POSITIONS: i32 = TEXT + TEXT_BYTES + 64;

function rotl(x: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(x, bits), i32x4.shr_u(x, 32 - bits));
}

function times(x: v128, factor: i32): v128 {
  return i32x4.mul(x, i32x4.splat(factor));
}

function mixWord(k: v128, before: i32, bits: i32, after: i32): v128 {
  return times(rotl(times(k, before), bits), after);
}

function mixState(h: v128, bits: i32, next: v128, addend: i32): v128 {
  const sum = i32x4.add(rotl(h, bits), next);
  return i32x4.add(i32x4.add(i32x4.shl(sum, 2), sum), i32x4.splat(addend));
}

function fmix(h: v128): v128 {
  const x = times(v128.xor(h, i32x4.shr_u(h, 16)), 0x85ebca6b);
  const y = times(v128.xor(x, i32x4.shr_u(x, 13)), 0xc2b2ae35);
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
function keep(word: v128, left: v128, places: i32): v128 {
  return v128.and(word, i8x16.gt_s(left, i32x4.splat(places)));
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
      const taken = i32x4.min_u(i32x4.sub(end, at), i32x4.splat(16));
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
      const k1 = keep(zipLow(zipLow(a, c), zipLow(b, d)), left, 0x03020100);
      const k2 = keep(zipHigh(zipLow(a, c), zipLow(b, d)), left, 0x07060504);
      const k3 = keep(zipLow(zipHigh(a, c), zipHigh(b, d)), left, 0x0b0a0908);
      const k4 = keep(zipHigh(zipHigh(a, c), zipHigh(b, d)), left, 0x0f0e0d0c);
      const x1 = v128.xor(h1, mixWord(k1, 0x239b961b, 15, 0xab0e9789));
      const x2 = v128.xor(h2, mixWord(k2, 0xab0e9789, 16, 0x38b34ae5));
      const x3 = v128.xor(h3, mixWord(k3, 0x38b34ae5, 17, 0xa1e38b93));
      const x4 = v128.xor(h4, mixWord(k4, 0xa1e38b93, 18, 0x239b961b));
      const whole = i32x4.eq(taken, i32x4.splat(16));
      h1 = v128.bitselect(mixState(x1, 19, h2, 0x561ccd1b), x1, whole);
      h2 = v128.bitselect(mixState(x2, 17, h3, 0x0bcaa747), x2, whole);
      h3 = v128.bitselect(mixState(x3, 15, h4, 0x96cd1c35), x3, whole);
      h4 = v128.bitselect(mixState(x4, 13, h1, 0x32ac3b17), x4, whole);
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
      x = i32x4.add(times(rotl(x, 15), 0x9e3779b1), y);
      y = i32x4.add(y, h3);
    }
  }
}
