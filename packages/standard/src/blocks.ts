import SHARED_KERNEL from "assembly:../assembly/blocks.shared.ts";
import KERNEL from "assembly:../assembly/blocks.ts";
import type { Membership } from "@bloomkit/core/internal";
import type { Answers, Batch, Rule } from "@bloomkit/core/internal/engine";
import {
  bytesAt,
  nextDraw,
  segmentIndex,
  segmentOf,
  setBit,
  type Table,
} from "@bloomkit/core/internal/storage";
import { setSharedBit } from "./bits.js";
import { blockOf, FIRST_SHIFT, hasBlock } from "./forms.js";

/** Sets a key's bits. 1 if any was clear. */
function setBlock(table: Table, digests: Int32Array, at: number): number {
  const segment = segmentOf(table, digests[at | 3]);
  const shared = table.shared && bytesAt(table, segmentIndex(table.segments, digests[at | 3]));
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
    fresh |= shared ? setSharedBit(shared, position) : setBit(segment, position);
  }
  return (0 - fresh) >>> 31;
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
