/** @module @bloomkit/fuse */

export {
  FilterFormatError,
  type Key,
  type Keys,
  lines,
  loadAny,
  type Normalization,
  type PackedKeys,
  streamLines,
  whichHave,
} from "@bloomkit/core";
export type { FuseFilterOptions } from "./build.js";
export { FuseFilter } from "./fuse-filter.js";
