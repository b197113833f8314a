// biome-ignore-all lint/complexity/noThisInStatic: these open whichever subclass they are called on.
import type { FilterOptions } from "@bloomkit/core";
import { checkFilterOptions, classOf, plainVariant, STANDARD_MODEL } from "@bloomkit/core/internal";
import type { RedisClient } from "./clients/driver.js";
import { createEntry, openEntry, placeOf } from "./opening.js";
import { handleOn, RedisFilter } from "./redis-filter.js";
import { type Source, upload } from "./upload.js";

const STANDARD = /* @__PURE__ */ plainVariant("standard", STANDARD_MODEL);

/** A standard filter in Redis or Redis Cluster, shared by any number of processes. */
export class RedisBloomFilter extends RedisFilter {
  /**
   * Makes an empty filter of this name, or opens the one that exists, so every process can call it at
   * start-up. `client` is a connected node-redis or ioredis client, which stays yours to close.
   *
   * @throws `IncompatibleFilterError` if the filter exists with other options.
   */
  static async create(
    client: RedisClient,
    name: string,
    options: FilterOptions,
  ): Promise<RedisBloomFilter> {
    checkFilterOptions(options);
    const entry = await createEntry(await placeOf(client, name), STANDARD, STANDARD_MODEL, options);
    return handleOn(classOf(this, RedisBloomFilter), entry, STANDARD);
  }

  /**
   * Opens the filter of this name, whatever its options, through a connected node-redis or ioredis
   * client.
   *
   * @throws `FilterNotFoundError` if there is none.
   */
  static async open(client: RedisClient, name: string): Promise<RedisBloomFilter> {
    const entry = await openEntry(await placeOf(client, name), STANDARD);
    return handleOn(classOf(this, RedisBloomFilter), entry, STANDARD);
  }

  /**
   * Puts a saved `BloomFilter` in Redis under this name, from its bytes or a web stream of them, in
   * place of any filter that is there. Readers switch to it once it is whole, and never see half of it.
   */
  static async upload(
    client: RedisClient,
    name: string,
    source: Source,
  ): Promise<RedisBloomFilter> {
    const place = await placeOf(client, name);
    await upload(place, STANDARD, source);
    return handleOn(classOf(this, RedisBloomFilter), await openEntry(place, STANDARD), STANDARD);
  }
}
