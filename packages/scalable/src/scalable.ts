import type { Definition } from "@bloomkit/core/internal";
import { damaged, MAX_TABLES } from "@bloomkit/core/internal/format";
import { checkErrorRate, checkMaxBytes } from "@bloomkit/core/internal/sizing";
import {
  checkGrowth,
  checkStage,
  checkTightening,
  firstStage,
  nextStage,
  optionsOf,
  type ScalableFilterOptions,
} from "./growth.js";
import { mendCount } from "./recount.js";
import { STAGES } from "./rule.js";
import { ScalableState } from "./state.js";

/** Holds a stored parameter to the rule of the option that it came from. */
function asOption(check: (value: number) => void): (name: string, value: number) => void {
  return (_, value) => {
    try {
      check(value);
    } catch (error) {
      throw damaged(`in its header, ${(error as Error).message}`);
    }
  };
}

export const SCALABLE: Definition<ScalableFilterOptions, ScalableState> & {
  nextTable: typeof nextStage;
} = {
  name: "scalable",
  can: ["add", "grow"],
  options: [
    "errorRate",
    "initialCapacity",
    "growth",
    "tightening",
    "maxBytes",
    "seed",
    "normalize",
  ],
  size: firstStage,
  ownOptions: optionsOf,
  parameters: {
    errorRate: /* @__PURE__ */ asOption(checkErrorRate),
    growth: /* @__PURE__ */ asOption(checkGrowth),
    tightening: /* @__PURE__ */ asOption(checkTightening),
    maxBytes: /* @__PURE__ */ asOption(checkMaxBytes),
    // Its limit is the last stage's capacity, so it is checked with that stage.
    count() {},
  },
  mostTables: MAX_TABLES,
  checkTable: checkStage,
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
};
