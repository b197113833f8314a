// biome-ignore-all lint/complexity/noThisInStatic: these open whichever subclass they are called on.

import type { FilterOptions } from "@bloomkit/core";
import { classOf, FILTER_OPTIONS, headerFor, type Outline } from "@bloomkit/core/internal";
import { checkByModel, STANDARD_MODEL, sizeByModel } from "@bloomkit/core/internal/sizing";
import type { Entry } from "./catalog.js";
import type { RedisClient } from "./clients/driver.js";
import { createEntry, openEntry, placeOf } from "./opening.js";
import { RedisFilter } from "./redis-filter.js";
import { handleOn } from "./redis-handle.js";
import { type Source, upload } from "./upload.js";

const STANDARD: Outline<FilterOptions> = {
  name: "standard",
  options: FILTER_OPTIONS,
  size: (options) => sizeByModel(STANDARD_MODEL, options),
  checkTable: (table) => checkByModel(table, STANDARD_MODEL),
};

function handle(caller: unknown, entry: Entry): RedisBloomFilter {
  return handleOn(classOf(caller, RedisBloomFilter), entry, STANDARD);
}

/** A standard filter in Redis or Redis Cluster, shared by any number of processes. */
export class RedisBloomFilter extends RedisFilter {
  protected static definition(): Outline {
    return STANDARD;
  }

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
    const header = headerFor(STANDARD, options);
    const entry = await createEntry(await placeOf(client, name), STANDARD, header);
    return handle(this, entry);
  }

  /**
   * Opens the filter of this name, whatever its options, through a connected node-redis or ioredis
   * client.
   *
   * @throws `FilterNotFoundError` if there is none.
   */
  static async open(client: RedisClient, name: string): Promise<RedisBloomFilter> {
    const entry = await openEntry(await placeOf(client, name), STANDARD);
    return handle(this, entry);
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
    return handle(this, await upload(client, name, STANDARD, source));
  }
}
