/** @module @bloomkit/expiring */

export { FilterFullError, whichHave } from "@bloomkit/core";
export * from "@bloomkit/exports";
export type { ExpiringFilterOptions } from "./expiring.js";
export { ExpiringFilter } from "./expiring-filter.js";
