/** @module @bloomkit/shifting */

export { type FilterOptions, IncompatibleFilterError, whichHave } from "@bloomkit/core";
export * from "@bloomkit/exports";
export type { Association } from "./association.js";
export { ShiftingAssociationFilter } from "./association-filter.js";
export type { BuiltFilterOptions } from "./build.js";
export type { MultiplicityFilterOptions } from "./multiplicity.js";
export { ShiftingMultiplicityFilter } from "./multiplicity-filter.js";
export { ShiftingBloomFilter } from "./shifting-bloom-filter.js";
