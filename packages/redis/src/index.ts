/** @module @bloomkit/redis */

export { FilterFullError, type FilterOptions, IncompatibleFilterError } from "@bloomkit/core";
export type { CountingFilterOptions } from "@bloomkit/counters";
export * from "@bloomkit/exports";
export type { RedisClient } from "./clients/driver.js";
export { ConnectionLostError, FilterLostError, FilterNotFoundError } from "./errors.js";
export type { RedisExpiringFilterOptions } from "./expiring/buckets.js";
export type { RebuildOptions } from "./rebuild/rebuild.js";
export { RedisBloomFilter } from "./redis-bloom-filter.js";
export { RedisCountingBloomFilter } from "./redis-counting-bloom-filter.js";
export { RedisExpiringFilter } from "./redis-expiring-filter.js";
export { RedisScalableBloomFilter } from "./redis-scalable-bloom-filter.js";
export type { RedisScalableFilterOptions } from "./scalable/layout.js";
