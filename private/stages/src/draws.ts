import { MAX_TABLES } from "@bloomkit/core/internal/format";
import type { AskedTable } from "@bloomkit/core/internal/storage";

/** Stage i multiplies a key's first hash word by this to the power i, so its probes are its own. */
const STAGE_MULTIPLIER = 0x9e3779b1;
const STAGE_FACTORS = /* @__PURE__ */ (() => {
  const factors = new Int32Array(MAX_TABLES).fill(1);
  for (let i = 1; i < factors.length; i++) factors[i] = Math.imul(factors[i - 1], STAGE_MULTIPLIER);
  return factors;
})();

export const firstDraw = (stage: AskedTable, h1: number): number =>
  Math.imul(h1, STAGE_FACTORS[stage.index]);
