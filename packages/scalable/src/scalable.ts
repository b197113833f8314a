import type { Definition } from "@bloomkit/core/internal";
import { nextStage, SCALABLE_OUTLINE, type ScalableFilterOptions } from "@bloomkit/stages";
import { mendCount } from "./recount.js";
import { STAGES } from "./rule.js";
import { ScalableState } from "./state.js";

export const SCALABLE: Definition<ScalableFilterOptions, ScalableState> & {
  nextTable: typeof nextStage;
} = /* @__PURE__ */ (() => ({
  ...SCALABLE_OUTLINE,
  can: ["add", "grow"],
  rule: STAGES,
  open: (header, options) => new ScalableState(SCALABLE, header, options),
  afterLoad: mendCount,
  traits: [
    "errorRate",
    "initialCapacity",
    "growth",
    "tightening",
    "capacity",
    "bits",
    "byteLength",
  ],
  nextTable: nextStage,
}))();
