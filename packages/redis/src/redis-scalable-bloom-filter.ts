// biome-ignore-all lint/complexity/noThisInStatic: these open whichever subclass they are called on.

import type { Outline } from "@bloomkit/core/internal";
import { storedLength } from "@bloomkit/core/internal/format";
import { ERROR_RATE, GROWTH } from "@bloomkit/stages";
import type { Entry } from "./catalog.js";
import type { RedisClient } from "./clients/driver.js";
import { DownloadableFilter, type StoredView } from "./downloadable-filter.js";
import type { Generation, RedisForm } from "./generation.js";
import { createEntry, openEntry } from "./opening.js";
import { handleOn } from "./redis-handle.js";
import { Growing } from "./scalable/growing.js";
import { headsOf, survey } from "./scalable/heads.js";
import { GROWING_OUTLINE, type RedisScalableFilterOptions, stagesIn } from "./scalable/layout.js";
import { estimatesOf, fileHeaderOf, storedViewOf } from "./scalable/whole.js";
import type { Estimates } from "./statistics.js";

const SCALABLE: RedisForm = /* @__PURE__ */ (() => ({
  ...GROWING_OUTLINE,
  wayFor: (generation) => new Growing(generation),
}))();

/** Learns how far the filter has grown. One with a lost segment must still open, so that it can be dropped. */
async function surveyed(entry: Entry): Promise<Entry> {
  await survey(entry.generation).catch(() => {});
  return entry;
}

/**
 * A filter in Redis or Redis Cluster for when the number of keys is unknown. It grows as keys arrive, and keeps its
 * error rate. An add throws `FilterFullError` only at its `capacity`, or when the server has no memory.
 *
 * @example
 * const seen = await RedisScalableBloomFilter.create(client, "crawl", { errorRate: 1e-6 });
 * if (await seen.add(url)) crawl(url);
 */
export class RedisScalableBloomFilter extends DownloadableFilter {
  protected static definition(): Outline {
    return SCALABLE;
  }

  /**
   * Makes an empty filter of this name, or opens the one that exists, so every process can call it at
   * start-up. `client` is a connected client, which stays yours to close.
   *
   * @throws `IncompatibleFilterError` if the filter exists with other options.
   */
  static async create(
    client: RedisClient,
    name: string,
    options: RedisScalableFilterOptions = {},
  ): Promise<RedisScalableBloomFilter> {
    const entry = await createEntry(client, name, SCALABLE, options);
    return handleOn(this, RedisScalableBloomFilter, await surveyed(entry));
  }

  /**
   * Opens the filter of this name, whatever its options.
   *
   * @throws `FilterNotFoundError` if there is none.
   */
  static async open(client: RedisClient, name: string): Promise<RedisScalableBloomFilter> {
    const entry = await openEntry(client, name, SCALABLE);
    return handleOn(this, RedisScalableBloomFilter, await surveyed(entry));
  }

  /** About how many distinct keys it can grow to hold. More `segments` raise that. */
  override get capacity(): number {
    return (
      this.segments *
      stagesIn(this.generation.header).reduce((sum, { capacity }) => sum + capacity, 0)
    );
  }

  /** The highest expected share of absent keys that read as present, however large it grows. */
  override get errorRate(): number {
    return this.generation.header.parameters[ERROR_RATE];
  }

  /** About how many keys the first stage holds. */
  get initialCapacity(): number {
    return this.generation.shape.capacity;
  }

  /** Each new stage holds this many times the keys of the one before. */
  get growth(): number {
    return this.generation.header.parameters[GROWTH];
  }

  /** The length of `toBytes()`, as far as this handle has seen the filter grow. `verify()` brings it up to date. */
  override get byteLength(): number {
    const { tables, parameters } = fileHeaderOf(this.generation.header, headsOf(this.generation));
    return storedLength(tables, parameters.length);
  }

  protected override check(generation: Generation): Promise<unknown> {
    return survey(generation);
  }

  protected override get whenFull(): string {
    return `, as it has grown to its limit of about ${this.capacity} keys: make one with more segments, or a larger initialCapacity or growth`;
  }

  protected async estimate(generation: Generation): Promise<Estimates> {
    return estimatesOf(generation.header, await survey(generation));
  }

  protected async storedView(generation: Generation): Promise<StoredView> {
    return storedViewOf(generation, await survey(generation));
  }
}
