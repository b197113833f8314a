/** Guava's MURMUR128_MITZ_32, which only old files have, and MURMUR128_MITZ_64. */
export type Strategy = 0 | 1;

/** A filter's bits, and how keys are put in them. */
export interface Contents {
  readonly strategy: Strategy;
  readonly hashes: number;
  /** The 64-bit words, big-endian as the file has them. */
  readonly data: Uint8Array;
}

/** The remainder of a whole number under 2⁵³. V8's `%` takes several times as long on doubles. */
const remainder = (value: number, divisor: number): number =>
  value - Math.floor(value / divisor) * divisor;

/**
 * Guava's probes for a key whose hash is `digest`: the halves of h1 and h2, each low half first. Returns
 * whether any of its bits was clear. With `set`, they are then all set.
 */
export function anyClear(
  { strategy, hashes, data }: Contents,
  digest: Int32Array,
  set: boolean,
): boolean {
  const words = data.length / 8;
  // Strategy 1 adds h2 to h1 each turn. Strategy 0 adds h1's high half to its low half.
  const step = strategy === 1 ? digest[2] : digest[1];
  let low = strategy === 1 ? digest[0] : (digest[0] + step) | 0;
  let high = digest[1];
  let clear = 0;
  for (let probe = 1; probe <= hashes; probe++) {
    // The position is `top` and `bottom` as one number, modulo 64 times `words`. Its last six bits are
    // therefore the bit, and the rest is divided in two parts that each fit a double.
    const top = strategy === 1 ? high & 0x7fffffff : 0;
    const bottom = strategy === 1 ? low : low ^ (low >> 31);
    const most = remainder(top * 2 ** 22 + (bottom >>> 10), words);
    const word = remainder(16 * most + ((bottom >>> 6) & 15), words);
    const at = (8 * word + 7 - ((bottom >>> 3) & 7)) >>> 0;
    const byte = data[at];
    const marked = byte | (1 << (bottom & 7));
    clear |= byte ^ marked;
    if (set) data[at] = marked;
    else if ((probe & 3) === 0 && clear !== 0) break;
    low = (low + step) | 0;
    high = (high + digest[3] + Number(low >>> 0 < step >>> 0)) | 0;
  }
  return clear !== 0;
}
