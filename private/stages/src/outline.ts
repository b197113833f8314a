import type { Outline } from "@bloomkit/core/internal";
import { damaged, MAX_TABLES } from "@bloomkit/core/internal/format";
import { checkErrorRate, checkMaxBytes } from "@bloomkit/core/internal/sizing";
import {
  checkGrowth,
  checkStage,
  checkTightening,
  firstStage,
  optionsOf,
  type ScalableFilterOptions,
} from "./growth.js";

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

/** The scalable filter, as far as it is the same in memory and in Redis. */
export const SCALABLE_OUTLINE: Outline<ScalableFilterOptions> = {
  name: "scalable",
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
};
