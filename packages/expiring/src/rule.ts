import KERNEL from "assembly:../assembly/stamps.ts";
import { bucketsOf, REFUSED } from "@bloomkit/buckets";
import type { Membership } from "@bloomkit/core/internal";
import type { Rule } from "@bloomkit/core/internal/engine";
import {
  fieldAt,
  segmentOf,
  setField,
  type Table,
  trailerAt,
} from "@bloomkit/core/internal/storage";
import { TAG_BITS, TAG_MASK } from "./tags.js";

// One entry for each live key. A sweep takes entries away as they expire, so a query need not look at
// tags. Each segment's trailer starts with the present tag. assembly/stamps.ts is the same rule.

export type Stamping = Membership | "isCurrent";

const presentTag = (table: Table, h4: number): number =>
  segmentOf(table, h4).getUint8(trailerAt(table));

export const STAMPS: Rule<Stamping> = {
  probes: {
    /** 0 if it renewed the key's entry, and 1 if it made one. */
    add(table, digests, at) {
      const pair = bucketsOf(table, digests, at, TAG_BITS);
      const found = pair.find();
      const cell = found < 0 ? pair.makeRoom() : found;
      if (cell < 0) return REFUSED;
      pair.write(cell, presentTag(table, digests[at | 3]));
      return Number(found < 0);
    },
    has: (table, digests, at) => Number(bucketsOf(table, digests, at, TAG_BITS).find() >= 0),
    /** 1 if the key has an entry of the present step, which an add would leave as it is. */
    isCurrent(table, digests, at) {
      const cell = bucketsOf(table, digests, at, TAG_BITS).find();
      if (cell < 0) return 0;
      const entry = fieldAt(segmentOf(table, digests[at | 3]), cell, table.cellBits);
      return Number((entry & TAG_MASK) === presentTag(table, digests[at | 3]));
    },
  },
  kernel: KERNEL,
};

/** The tags of `steps` steps from step `oldest` on, as one number. */
export const rangeOf = (oldest: number, steps: number): number =>
  (steps << TAG_BITS) | (oldest & TAG_MASK);

export const isInRange = (tag: number, range: number): boolean =>
  (((tag & TAG_MASK) - range) & TAG_MASK) < range >> TAG_BITS;

/** Takes away a segment's entries whose tags are in a range, and gives how many there were. */
export function sweep({ cells, cellBits }: Table, segment: DataView, range: number): number {
  let removed = 0;
  for (let cell = 0; cell < cells; cell++) {
    const entry = fieldAt(segment, cell, cellBits);
    if (entry === 0 || !isInRange(entry, range)) continue;
    removed += Number(entry > TAG_MASK);
    setField(segment, cell, cellBits, 0);
  }
  return removed;
}
