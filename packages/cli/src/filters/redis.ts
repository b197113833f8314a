import { FilterFormatError } from "@bloomkit/core";
import { FilterNotFoundError, RedisBloomFilter, RedisCountingBloomFilter } from "@bloomkit/redis";
import { Cluster, Redis } from "ioredis";
import { about, neverPrint } from "../terminal/messages.js";
import { type Recipe, warnOfUnused } from "./variants.js";

export type Client = Redis | Cluster;
export type RemoteFilter = RedisBloomFilter | RedisCountingBloomFilter;

const REMOTE_CLASSES = { standard: RedisBloomFilter, counting: RedisCountingBloomFilter };

const TIMEOUT_MS = 10_000;

function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (
    url?.hostname &&
    /^rediss?:$/.test(url.protocol) &&
    /^\/?\d*$/.test(url.pathname) &&
    !url.search &&
    !url.hash
  )
    return url;
  throw new Error(
    "--redis must be a URL such as redis://host:6379/0, or rediss:// for TLS, with any special characters in its password percent-encoded",
  );
}

async function open<C extends Client>(client: C): Promise<C> {
  // `connect` only says that the connection closed; the first error event says why.
  let cause: unknown;
  client.on("error", (error) => {
    cause ??= error;
  });
  await client.connect().catch((error) => {
    cause ??= error;
  });
  if (cause === undefined) return client;
  client.disconnect();
  throw cause;
}

/** Connects to a server, or to the whole cluster if the server is part of one. */
async function connect(url: URL): Promise<Client> {
  const address = { host: url.hostname.replace(/^\[|\]$/g, ""), port: Number(url.port || 6379) };
  const settings = {
    username: decodeURIComponent(url.username) || undefined,
    password: decodeURIComponent(url.password) || process.env.REDISCLI_AUTH,
    tls: url.protocol === "rediss:" ? {} : undefined,
    connectTimeout: TIMEOUT_MS,
    commandTimeout: 2 * TIMEOUT_MS,
  };
  neverPrint(settings.password);
  const db = Number(url.pathname.slice(1));
  const server = await open(
    new Redis({ ...address, ...settings, db, lazyConnect: true, retryStrategy: null }),
  );
  if (!(await server.info("cluster")).includes("cluster_enabled:1")) return server;
  server.disconnect();
  return open(
    new Cluster([address], {
      redisOptions: settings,
      lazyConnect: true,
      clusterRetryStrategy: () => null,
    }),
  );
}

export async function withRedis<T>(
  address: string,
  work: (client: Client) => Promise<T>,
): Promise<T> {
  const url = parseUrl(address);
  const client = await about(`Redis at ${url.host}`, () => connect(url));
  try {
    return await work(client);
  } finally {
    client.disconnect();
  }
}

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
