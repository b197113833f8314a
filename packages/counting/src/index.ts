/** @module @bloomkit/counting */

export {
  FilterFormatError,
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
export type { CountingFilterOptions } from "@bloomkit/counters";
export { CountingBloomFilter } from "./counting-bloom-filter.js";
