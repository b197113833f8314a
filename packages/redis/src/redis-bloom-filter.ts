// biome-ignore-all lint/complexity/noThisInStatic: these open whichever subclass they are called on.

import type { Batches } from "@bloomkit/builds";
import type { FilterOptions } from "@bloomkit/core";
import { FILTER_OPTIONS, type Outline } from "@bloomkit/core/internal";
import { checkByModel, STANDARD_MODEL, sizeByModel } from "@bloomkit/core/internal/sizing";
import { hasKey } from "@bloomkit/core/internal/storage";
import type { RedisClient } from "./clients/driver.js";
import type { RedisForm } from "./generation.js";
import { createEntry, openEntry } from "./opening.js";
import { Handover } from "./rebuild/handover.js";
import { type RebuildOptions, rebuild } from "./rebuild/rebuild.js";
import { RedisFilter } from "./redis-filter.js";
import { handleOn } from "./redis-handle.js";
import { type Source, upload } from "./upload.js";
import { cellsReadBy } from "./ways.js";

const STANDARD: RedisForm = {
  name: "standard",
  options: FILTER_OPTIONS,
  size: (options) => sizeByModel(STANDARD_MODEL, options),
  checkTable: (table) => checkByModel(table, STANDARD_MODEL),
  wayFor: ({ all, shape }) => (all.length > 1 ? new Handover(all) : cellsReadBy(hasKey, shape)),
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
   * Keys that are added meanwhile are dropped with the old filter, so use `rebuild` under writes.
   */
  static async upload(
    client: RedisClient,
    name: string,
    source: Source,
  ): Promise<RedisBloomFilter> {
    return handleOn(this, RedisBloomFilter, await upload(client, name, STANDARD, source));
  }

  /**
   * Makes the filter anew from its source of keys, at the same or another size, while clients go on adding and asking.
   * It then has the source's keys and those added since `settle` began, and forgets the rest. If it fails or is killed, the
   * filter stays right, and the next rebuild finishes the job.
   *
   * @param source - It is called once, after `settle`, and must only then start to read the keys.
   * @example
   * await exists.rebuild(() => allIdsInPages(), { capacity: 2_000_000 });
   */
  rebuild(
    source: () => Batches | PromiseLike<Batches>,
    options: RebuildOptions = {},
  ): Promise<void> {
    return rebuild(this.dispatcher, source, options);
  }
}
