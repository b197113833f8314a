import type { Scratch } from "@bloomkit/core/internal/keys";

// MurmurHash3 x64_128 with seed 0, in the specification's letters. JavaScript's only 64-bit integers
// are bigints, which allocate, so each word here is two halves in `words`, the low one first.
// assembly/murmur64.ts is the same hash.

const words = /* @__PURE__ */ new Int32Array(6);
const H1 = 0;
const H2 = 2;
const K = 4;

/** The high half of the product of two unsigned 32-bit numbers. */
const productHigh = (a: number, b: number): number => {
  // The double is within 2¹¹ of the product, so with the exact low half gone it rounds to the answer.
  const rest = (a >>> 0) * (b >>> 0) - (Math.imul(a, b) >>> 0);
  return (rest / 2 ** 32 + 0.5) | 0;
};

const multiply = (x: number, high: number, low: number): void => {
  const ours = words[x];
  words[x + 1] = productHigh(ours, low) + Math.imul(ours, high) + Math.imul(words[x + 1], low);
  words[x] = Math.imul(ours, low);
};

const add = (x: number, high: number, low: number): void => {
  const sum = (words[x] + low) | 0;
  words[x + 1] += high + Number(sum >>> 0 < low >>> 0);
  words[x] = sum;
};

const addWord = (x: number, y: number): void => add(x, words[y + 1], words[y]);

/** Rotates left by 1 to 63 bits, other than 32. */
const rotate = (x: number, bits: number): void => {
  const low = words[bits < 32 ? x : x + 1];
  const high = words[bits < 32 ? x + 1 : x];
  words[x] = (low << bits) | (high >>> -bits);
  words[x + 1] = (high << bits) | (low >>> -bits);
};

/** Mixes the eight bytes at `at` into H1 or H2. */
function absorb(h: number, view: DataView, at: number): void {
  words[K] = view.getInt32(at, true);
  words[K + 1] = view.getInt32(at + 4, true);
  if (h === H1) {
    multiply(K, 0x87c37b91 | 0, 0x114253d5);
    rotate(K, 31);
    multiply(K, 0x4cf5ad43, 0x2745937f);
  } else {
    multiply(K, 0x4cf5ad43, 0x2745937f);
    rotate(K, 33);
    multiply(K, 0x87c37b91 | 0, 0x114253d5);
  }
  words[h] ^= words[K];
  words[h + 1] ^= words[K + 1];
}

function stir(h: number, bits: number, other: number, addend: number): void {
  rotate(h, bits);
  addWord(h, other);
  multiply(h, 0, 5);
  add(h, 0, addend);
}

function fmix(h: number): void {
  words[h] ^= words[h + 1] >>> 1;
  multiply(h, 0xff51afd7 | 0, 0xed558ccd | 0);
  words[h] ^= words[h + 1] >>> 1;
  multiply(h, 0xc4ceb9fe | 0, 0x1a85ec53);
  words[h] ^= words[h + 1] >>> 1;
}

/**
 * The halves of h1 and h2 for the first `length` bytes of the space, valid until the next call. It
 * overwrites the 16 bytes after those.
 */
export function murmur64({ view }: Scratch, length: number): Int32Array {
  for (let i = 0; i < 4; i++) {
    words[i] = 0;
    view.setInt32(length + 4 * i, 0);
  }
  let at = 0;
  for (; length - at >= 16; at += 16) {
    absorb(H1, view, at);
    stir(H1, 27, H2, 0x52dce729);
    absorb(H2, view, at + 8);
    stir(H2, 31, H1, 0x38495ab5);
  }
  // A zero word mixes to zero, so the padded tail can be read whole.
  absorb(H1, view, at);
  absorb(H2, view, at + 8);
  words[H1] ^= length;
  words[H2] ^= length;
  addWord(H1, H2);
  addWord(H2, H1);
  fmix(H1);
  fmix(H2);
  addWord(H1, H2);
  addWord(H2, H1);
  return words;
}
