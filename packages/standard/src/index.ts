export {
  FilterFormatError,
  type FilterOptions,
  IncompatibleFilterError,
  type Key,
  type Keys,
  lines,
  type Normalization,
  type PackedKeys,
  type Plan,
  plan,
} from "@bloomkit/core";
export { BloomFilter } from "./bloom-filter.js";
