/** @module @bloomkit/guava */

export {
  FilterFormatError,
  IncompatibleFilterError,
  type Key,
  type Keys,
  lines,
  type PackedKeys,
} from "@bloomkit/core";
export type { Funnel } from "./funnels.js";
export { GuavaBloomFilter, type GuavaFilterOptions } from "./guava-bloom-filter.js";
