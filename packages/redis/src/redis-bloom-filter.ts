// biome-ignore-all lint/complexity/noThisInStatic: these open whichever subclass they are called on.

import type { FilterOptions } from "@bloomkit/core";
import { FILTER_OPTIONS, type Outline } from "@bloomkit/core/internal";
import { checkByModel, STANDARD_MODEL, sizeByModel } from "@bloomkit/core/internal/sizing";
import { hasKey } from "@bloomkit/core/internal/storage";
import type { RedisClient } from "./clients/driver.js";
import { cellsReadBy, type RedisForm } from "./form.js";
import { createEntry, openEntry } from "./opening.js";
import { RedisFilter } from "./redis-filter.js";
import { handleOn } from "./redis-handle.js";
import { type Source, upload } from "./upload.js";

const STANDARD: RedisForm = {
  name: "standard",
  options: FILTER_OPTIONS,
  size: (options) => sizeByModel(STANDARD_MODEL, options),
  checkTable: (table) => checkByModel(table, STANDARD_MODEL),
  locator: /* @__PURE__ */ cellsReadBy(hasKey),
};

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
    return handleOn(this, RedisBloomFilter, await createEntry(client, name, STANDARD, options));
  }

  /**
   * Opens the filter of this name, whatever its options, through a connected node-redis or ioredis
   * client.
   *
   * @throws `FilterNotFoundError` if there is none.
   */
  static async open(client: RedisClient, name: string): Promise<RedisBloomFilter> {
    return handleOn(this, RedisBloomFilter, await openEntry(client, name, STANDARD));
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
    return handleOn(this, RedisBloomFilter, await upload(client, name, STANDARD, source));
  }
}
