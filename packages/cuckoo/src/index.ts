/** @module @bloomkit/cuckoo */

export { FilterFullError, whichHave } from "@bloomkit/core";
export * from "@bloomkit/exports";
export type { CuckooFilterOptions } from "./cuckoo.js";
export { CuckooFilter } from "./cuckoo-filter.js";
