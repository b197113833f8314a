import KERNEL from "assembly:../assembly/stages.ts";
import {
  hasBits,
  MAX_TABLES,
  type Membership,
  type Rule,
  setBits,
  type Table,
} from "@bloomkit/core/internal";

// The scalable probe rule, over a run of stages. assembly/stages.ts is the same rule.

/** Stage i multiplies a key's first hash word by this to the power i, so its probes are its own. */
const STAGE_MULTIPLIER = 0x9e3779b1;
const STAGE_FACTORS = /* @__PURE__ */ (() => {
  const factors = new Int32Array(MAX_TABLES + 1).fill(1);
  for (let i = 1; i < factors.length; i++) factors[i] = Math.imul(factors[i - 1], STAGE_MULTIPLIER);
  return factors;
})();

const firstDraw = (stage: Table, h1: number): number => Math.imul(h1, STAGE_FACTORS[stage.index]);

/** 1 if a key is in one of the first `count` stages. The newest is the largest, so it goes first. */
function inStages(stages: readonly Table[], count: number, h: Int32Array, w: number): number {
  for (let i = count - 1; i >= 0; i--) {
    if (hasBits(stages[i], firstDraw(stages[i], h[w]), h, w) === 1) return 1;
  }
  return 0;
}

export const STAGES: Rule<Membership> = {
  probes: {
    add(_, h, w, stages) {
      const last = stages.length - 1;
      if (inStages(stages, last, h, w) === 1) return 0;
      return setBits(stages[last], firstDraw(stages[last], h[w]), h, w);
    },
    has: (_, h, w, stages) => inStages(stages, stages.length, h, w),
  },
  kernel: KERNEL,
};
