/** @module @bloomkit/scalable */

export { FilterFullError, whichHave } from "@bloomkit/core";
export * from "@bloomkit/exports";
export type { ScalableFilterOptions } from "./growth.js";
export { ScalableBloomFilter, type Stage } from "./scalable-bloom-filter.js";
