import { FilterFormatError } from "@bloomkit/core";
import { FilterNotFoundError, RedisBloomFilter, RedisCountingBloomFilter } from "@bloomkit/redis";
import type { Client } from "./redis-client.js";
import { type Recipe, warnOfUnused } from "./variants.js";

export type RemoteFilter = RedisBloomFilter | RedisCountingBloomFilter;

const REMOTE_CLASSES = { standard: RedisBloomFilter, counting: RedisCountingBloomFilter };

export async function openRemote(client: Client, name: string): Promise<RemoteFilter> {
  try {
    return await RedisBloomFilter.open(client, name);
  } catch (error) {
    if (!(error instanceof FilterFormatError && error.reason === "wrong-variant")) throw error;
    return RedisCountingBloomFilter.open(client, name);
  }
}

export function remoteClass(type: string): (typeof REMOTE_CLASSES)[keyof typeof REMOTE_CLASSES] {
  if (type === "standard" || type === "counting") return REMOTE_CLASSES[type];
  throw new Error(`Redis holds standard and counting filters, not ${type} ones`);
}

/** Opens a filter, or with a capacity makes it if need be. */
export async function openOrCreateRemote(
  client: Client,
  name: string,
  recipe: Recipe,
  defaultRate?: number,
): Promise<RemoteFilter> {
  const { type = "standard", capacity, errorRate = defaultRate, normalize } = recipe;
  try {
    const filter = await openRemote(client, name);
    warnOfUnused(
      name,
      filter instanceof RedisBloomFilter ? "standard" : "counting",
      filter,
      recipe,
    );
    return filter;
  } catch (error) {
    if (!(error instanceof FilterNotFoundError)) throw error;
    if (capacity === undefined)
      throw new Error(`${error.message}: give --capacity to make it, or push one`);
    return remoteClass(type).create(client, name, { capacity, errorRate, normalize });
  }
}
