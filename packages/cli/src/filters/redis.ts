import { FilterFormatError } from "@bloomkit/core";
import { definitionOf, type Outline } from "@bloomkit/core/internal";
import {
  FilterNotFoundError,
  RedisBloomFilter,
  RedisCountingBloomFilter,
  RedisExpiringFilter,
  RedisScalableBloomFilter,
} from "@bloomkit/redis";
import { USUAL } from "@bloomkit/tools/variants";
import { formatDuration } from "@bloomkit/tools/wording";
import { type Recipe, warnOfUnused } from "./recipe.js";
import type { Client } from "./redis-client.js";

const FIXED_CLASSES = [RedisBloomFilter, RedisCountingBloomFilter];
const REMOTE_CLASSES = [...FIXED_CLASSES, RedisScalableBloomFilter];
export type RemoteFilter = (typeof REMOTE_CLASSES)[number]["prototype"];

/** The types that have a capacity, and that a file can be pushed as. */
export const FIXED_TYPES = FIXED_CLASSES.map((Class) => definitionOf<Outline>(Class).name);

export const remoteType = (filter: RemoteFilter): string =>
  definitionOf<Outline>(filter.constructor).name;

export function fixedClass(type: string): (typeof FIXED_CLASSES)[number] {
  if (FIXED_TYPES.includes(type)) return FIXED_CLASSES[FIXED_TYPES.indexOf(type)];
  throw new Error(
    `Redis holds ${FIXED_TYPES.join(" and ")} filters, and ${USUAL.unsized} ones that are made there, not ${type} ${type === USUAL.unsized ? "files" : "ones"}`,
  );
}

export const isOtherVariant = (error: unknown): boolean =>
  error instanceof FilterFormatError && error.reason === "wrong-variant";

/** Opens a filter of whichever variant it is. */
export async function openRemote(client: Client, name: string): Promise<RemoteFilter> {
  for (const Class of REMOTE_CLASSES) {
    try {
      return await Class.open(client, name);
    } catch (error) {
      if (!isOtherVariant(error)) throw error;
    }
  }
  const { ttl } = await RedisExpiringFilter.open(client, name);
  throw new Error(
    `${name} is an expiring filter, which only dedupe can use, and with --within ${formatDuration(ttl)}`,
  );
}

/** Opens a filter, or makes it if the recipe is enough for that. What the recipe lacks may be in `defaults`. */
export async function openOrCreateRemote(
  client: Client,
  name: string,
  recipe: Recipe,
  defaults: Recipe = {},
): Promise<RemoteFilter> {
  const { type = USUAL.sized, capacity, errorRate, normalize } = { ...defaults, ...recipe };
  try {
    const filter = await openRemote(client, name);
    warnOfUnused(name, remoteType(filter), filter, recipe);
    return filter;
  } catch (error) {
    if (!(error instanceof FilterNotFoundError)) throw error;
    if (type === USUAL.unsized) {
      const options = { initialCapacity: capacity, errorRate, normalize };
      return RedisScalableBloomFilter.create(client, name, options);
    }
    const Class = fixedClass(type);
    if (capacity === undefined)
      throw new Error(
        `${error.message}: give --capacity to make it, or --type ${USUAL.unsized}, or push one`,
      );
    return Class.create(client, name, { capacity, errorRate, normalize });
  }
}
