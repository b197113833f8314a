/** @module @bloomkit/scalable */

export {
  FilterFormatError,
  FilterFullError,
  type Key,
  type Keys,
  lines,
  loadAny,
  type Normalization,
  type PackedKeys,
  streamLines,
  whichHave,
} from "@bloomkit/core";
export type { ScalableFilterOptions } from "./growth.js";
export { ScalableBloomFilter, type Stage } from "./scalable-bloom-filter.js";
