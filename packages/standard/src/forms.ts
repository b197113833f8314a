import type { QueryForm } from "@bloomkit/core/internal/format";
import { checkByModel } from "@bloomkit/core/internal/sizing";
import {
  type AskedTable,
  bitAt,
  hasKey,
  nextDraw,
  reduce,
  segmentOf,
} from "@bloomkit/core/internal/storage";

// The blocked probe rule. The first draw picks a block, and each later draw three bits inside it,
// from its top nine bits down. assembly/blocks.ts is the same rule.

export const BLOCK_BITS = 512;
export const FIRST_SHIFT = 23;

/** The first bit of a key's block. */
export const blockOf = (table: AskedTable, h1: number): number =>
  reduce(h1, table.scale) & -BLOCK_BITS;

/** 1 if all of a key's bits are set. */
export function hasBlock(table: AskedTable, digests: Int32Array, at: number): number {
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

export const STANDARD_FORM: QueryForm = {
  name: "standard",
  checkTable: (table) => checkByModel(table),
  has: hasKey,
};

export const BLOCKED_FORM: QueryForm = {
  name: "blocked",
  checkTable: (table) => checkByModel(table, { cellStep: BLOCK_BITS }),
  has: hasBlock,
};
