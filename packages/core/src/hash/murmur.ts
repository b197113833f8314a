// MurmurHash3 x86_128, in the specification's letters. Rotations and constants are written out
// because V8 stops inlining helpers in a function this long.

/** For each tail length, the masks of its four words. */
const TAIL_MASKS = /* @__PURE__ */ Int32Array.from(
  { length: 64 },
  (_, i) => 256 ** Math.min(4, Math.max(0, (i >> 2) - 4 * (i & 3))) - 1,
);

const fmix = (h: number): number => {
  const x = Math.imul(h ^ (h >>> 16), 0x85ebca6b);
  const y = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return y ^ (y >>> 16);
};

/** Packed keys for the kernel to go on with: slot `i` is key `from + i`, up to slot `count`. */
export interface PackedRun {
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  readonly from: number;
  readonly count: number;
  /** The last end that leaves room for `OVERREAD`. */
  readonly limit: number;
}

/**
 * Hashes `view` from `firstStart` to `firstEnd` into the four words of `out` at `firstSlot`, then
 * the rest of `run`: a call for each key would cost a quarter more. It stops at a key that is out
 * of bounds, and returns the next slot to fill.
 */
export function murmur(
  view: DataView,
  firstStart: number,
  firstEnd: number,
  seed: number,
  out: Int32Array,
  firstSlot: number,
  run?: PackedRun,
): number {
  let i = firstStart;
  let end = firstEnd;
  for (let slot = firstSlot; ; ) {
    let h1 = seed | 0;
    let h2 = h1;
    let h3 = h1;
    let h4 = h1;
    const length = (end - i) | 0;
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

    // The tail is read as whole words and masked. A zero word mixes to zero.
    const tail = (length & 15) << 2;
    const k1 = Math.imul(view.getInt32(i, true) & TAIL_MASKS[tail], 0x239b961b);
    const k2 = Math.imul(view.getInt32(i + 4, true) & TAIL_MASKS[tail | 1], 0xab0e9789);
    h1 ^= Math.imul((k1 << 15) | (k1 >>> 17), 0xab0e9789);
    h2 ^= Math.imul((k2 << 16) | (k2 >>> 16), 0x38b34ae5);
    if (tail > 32) {
      const k3 = Math.imul(view.getInt32(i + 8, true) & TAIL_MASKS[tail | 2], 0x38b34ae5);
      const k4 = Math.imul(view.getInt32(i + 12, true) & TAIL_MASKS[tail | 3], 0xa1e38b93);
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
    const at = slot++ << 2;
    out[at] = h1;
    out[at | 1] = h2 + h1;
    out[at | 2] = h3 + h1;
    out[at | 3] = h4 + h1;

    if (run === undefined || slot === run.count) return slot;
    i = run.starts[run.from + slot];
    end = run.ends[run.from + slot];
    if (i > end || end > run.limit) return slot;
  }
}
