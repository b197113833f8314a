/** @module @bloomkit/standard */

export {
  IncompatibleFilterError,
  type LoadOptions,
  type Plan,
  plan,
  whichHave,
} from "@bloomkit/core";
export * from "@bloomkit/exports";
export { BlockedBloomFilter } from "./blocked-bloom-filter.js";
export { BloomFilter } from "./bloom-filter.js";
export type { SharedHandle } from "./shareable-filter.js";
export type { BloomFilterOptions } from "./standard.js";
