import KERNEL from "assembly:../assembly/entries.ts";
import { bucketsOf, REFUSED } from "@bloomkit/buckets";
import type { Membership } from "@bloomkit/core/internal";
import type { Rule } from "@bloomkit/core/internal/engine";

// An entry for each add, with no tag. assembly/entries.ts is the same rule.

export type Cuckoo = Membership | "remove";

export const ENTRIES: Rule<Cuckoo> = {
  probes: {
    add(table, digests, at) {
      const pair = bucketsOf(table, digests, at, 0);
      const isNew = pair.find() < 0;
      const cell = pair.makeRoom();
      if (cell < 0) return REFUSED;
      pair.write(cell, 0);
      return Number(isNew);
    },
    has: (table, digests, at) => Number(bucketsOf(table, digests, at, 0).find() >= 0),
    remove(table, digests, at) {
      const pair = bucketsOf(table, digests, at, 0);
      const cell = pair.find();
      if (cell >= 0) pair.erase(cell);
      return Number(cell >= 0);
    },
  },
  kernel: KERNEL,
};
