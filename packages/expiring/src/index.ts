/** @module @bloomkit/expiring */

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
export type { ExpiringFilterOptions } from "./expiring.js";
export { ExpiringFilter } from "./expiring-filter.js";
