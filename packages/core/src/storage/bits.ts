import { nextDraw, reduce } from "../hash/positions.js";
import { segmentOf, type Table } from "./table.js";

// Unchecked kernels for the standard probe rule: one bit for each draw, anywhere in the segment.
// With eight probes a turn, most keys never loop, and their cache misses overlap: a quarter faster.

/** Sets a bit. Nonzero if it was clear. */
export const setBit = (segment: DataView, position: number): number => {
  const byte = segment.getUint8(position >>> 3);
  const marked = byte | (1 << (position & 7));
  segment.setUint8(position >>> 3, marked);
  return byte ^ marked;
};

/** A number whose lowest bit is the bit at `position`. */
export const bitAt = (segment: DataView, position: number): number =>
  segment.getUint8(position >>> 3) >> (position & 7);

/** Where a call for one key has its kernel put the answer. */
export const answer: Uint8Array = /* @__PURE__ */ new Uint8Array(1);

/** Sets the bits of the `size` keys whose hashes are in `h`. Answers 1 if any of a key's was clear. */
export function setBits(
  table: Table,
  h: Int32Array,
  size: number,
  out: Uint8Array,
  at: number,
): void {
  const { scale, hashes } = table;
  for (let i = 0; i < size; i++) {
    const segment = segmentOf(table, h[(i << 2) | 3]);
    const h3 = h[(i << 2) | 2];
    let y = h[(i << 2) | 1];
    let x = h[i << 2];
    let fresh = 0;
    for (let left = hashes; ; left -= 8) {
      fresh |= setBit(segment, reduce(x, scale));
      if (left === 1) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      fresh |= setBit(segment, reduce(x, scale));
      if (left === 2) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      fresh |= setBit(segment, reduce(x, scale));
      if (left === 3) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      fresh |= setBit(segment, reduce(x, scale));
      if (left === 4) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      fresh |= setBit(segment, reduce(x, scale));
      if (left === 5) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      fresh |= setBit(segment, reduce(x, scale));
      if (left === 6) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      fresh |= setBit(segment, reduce(x, scale));
      if (left === 7) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      fresh |= setBit(segment, reduce(x, scale));
      if (left === 8) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
    }
    out[at + i] = (0 - fresh) >>> 31;
  }
}

/**
 * Answers 1 if all of a key's bits are set. A branch on each bit would be a coin toss; on every
 * fourth, it is predicted 15 times in 16.
 */
export function hasBits(
  table: Table,
  h: Int32Array,
  size: number,
  out: Uint8Array,
  at: number,
): void {
  const { scale, hashes } = table;
  for (let i = 0; i < size; i++) {
    const segment = segmentOf(table, h[(i << 2) | 3]);
    const h3 = h[(i << 2) | 2];
    let y = h[(i << 2) | 1];
    let x = h[i << 2];
    let all = 1;
    for (let left = hashes; ; left -= 8) {
      all &= bitAt(segment, reduce(x, scale));
      if (left === 1) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      all &= bitAt(segment, reduce(x, scale));
      if (left === 2) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      all &= bitAt(segment, reduce(x, scale));
      if (left === 3) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      all &= bitAt(segment, reduce(x, scale));
      if (left === 4 || all === 0) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      all &= bitAt(segment, reduce(x, scale));
      if (left === 5) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      all &= bitAt(segment, reduce(x, scale));
      if (left === 6) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      all &= bitAt(segment, reduce(x, scale));
      if (left === 7) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
      all &= bitAt(segment, reduce(x, scale));
      if (left === 8 || all === 0) break;
      x = nextDraw(x, y);
      y = (y + h3) | 0;
    }
    out[at + i] = all;
  }
}
