import { MAX_HASHES } from "../limits.js";
import { BATCH_KEYS, type Batch } from "./batch.js";

/*
 * A key's hash words h1 to h4 become draws of 32 bits each:
 *
 *   x = h1, y = h2;   then for each further draw:   x = nextDraw(x, y), y = y + h3
 *
 * The state is 96 bits wide and the step is not linear, so two keys that share some positions are
 * no more likely to share the rest. That holds the rate in tiny filters and down to 1e-15, where
 * double hashing fails. The segment comes from h4.
 */

export function nextDraw(x: number, y: number): number {
  return (Math.imul((x << 15) | (x >>> 17), 0x9e3779b1) + y) | 0;
}

/** Reduces a draw to `0 .. range − 1`, where `scale` is `range / 2³²`. */
export function reduce(draw: number, scale: number): number {
  return ((draw >>> 0) * scale) | 0;
}

/**
 * The draw that picks a key's segment. h4 is mixed once more because, when the seed equals a short
 * key's length, it is a multiple of h1, and would decide the first position too.
 */
export function segmentDraw(h4: number): number {
  return nextDraw(h4, 0);
}

/** Position `j` of a batch's key `i` is at `i + j * POSITION_STRIDE`. Off 256, to share L1 sets. */
export const POSITION_STRIDE = 260;

let positions: Int32Array | undefined;

/** The first `count` positions among `cells` of every key in a batch, valid until the next call. */
export function positionsOf(batch: Batch, cells: number, count: number): Int32Array {
  positions ??= new Int32Array(MAX_HASHES * POSITION_STRIDE + BATCH_KEYS);
  const out = positions;
  const { digests, size } = batch;
  const scale = cells / 2 ** 32;
  const end = count * POSITION_STRIDE;
  for (let i = 0; i < size; i++) {
    let x = digests[4 * i];
    let y = digests[4 * i + 1];
    const z = digests[4 * i + 2];
    for (let at = i; at < end; at += POSITION_STRIDE) {
      out[at] = reduce(x, scale);
      x = nextDraw(x, y);
      y = (y + z) | 0;
    }
  }
  return out;
}
