/** @module @bloomkit/cuckoo */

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
export type { CuckooFilterOptions } from "./cuckoo.js";
export { CuckooFilter } from "./cuckoo-filter.js";
