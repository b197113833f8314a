/** @module @bloomkit/fuse */

export {
  FilterFormatError,
  type Key,
  type Keys,
  lines,
  type Normalization,
  type PackedKeys,
  streamLines,
  whichHave,
} from "@bloomkit/core";
export { FuseFilter, type FuseFilterOptions } from "./fuse-filter.js";
