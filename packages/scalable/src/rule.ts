import KERNEL from "assembly:../assembly/stages.ts";
import type { Membership } from "@bloomkit/core/internal";
import type { Rule } from "@bloomkit/core/internal/engine";
import { type AskedTable, hasBits, setBits } from "@bloomkit/core/internal/storage";
import { firstDraw } from "@bloomkit/stages";

// The scalable probe rule, over a run of stages. assembly/stages.ts is the same rule.

/** 1 if a key is in one of the first `count` stages. The newest is the largest, so it goes first. */
function inStages(
  stages: readonly AskedTable[],
  count: number,
  digests: Int32Array,
  at: number,
): number {
  for (let i = count - 1; i >= 0; i--) {
    if (hasBits(stages[i], firstDraw(stages[i], digests[at]), digests, at) === 1) return 1;
  }
  return 0;
}

export const STAGES: Rule<Membership> = {
  probes: {
    add(_, digests, at, stages) {
      const last = stages.length - 1;
      if (inStages(stages, last, digests, at) === 1) return 0;
      return setBits(stages[last], firstDraw(stages[last], digests[at]), digests, at);
    },
    has: (_, digests, at, stages) => inStages(stages, stages.length, digests, at),
  },
  kernel: KERNEL,
};
