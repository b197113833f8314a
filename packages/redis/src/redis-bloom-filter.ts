import {
  checkFilterOptions,
  type FilterOptions,
  plainVariant,
  STANDARD_MODEL,
} from "@bloomkit/core/internal";
import type { RedisClient } from "./client.js";
import { createEntry, openEntry, placeOf } from "./opening.js";
import { RedisFilter } from "./redis-filter.js";
import { type Source, upload } from "./transfer.js";

const STANDARD = /* @__PURE__ */ plainVariant("standard", STANDARD_MODEL);

/** A standard filter in Redis or Redis Cluster, shared by any number of processes. */
export class RedisBloomFilter extends RedisFilter {
  /** Makes the filter, or opens it if it exists with the same options. Other options are an error. */
  static async create(
    client: RedisClient,
    name: string,
    options: FilterOptions,
  ): Promise<RedisBloomFilter> {
    checkFilterOptions(options);
    const entry = await createEntry(placeOf(client, name), STANDARD, STANDARD_MODEL, options);
    return new RedisBloomFilter(entry, STANDARD);
  }

  /** Throws `FilterNotFoundError` if no filter has this name. */
  static async open(client: RedisClient, name: string): Promise<RedisBloomFilter> {
    return new RedisBloomFilter(await openEntry(placeOf(client, name), STANDARD), STANDARD);
  }

  /** Publishes a stored filter. Readers of the one it replaces switch over, and never see half of it. */
  static async upload(
    client: RedisClient,
    name: string,
    source: Source,
  ): Promise<RedisBloomFilter> {
    await upload(placeOf(client, name), STANDARD, source);
    return RedisBloomFilter.open(client, name);
  }
}
