import {
  type Batch,
  bitAt,
  nextDraw,
  reduce,
  segmentIndex,
  segmentOf,
  setBit,
  type Table,
} from "@bloomkit/core/internal";

// Unchecked kernels. The first draw picks a block, and each later draw three bits inside it.

export const BLOCK_BITS = 512;

/** The first bit of a key's block. */
function blockOf(table: Table, h1: number): number {
  return reduce(h1, table.scale) & -BLOCK_BITS;
}

/** Sets a key's bits. 1 if any was clear, else 0. */
export function setBlock(table: Table, h1: number, h2: number, h3: number, h4: number): number {
  const segment = segmentOf(table, h4);
  const block = blockOf(table, h1);
  let x = h1;
  let y = h2;
  let fresh = 0;
  for (let left = table.hashes; ; left -= 3) {
    x = nextDraw(x, y);
    y = (y + h3) | 0;
    fresh |= setBit(segment, block | (x >>> 23));
    if (left === 1) break;
    fresh |= setBit(segment, block | ((x >>> 14) & 511));
    if (left === 2) break;
    fresh |= setBit(segment, block | ((x >>> 5) & 511));
    if (left === 3) break;
  }
  return (0 - fresh) >>> 31;
}

/** The same, for a table that other threads write to. */
export function setSharedBlock(
  table: Table,
  h1: number,
  h2: number,
  h3: number,
  h4: number,
): number {
  const bytes = table.data[segmentIndex(table.segments, h4)];
  const block = blockOf(table, h1);
  let x = h1;
  let y = h2;
  let fresh = 0;
  for (let probe = 0; probe < table.hashes; probe++) {
    if (probe % 3 === 0) {
      x = nextDraw(x, y);
      y = (y + h3) | 0;
    }
    const position = block | ((x >>> (23 - 9 * (probe % 3))) & 511);
    const mask = 1 << (position & 7);
    if (!(bytes[position >>> 3] & mask)) fresh |= mask & ~Atomics.or(bytes, position >>> 3, mask);
  }
  return (0 - fresh) >>> 31;
}

/** 1 if all of a key's bits are set, else 0. */
export function hasBlock(table: Table, h1: number, h2: number, h3: number, h4: number): number {
  const segment = segmentOf(table, h4);
  const block = blockOf(table, h1);
  let x = h1;
  let y = h2;
  let all = 1;
  for (let left = table.hashes; ; left -= 3) {
    x = nextDraw(x, y);
    y = (y + h3) | 0;
    all &= bitAt(segment, block | (x >>> 23));
    if (left === 1) break;
    all &= bitAt(segment, block | ((x >>> 14) & 511));
    if (left === 2) break;
    all &= bitAt(segment, block | ((x >>> 5) & 511));
    if (left === 3 || all === 0) break;
  }
  return all;
}

/**
 * Reads each key's block in a loop short enough for all the cache misses to overlap. It reads both
 * ends, as JavaScript cannot align a buffer, and stores to `out` only so that V8 keeps the reads.
 */
export function fetchBlocks(
  table: Table,
  { digests: h, size }: Batch,
  out: Uint8Array,
  at: number,
): void {
  for (let i = 0; i < size; i++) {
    const segment = segmentOf(table, h[(i << 2) | 3]);
    const start = blockOf(table, h[i << 2]) >>> 3;
    out[at + i] = segment.getUint8(start) | segment.getUint8(start | 63);
  }
}
