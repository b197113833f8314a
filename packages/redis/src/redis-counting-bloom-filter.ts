import {
  COUNTER_WIDTHS,
  type CounterBits,
  type CountingFilterOptions,
  checkFilterOptions,
  counterModel,
  type Key,
  type Keys,
  plainVariant,
} from "@bloomkit/core/internal";
import type { RedisClient } from "./client.js";
import { createEntry, openEntry, placeOf } from "./opening.js";
import { RedisFilter } from "./redis-filter.js";
import { type Source, upload } from "./transfer.js";

const COUNTING = /* @__PURE__ */ (() =>
  plainVariant("counting", ...COUNTER_WIDTHS.map(counterModel)))();

/** A counting filter in Redis or Redis Cluster, so that shared keys can be deleted. */
export class RedisCountingBloomFilter extends RedisFilter {
  /** Makes the filter, or opens it if it exists with the same options. Other options are an error. */
  static async create(
    client: RedisClient,
    name: string,
    options: CountingFilterOptions,
  ): Promise<RedisCountingBloomFilter> {
    checkFilterOptions(options, "counterBits");
    const entry = await createEntry(
      placeOf(client, name),
      COUNTING,
      counterModel(options.counterBits),
      options,
    );
    return new RedisCountingBloomFilter(entry, COUNTING);
  }

  /** Throws `FilterNotFoundError` if no filter has this name. */
  static async open(client: RedisClient, name: string): Promise<RedisCountingBloomFilter> {
    return new RedisCountingBloomFilter(await openEntry(placeOf(client, name), COUNTING), COUNTING);
  }

  /** Publishes a stored filter. Readers of the one it replaces switch over, and never see half of it. */
  static async upload(
    client: RedisClient,
    name: string,
    source: Source,
  ): Promise<RedisCountingBloomFilter> {
    await upload(placeOf(client, name), COUNTING, source);
    return RedisCountingBloomFilter.open(client, name);
  }

  get counterBits(): CounterBits {
    return this.generation.shape.cellBits as CounterBits;
  }

  /** How often a key was added and not deleted. It may read high, never low, until a counter is full. */
  count(key: Key): Promise<number> {
    return this.one("count", key);
  }

  countEach(keys: Keys): Promise<Uint16Array> {
    return this.each("count", keys, Uint16Array, Infinity);
  }

  /** Undoes one `add`. False, with no change, if the key is certainly absent. Delete only keys you added. */
  async delete(key: Key): Promise<boolean> {
    return (await this.one("delete", key)) === 1;
  }

  /** Deletes every key, and returns how many `delete` would have returned true for. */
  deleteAll(keys: Keys): Promise<number> {
    return this.total("delete", keys);
  }
}
