/** @module @bloomkit/redis */

export {
  type CountingFilterOptions,
  FilterFormatError,
  type FilterOptions,
  IncompatibleFilterError,
  type Key,
  type Keys,
  lines,
  type Normalization,
  type PackedKeys,
  streamLines,
} from "@bloomkit/core";
export type { RedisClient } from "./clients/driver.js";
export { ConnectionLostError, FilterLostError, FilterNotFoundError } from "./errors.js";
export { RedisBloomFilter } from "./redis-bloom-filter.js";
export { RedisCountingBloomFilter } from "./redis-counting-bloom-filter.js";
