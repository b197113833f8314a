/** @module @bloomkit/guava */

export {
  FilterFormatError,
  IncompatibleFilterError,
  type Key,
  type Keys,
  lines,
  loadAny,
  type PackedKeys,
  streamLines,
  whichHave,
} from "@bloomkit/core";
export type { Funnel } from "./funnels.js";
export {
  GuavaBloomFilter,
  type GuavaFilterOptions,
  type GuavaLoadOptions,
} from "./guava-bloom-filter.js";
