/** @module @bloomkit/spatial */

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
export type { SpatialFilterOptions } from "./spatial.js";
export { SpatialBloomFilter } from "./spatial-bloom-filter.js";
export type { AreaStatistics } from "./statistics.js";
