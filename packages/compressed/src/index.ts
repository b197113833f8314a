/** @module @bloomkit/compressed */

export { IncompatibleFilterError, whichHave } from "@bloomkit/core";
export * from "@bloomkit/exports";
export type { CompressedBloomFilterOptions } from "./build.js";
export { CompressedBloomFilter } from "./compressed-bloom-filter.js";
