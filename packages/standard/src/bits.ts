import { type AnyDefinition, FilterState, type Membership } from "@bloomkit/core/internal";
import { checkChoice } from "@bloomkit/core/internal/checks";
import { BITS_KERNEL, type CellOptions, type Rule } from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import {
  bytesAt,
  hasBits,
  hasKey,
  nextDraw,
  reduce,
  segmentIndex,
  setBits,
  type Table,
} from "@bloomkit/core/internal/storage";

/** Core's `setBits`, for a table that other threads write to. */
function setSharedBits(table: Table, digests: Int32Array, at: number): number {
  // Atomic writes wait for memory one by one. Plain reads fetch much of it at once, and spare a
  // known key the writes.
  if (hasBits(table, digests[at], digests, at)) return 0;
  const bytes = bytesAt(table, segmentIndex(table.segments, digests[at | 3]));
  let x = digests[at];
  let y = digests[at | 1];
  let fresh = 0;
  for (let probe = 0; probe < table.hashes; probe++) {
    fresh |= setSharedBit(bytes, reduce(x, table.scale));
    x = nextDraw(x, y);
    y = (y + digests[at | 2]) | 0;
  }
  return (0 - fresh) >>> 31;
}

/** Sets a bit that other threads may be setting too. Nonzero if this call was the one to set it. */
export function setSharedBit(bytes: Uint8Array, position: number): number {
  const mask = 1 << (position & 7);
  return bytes[position >>> 3] & mask ? 0 : mask & ~Atomics.or(bytes, position >>> 3, mask);
}

export const BITS: Rule<Membership> = {
  probes: {
    add: (table, digests, at) =>
      table.shared ? setSharedBits(table, digests, at) : setBits(table, digests[at], digests, at),
    has: hasKey,
  },
  kernel: BITS_KERNEL,
  sharedKernel: BITS_KERNEL,
};

/** The empty filter of a header, whose bits threads may share. */
export function openBits(
  definition: AnyDefinition,
  header: Header,
  options: CellOptions,
): FilterState<Membership> {
  const { shared = false } = options;
  checkChoice("shared", shared, [false, true]);
  return new FilterState(definition, header, options);
}
