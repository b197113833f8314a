/** @module @bloomkit/shifting */

export {
  FilterFormatError,
  type FilterOptions,
  IncompatibleFilterError,
  type Key,
  type Keys,
  lines,
  loadAny,
  type Normalization,
  type PackedKeys,
  streamLines,
  whichHave,
} from "@bloomkit/core";
export type { Association } from "./association.js";
export { ShiftingAssociationFilter } from "./association-filter.js";
export type { BuiltFilterOptions } from "./build.js";
export type { MultiplicityFilterOptions } from "./multiplicity.js";
export { ShiftingMultiplicityFilter } from "./multiplicity-filter.js";
export { ShiftingBloomFilter } from "./shifting-bloom-filter.js";
