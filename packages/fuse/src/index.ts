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
export type { FuseFilterOptions } from "./build.js";
export { FuseFilter } from "./fuse-filter.js";
