/** @module @bloomkit/disk */

export {
  FilterFormatError,
  type Key,
  type Keys,
  lines,
  type Normalization,
  type PackedKeys,
  streamLines,
} from "@bloomkit/core";
export type { DiskFilter, OpenOptions } from "./asking/disk-filter.js";
export { openFilter } from "./open-filter.js";
export { type OpenUrlOptions, openUrl } from "./open-url.js";
export type { ByteSource } from "./reading/source.js";
