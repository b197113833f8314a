import { FilterFormatError } from "@bloomkit/core";
import { definitionOf, type Outline } from "@bloomkit/core/internal";
import {
  FilterNotFoundError,
  RedisBloomFilter,
  RedisCountingBloomFilter,
  RedisExpiringFilter,
} from "@bloomkit/redis";
import { USUAL } from "@bloomkit/tools/variants";
import { formatDuration } from "@bloomkit/tools/wording";
import { type Recipe, warnOfUnused } from "./recipe.js";
import type { Client } from "./redis-client.js";

const REMOTE_CLASSES = [RedisBloomFilter, RedisCountingBloomFilter];
type RemoteClass = (typeof REMOTE_CLASSES)[number];
export type RemoteFilter = RemoteClass["prototype"];

export const REMOTE_TYPES = REMOTE_CLASSES.map((Class) => definitionOf<Outline>(Class).name);

export const remoteType = (filter: RemoteFilter): string =>
  definitionOf<Outline>(filter.constructor).name;

export function remoteClass(type: string): RemoteClass {
  if (REMOTE_TYPES.includes(type)) return REMOTE_CLASSES[REMOTE_TYPES.indexOf(type)];
  throw new Error(`Redis holds ${REMOTE_TYPES.join(" and ")} filters, not ${type} ones`);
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

/** Opens a filter, or with a capacity makes it if need be. */
export async function openOrCreateRemote(
  client: Client,
  name: string,
  recipe: Recipe,
  defaultRate?: number,
): Promise<RemoteFilter> {
  const { type = USUAL.sized, capacity, errorRate = defaultRate, normalize } = recipe;
  try {
    const filter = await openRemote(client, name);
    warnOfUnused(name, remoteType(filter), filter, recipe);
    return filter;
  } catch (error) {
    if (!(error instanceof FilterNotFoundError)) throw error;
    if (capacity === undefined)
      throw new Error(`${error.message}: give --capacity to make it, or push one`);
    return remoteClass(type).create(client, name, { capacity, errorRate, normalize });
  }
}
