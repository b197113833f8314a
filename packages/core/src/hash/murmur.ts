import type { PackedKeys } from "../keys/key.js";

// MurmurHash3 x86_128, in the specification's letters. Rotations and constants are written out
// because V8 stops inlining helpers in a function this long.

/** The kernels read up to this many bytes past a key's end, and ignore them. */
export const OVERREAD = 16;

/** For each tail length, the masks of its four words. */
const TAIL_MASKS = /* @__PURE__ */ Int32Array.from({ length: 64 }, (_, i) => {
  const bytes = (i >> 2) - 4 * (i & 3);
  return 256 ** Math.max(0, Math.min(4, bytes)) - 1;
});

function fmix(h: number): number {
  const x = Math.imul(h ^ (h >>> 16), 0x85ebca6b);
  const y = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return y ^ (y >>> 16);
}

/** Hashes the first `length` bytes of `view` into `out[at]` to `out[at + 3]`; `at` is a multiple of 4. */
export function murmur(
  view: DataView,
  length: number,
  seed: number,
  out: Int32Array,
  at: number,
): void {
  const masks = TAIL_MASKS;
  let h1 = seed | 0;
  let h2 = h1;
  let h3 = h1;
  let h4 = h1;
  let i = 0;
  for (; i + 16 <= length; i += 16) {
    const k1 = Math.imul(view.getInt32(i, true), 0x239b961b);
    const k2 = Math.imul(view.getInt32(i + 4, true), 0xab0e9789);
    const k3 = Math.imul(view.getInt32(i + 8, true), 0x38b34ae5);
    const k4 = Math.imul(view.getInt32(i + 12, true), 0xa1e38b93);
    h1 ^= Math.imul((k1 << 15) | (k1 >>> 17), 0xab0e9789);
    h1 = (Math.imul(((h1 << 19) | (h1 >>> 13)) + h2, 5) + 0x561ccd1b) | 0;
    h2 ^= Math.imul((k2 << 16) | (k2 >>> 16), 0x38b34ae5);
    h2 = (Math.imul(((h2 << 17) | (h2 >>> 15)) + h3, 5) + 0x0bcaa747) | 0;
    h3 ^= Math.imul((k3 << 17) | (k3 >>> 15), 0xa1e38b93);
    h3 = (Math.imul(((h3 << 15) | (h3 >>> 17)) + h4, 5) + (0x96cd1c35 | 0)) | 0;
    h4 ^= Math.imul((k4 << 18) | (k4 >>> 14), 0x239b961b);
    h4 = (Math.imul(((h4 << 13) | (h4 >>> 19)) + h1, 5) + 0x32ac3b17) | 0;
  }

  // The tail is read as whole words and masked. A zero word mixes to zero.
  const tail = (length & 15) << 2;
  const k1 = Math.imul(view.getInt32(i, true) & masks[tail], 0x239b961b);
  const k2 = Math.imul(view.getInt32(i + 4, true) & masks[tail | 1], 0xab0e9789);
  h1 ^= Math.imul((k1 << 15) | (k1 >>> 17), 0xab0e9789);
  h2 ^= Math.imul((k2 << 16) | (k2 >>> 16), 0x38b34ae5);
  if (tail > 32) {
    const k3 = Math.imul(view.getInt32(i + 8, true) & masks[tail | 2], 0x38b34ae5);
    const k4 = Math.imul(view.getInt32(i + 12, true) & masks[tail | 3], 0xa1e38b93);
    h3 ^= Math.imul((k3 << 17) | (k3 >>> 15), 0xa1e38b93);
    h4 ^= Math.imul((k4 << 18) | (k4 >>> 14), 0x239b961b);
  }

  h2 ^= length;
  h3 ^= length;
  h4 ^= length;
  h1 = ((h1 ^ length) + h2 + h3 + h4) | 0;
  h2 = fmix((h2 + h1) | 0);
  h3 = fmix((h3 + h1) | 0);
  h4 = fmix((h4 + h1) | 0);
  h1 = (fmix(h1) + h2 + h3 + h4) | 0;
  out[at] = h1;
  out[at | 1] = h2 + h1;
  out[at | 2] = h3 + h1;
  out[at | 3] = h4 + h1;
}

/**
 * The same for packed keys `from + first` up to `from + count`, into slots `first` onwards. It stops
 * at a key that is invalid or too near the buffer's end, and returns the slot it reached. Calling
 * `murmur` for each key would cost a quarter more.
 */
export function murmurPacked(
  view: DataView,
  { starts, ends }: PackedKeys,
  from: number,
  first: number,
  count: number,
  seed: number,
  out: Int32Array,
): number {
  const masks = TAIL_MASKS;
  const limit = view.byteLength - OVERREAD;
  for (let slot = first; slot < count; slot++) {
    let i = starts[from + slot];
    const end = ends[from + slot];
    if (i > end || end > limit) return slot;
    const length = (end - i) | 0;
    const at = slot << 2;
    let h1 = seed | 0;
    let h2 = h1;
    let h3 = h1;
    let h4 = h1;
    for (; end - i >= 16; i += 16) {
      const k1 = Math.imul(view.getInt32(i, true), 0x239b961b);
      const k2 = Math.imul(view.getInt32(i + 4, true), 0xab0e9789);
      const k3 = Math.imul(view.getInt32(i + 8, true), 0x38b34ae5);
      const k4 = Math.imul(view.getInt32(i + 12, true), 0xa1e38b93);
      h1 ^= Math.imul((k1 << 15) | (k1 >>> 17), 0xab0e9789);
      h1 = (Math.imul(((h1 << 19) | (h1 >>> 13)) + h2, 5) + 0x561ccd1b) | 0;
      h2 ^= Math.imul((k2 << 16) | (k2 >>> 16), 0x38b34ae5);
      h2 = (Math.imul(((h2 << 17) | (h2 >>> 15)) + h3, 5) + 0x0bcaa747) | 0;
      h3 ^= Math.imul((k3 << 17) | (k3 >>> 15), 0xa1e38b93);
      h3 = (Math.imul(((h3 << 15) | (h3 >>> 17)) + h4, 5) + (0x96cd1c35 | 0)) | 0;
      h4 ^= Math.imul((k4 << 18) | (k4 >>> 14), 0x239b961b);
      h4 = (Math.imul(((h4 << 13) | (h4 >>> 19)) + h1, 5) + 0x32ac3b17) | 0;
    }

    const tail = (length & 15) << 2;
    const k1 = Math.imul(view.getInt32(i, true) & masks[tail], 0x239b961b);
    const k2 = Math.imul(view.getInt32(i + 4, true) & masks[tail | 1], 0xab0e9789);
    h1 ^= Math.imul((k1 << 15) | (k1 >>> 17), 0xab0e9789);
    h2 ^= Math.imul((k2 << 16) | (k2 >>> 16), 0x38b34ae5);
    if (tail > 32) {
      const k3 = Math.imul(view.getInt32(i + 8, true) & masks[tail | 2], 0x38b34ae5);
      const k4 = Math.imul(view.getInt32(i + 12, true) & masks[tail | 3], 0xa1e38b93);
      h3 ^= Math.imul((k3 << 17) | (k3 >>> 15), 0xa1e38b93);
      h4 ^= Math.imul((k4 << 18) | (k4 >>> 14), 0x239b961b);
    }

    h2 ^= length;
    h3 ^= length;
    h4 ^= length;
    h1 = ((h1 ^ length) + h2 + h3 + h4) | 0;
    h2 = fmix((h2 + h1) | 0);
    h3 = fmix((h3 + h1) | 0);
    h4 = fmix((h4 + h1) | 0);
    h1 = (fmix(h1) + h2 + h3 + h4) | 0;
    out[at] = h1;
    out[at | 1] = h2 + h1;
    out[at | 2] = h3 + h1;
    out[at | 3] = h4 + h1;
  }
  return count;
}
