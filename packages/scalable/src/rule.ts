import KERNEL from "assembly:../assembly/stages.ts";
import type { Membership } from "@bloomkit/core/internal";
import type { Rule } from "@bloomkit/core/internal/engine";
import { MAX_TABLES } from "@bloomkit/core/internal/format";
import { type AskedTable, hasBits, setBits } from "@bloomkit/core/internal/storage";

// The scalable probe rule, over a run of stages. assembly/stages.ts is the same rule.

/** Stage i multiplies a key's first hash word by this to the power i, so its probes are its own. */
const STAGE_MULTIPLIER = 0x9e3779b1;
const STAGE_FACTORS = /* @__PURE__ */ (() => {
  const factors = new Int32Array(MAX_TABLES).fill(1);
  for (let i = 1; i < factors.length; i++) factors[i] = Math.imul(factors[i - 1], STAGE_MULTIPLIER);
  return factors;
})();

const firstDraw = (stage: AskedTable, h1: number): number =>
  Math.imul(h1, STAGE_FACTORS[stage.index]);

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
