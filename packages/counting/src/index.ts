/** @module @bloomkit/counting */

export { IncompatibleFilterError, whichHave } from "@bloomkit/core";
export type { CountingFilterOptions } from "@bloomkit/counters";
export * from "@bloomkit/exports";
export { CountingBloomFilter } from "./counting-bloom-filter.js";
