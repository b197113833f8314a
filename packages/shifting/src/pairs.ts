import KERNEL from "assembly:../assembly/pairs.ts";
import type { Membership } from "@bloomkit/core/internal";
import type { Rule } from "@bloomkit/core/internal/engine";
import {
  type AskedTable,
  limbAt,
  nextDraw,
  reduce,
  segmentOf,
  type Table,
} from "@bloomkit/core/internal/storage";
import { choice, MAX_OFFSET, WINDOW } from "./windows.js";

// The shifting membership rule: each of `hashes / 2` positions stands for its own bit and for the one
// at the key's offset from it. assembly/pairs.ts is the same rule.

/** The two bits of a window that a key uses. */
const pairOf = (h4: number): number => 1 | (2 << choice(h4, MAX_OFFSET));

/** Sets a key's pairs. 1 if any bit was clear. */
function setPairs(table: Table, digests: Int32Array, at: number): number {
  const segment = segmentOf(table, digests[at | 3]);
  const pair = pairOf(digests[at | 3]);
  let x = digests[at];
  let y = digests[at | 1];
  let fresh = 0;
  for (let probe = 1; 2 * probe <= table.hashes; probe++) {
    const position = reduce(x, table.scale);
    const word = segment.getInt32(position >>> 3, true);
    const marked = word | (pair << (position & 7));
    segment.setInt32(position >>> 3, marked, true);
    fresh |= word ^ marked;
    x = nextDraw(x, y);
    y = (y + digests[at | 2]) | 0;
  }
  return (fresh | (0 - fresh)) >>> 31;
}

/** 1 if all of a key's pairs are set. After two pairs, 15 outsiders in 16 are known. */
function hasPairs(table: AskedTable, digests: Int32Array, at: number): number {
  const segment = segmentOf(table, digests[at | 3]);
  const pair = pairOf(digests[at | 3]);
  let x = digests[at];
  let y = digests[at | 1];
  let found = pair;
  for (let probe = 1; 2 * probe <= table.hashes; probe++) {
    found &= limbAt(segment, reduce(x, table.scale), WINDOW);
    if ((probe & 1) === 0 && found !== pair) break;
    x = nextDraw(x, y);
    y = (y + digests[at | 2]) | 0;
  }
  return ((found ^ pair) - 1) >>> 31;
}

export const PAIRS: Rule<Membership> = { probes: { add: setPairs, has: hasPairs }, kernel: KERNEL };
