import { type Definition, FilterState } from "@bloomkit/core/internal";
import {
  type CountingFilterOptions,
  cellMax,
  combineCells,
  countingOutline,
} from "@bloomkit/counters";
import { COUNTERS, type Counting } from "./counters.js";

export const COUNTING: Definition<
  CountingFilterOptions,
  FilterState<Counting>
> = /* @__PURE__ */ (() => ({
  ...countingOutline(),
  can: ["add", "delete", "merge"],
  rule: COUNTERS,
  open: (header, options) => new FilterState(COUNTING, header, options),
  traits: ["counterBits", "bits", "hashes", "segments"],
  merge(target, source) {
    const max = cellMax(target.cellBits);
    combineCells(target, source, (ours, theirs) => Math.min(ours + theirs, max));
  },
}))();
