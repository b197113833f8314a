/** @module @bloomkit/spatial */

export { IncompatibleFilterError, whichHave } from "@bloomkit/core";
export * from "@bloomkit/exports";
export type { SpatialFilterOptions } from "./spatial.js";
export { SpatialBloomFilter } from "./spatial-bloom-filter.js";
export type { AreaStatistics } from "./statistics.js";
