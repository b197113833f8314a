import KERNEL from "assembly:../assembly/entries.ts";
import { type Membership, REFUSED, type Rule, spotOf } from "@bloomkit/core/internal";

// An entry for each add, with no tag. assembly/entries.ts is the same rule.

export type Cuckoo = Membership | "remove";

export const ENTRIES: Rule<Cuckoo> = {
  probes: {
    add(table, h, w) {
      const spot = spotOf(table, h, w, 0);
      const isNew = spot.find() < 0;
      const cell = spot.makeRoom();
      if (cell < 0) return REFUSED;
      spot.write(cell, 0);
      return Number(isNew);
    },
    has: (table, h, w) => Number(spotOf(table, h, w, 0).find() >= 0),
    remove(table, h, w) {
      const spot = spotOf(table, h, w, 0);
      const cell = spot.find();
      if (cell >= 0) spot.erase(cell);
      return Number(cell >= 0);
    },
  },
  kernel: KERNEL,
};
