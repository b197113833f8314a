/** @module @bloomkit/fuse */

export { whichHave } from "@bloomkit/core";
export * from "@bloomkit/exports";
export type { FuseFilterOptions } from "./build.js";
export { FuseFilter } from "./fuse-filter.js";
