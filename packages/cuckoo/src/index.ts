/** @module @bloomkit/cuckoo */

export {
  FilterFormatError,
  FilterFullError,
  type Key,
  type Keys,
  lines,
  type Normalization,
  type PackedKeys,
  streamLines,
  whichHave,
} from "@bloomkit/core";
export { CuckooFilter, type CuckooFilterOptions } from "./cuckoo-filter.js";
