/** @module @bloomkit/standard */

export {
  FilterFormatError,
  IncompatibleFilterError,
  type Key,
  type Keys,
  type LoadOptions,
  lines,
  loadAny,
  type Normalization,
  type PackedKeys,
  type Plan,
  plan,
  streamLines,
  whichHave,
} from "@bloomkit/core";
export { BlockedBloomFilter } from "./blocked-bloom-filter.js";
export { BloomFilter } from "./bloom-filter.js";
export type { SharedHandle } from "./shareable-filter.js";
export type { BloomFilterOptions } from "./standard.js";
