export {
  FilterFormatError,
  IncompatibleFilterError,
  type Key,
  type Keys,
  lines,
  type Normalization,
  type PackedKeys,
} from "@bloomkit/core";
export { CountingBloomFilter, type CountingFilterOptions } from "./counting-bloom-filter.js";
