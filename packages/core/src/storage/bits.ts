import type { Batch } from "../hash/batch.js";
import { nextDraw, reduce } from "../hash/positions.js";
import { segmentOf, type Table } from "./table.js";

// Unchecked kernels for the standard probe rule: one bit for each draw, anywhere in the segment.
// Four probes a turn fit more cache misses in the processor's window: a fifth faster than one.

/** Sets a bit. Nonzero if it was clear. */
export function setBit(segment: DataView, position: number): number {
  const byte = segment.getUint8(position >>> 3);
  const marked = byte | (1 << (position & 7));
  segment.setUint8(position >>> 3, marked);
  return byte ^ marked;
}

/** A number whose lowest bit is the bit at `position`. */
export function bitAt(segment: DataView, position: number): number {
  return segment.getUint8(position >>> 3) >> (position & 7);
}

/** Sets a key's bits, from its hash words. 1 if any was clear, else 0. */
export function setBits(table: Table, h1: number, h2: number, h3: number, h4: number): number {
  const segment = segmentOf(table, h4);
  const { scale } = table;
  let x = h1;
  let y = h2;
  let fresh = 0;
  for (let left = table.hashes; ; left -= 4) {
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
  }
  return (0 - fresh) >>> 31;
}

/** 1 if all of a key's bits are set, else 0. */
export function hasBits(table: Table, h1: number, h2: number, h3: number, h4: number): number {
  const segment = segmentOf(table, h4);
  const { scale } = table;
  let x = h1;
  let y = h2;
  let all = 1;
  // A branch on each bit would be a coin toss. On every fourth, it is predicted 15 times in 16.
  for (let left = table.hashes; ; left -= 4) {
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
  }
  return all;
}

export function setBatchBits(table: Table, batch: Batch, out: Uint8Array, at: number): void {
  const { digests: h, size } = batch;
  for (let i = 0; i < size; i++) {
    const w = i << 2;
    out[at + i] = setBits(table, h[w], h[w | 1], h[w | 2], h[w | 3]);
  }
}

export function hasBatchBits(table: Table, batch: Batch, out: Uint8Array, at: number): void {
  const { digests: h, size } = batch;
  for (let i = 0; i < size; i++) {
    const w = i << 2;
    out[at + i] = hasBits(table, h[w], h[w | 1], h[w | 2], h[w | 3]);
  }
}
