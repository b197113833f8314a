import SHARED_KERNEL from "assembly:../assembly/blocks.shared.ts";
import KERNEL from "assembly:../assembly/blocks.ts";
import type { Membership } from "@bloomkit/core/internal";
import type { Answers, Batch, Rule } from "@bloomkit/core/internal/engine";
import {
  bitAt,
  nextDraw,
  reduce,
  segmentIndex,
  segmentOf,
  setBit,
  type Table,
} from "@bloomkit/core/internal/storage";
import { setSharedBit } from "./bits.js";
import { BLOCK_BITS } from "./blocked-model.js";

// The blocked probe rule. The first draw picks a block, and each later draw three bits inside it,
// from its top nine bits down. assembly/blocks.ts is the same rule.

const FIRST_SHIFT = 23;

/** The first bit of a key's block. */
const blockOf = (table: Table, h1: number): number => reduce(h1, table.scale) & -BLOCK_BITS;

/** Sets a key's bits. 1 if any was clear. */
function setBlock(table: Table, digests: Int32Array, at: number): number {
  const index = segmentIndex(table.segments, digests[at | 3]);
  const [segment, bytes] = [table.views[index], table.data[index]];
  const block = blockOf(table, digests[at]);
  let x = digests[at];
  let y = digests[at | 1];
  let fresh = 0;
  for (let probe = 0, shift = -1; probe < table.hashes; probe++, shift -= 9) {
    if (shift < 0) {
      x = nextDraw(x, y);
      y = (y + digests[at | 2]) | 0;
      shift = FIRST_SHIFT;
    }
    const position = block | ((x >>> shift) & 511);
    fresh |= table.shared ? setSharedBit(bytes, position) : setBit(segment, position);
  }
  return (0 - fresh) >>> 31;
}

/** 1 if all of a key's bits are set. */
function hasBlock(table: Table, digests: Int32Array, at: number): number {
  const segment = segmentOf(table, digests[at | 3]);
  const block = blockOf(table, digests[at]);
  let x = digests[at];
  let y = digests[at | 1];
  let all = 1;
  for (let probe = 0, shift = -1; probe < table.hashes; probe++, shift -= 9) {
    if (shift < 0) {
      if (all === 0) break;
      x = nextDraw(x, y);
      y = (y + digests[at | 2]) | 0;
      shift = FIRST_SHIFT;
    }
    all &= bitAt(segment, block | ((x >>> shift) & 511));
  }
  return all;
}

/**
 * Reads each key's block in a loop short enough for all the cache misses to overlap. It reads both
 * ends, as JavaScript cannot align a buffer, and stores to `out` only so that V8 keeps the reads.
 */
function prefetchBlocks(table: Table, { digests, size }: Batch, out: Answers, at: number): void {
  for (let i = 0; i < size; i++) {
    const segment = segmentOf(table, digests[(i << 2) | 3]);
    const start = blockOf(table, digests[i << 2]) >>> 3;
    out[at + i] = segment.getUint8(start) | segment.getUint8(start | 63);
  }
}

export const BLOCKS: Rule<Membership> = {
  probes: { add: setBlock, has: hasBlock },
  prefetch: prefetchBlocks,
  kernel: KERNEL,
  sharedKernel: SHARED_KERNEL,
};
