/** @module @bloomkit/redis */

export {
  FilterFormatError,
  FilterFullError,
  type FilterOptions,
  IncompatibleFilterError,
  type Key,
  type Keys,
  lines,
  loadAny,
  type Normalization,
  type PackedKeys,
  streamLines,
} from "@bloomkit/core";
export type { CountingFilterOptions } from "@bloomkit/counters";
export type { RedisClient } from "./clients/driver.js";
export { ConnectionLostError, FilterLostError, FilterNotFoundError } from "./errors.js";
export type { RedisExpiringFilterOptions } from "./expiring/buckets.js";
export { RedisBloomFilter } from "./redis-bloom-filter.js";
export { RedisCountingBloomFilter } from "./redis-counting-bloom-filter.js";
export { RedisExpiringFilter } from "./redis-expiring-filter.js";
