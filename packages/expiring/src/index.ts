/** @module @bloomkit/expiring */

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
export { ExpiringFilter, type ExpiringFilterOptions } from "./expiring-filter.js";
