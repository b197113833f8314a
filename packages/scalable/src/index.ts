/** @module @bloomkit/scalable */

export { FilterFullError, whichHave } from "@bloomkit/core";
export * from "@bloomkit/exports";
export type { ScalableFilterOptions } from "@bloomkit/stages";
export { ScalableBloomFilter, type Stage } from "./scalable-bloom-filter.js";
