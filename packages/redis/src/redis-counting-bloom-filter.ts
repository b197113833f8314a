// biome-ignore-all lint/complexity/noThisInStatic: these open whichever subclass they are called on.

import type { Key, Keys } from "@bloomkit/core";
import type { Outline } from "@bloomkit/core/internal";
import {
  type CounterBits,
  type CountingFilterOptions,
  countingOutline,
  leastCell,
} from "@bloomkit/counters";
import type { RedisClient } from "./clients/driver.js";
import type { RedisForm } from "./generation.js";
import { createEntry, openEntry } from "./opening.js";
import { RedisFilter } from "./redis-filter.js";
import { handleOn } from "./redis-handle.js";
import { type Source, upload } from "./upload.js";
import { cellsReadBy } from "./ways.js";

const COUNTING: RedisForm = /* @__PURE__ */ (() => ({
  ...countingOutline(),
  wayFor: ({ shape }) => cellsReadBy(leastCell, shape),
}))();

/** A counting filter in Redis or Redis Cluster, so that shared keys can be deleted. */
export class RedisCountingBloomFilter extends RedisFilter {
  protected static definition(): Outline {
    return COUNTING;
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
    options: CountingFilterOptions,
  ): Promise<RedisCountingBloomFilter> {
    return handleOn(
      this,
      RedisCountingBloomFilter,
      await createEntry(client, name, COUNTING, options),
    );
  }

  /**
   * Opens the filter of this name, whatever its options, through a connected node-redis or ioredis
   * client.
   *
   * @throws `FilterNotFoundError` if there is none.
   */
  static async open(client: RedisClient, name: string): Promise<RedisCountingBloomFilter> {
    return handleOn(this, RedisCountingBloomFilter, await openEntry(client, name, COUNTING));
  }

  /**
   * Puts a saved `CountingBloomFilter` in Redis under this name, from its bytes or a web stream of them, in
   * place of any filter that is there. Readers switch to it once it is whole, and never see half of it.
   */
  static async upload(
    client: RedisClient,
    name: string,
    source: Source,
  ): Promise<RedisCountingBloomFilter> {
    return handleOn(this, RedisCountingBloomFilter, await upload(client, name, COUNTING, source));
  }

  /** The bits in each counter: 4, 8 or 16. */
  get counterBits(): CounterBits {
    return this.generation.shape.cellBits as CounterBits;
  }

  /** How often a key was added and not deleted. It may read high, never low, until a counter is full. */
  count(key: Key): Promise<number> {
    return this.one("count", key, Number);
  }

  /** What `count` gives for each of many keys, in their order, many to each command. */
  countEach(keys: Keys): Promise<Uint16Array> {
    return this.each("count", keys, Uint16Array, Infinity);
  }

  /**
   * Undoes one `add` of a key. Delete only keys that you added: deleting one that merely reads as
   * present makes other keys read as absent.
   *
   * @returns False, with nothing changed, if the key is certainly absent.
   */
  delete(key: Key): Promise<boolean> {
    return this.one("delete", key, Boolean);
  }

  /** Undoes one `add` of each key, as `delete` does, and gives how many were found and deleted. */
  deleteAll(keys: Keys): Promise<number> {
    return this.total("delete", keys);
  }
}
