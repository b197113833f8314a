import { isIP } from "node:net";
import { type ConnectionOptions, checkServerIdentity } from "node:tls";
import { Cluster, Redis } from "ioredis";
import { about, neverPrint } from "../terminal/messages.js";

export type Client = Redis | Cluster;

const TIMEOUT_MS = 10_000;
const RECONNECTS = 10;

function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isPlain = url?.hostname && !url.search && !url.hash && /^\/?\d*$/.test(url.pathname);
  if (isPlain && /^rediss?:$/.test(url.protocol)) return url;
  throw new Error(
    "--redis must be a URL such as redis://host:6379/0, or rediss:// for TLS, with any special characters in its password percent-encoded",
  );
}

/** A first failure is final. Later it reconnects, as a server closes a connection that is idle. */
async function open<C extends Client>(
  make: (delayBefore: (attempt: number) => number | null) => C,
): Promise<C> {
  let wasOpen = false;
  const client = make((attempt) => (wasOpen && attempt <= RECONNECTS ? 50 * attempt : null));
  // `connect` only says that the connection closed; the first error event says why.
  let cause: unknown;
  client.on("error", (error) => {
    cause ??= error;
  });
  await client.connect().catch((error) => {
    cause ??= error;
  });
  wasOpen = cause === undefined;
  if (wasOpen) return client;
  client.disconnect();
  throw cause;
}

/** A cluster may name a node by its address, though its certificate has only the name in the URL. */
function tlsFor(host: string, urlHost: string): ConnectionOptions {
  return {
    servername: [host, urlHost].find((name) => !isIP(name)),
    checkServerIdentity: (_, certificate) =>
      checkServerIdentity(host, certificate) &&
      checkServerIdentity(isIP(host) ? urlHost : host, certificate),
  };
}

/** Every user may send HELLO, where INFO needs rights that many lack. */
async function isInCluster(server: Redis): Promise<boolean> {
  const greeting = await server.call("HELLO").catch((error: Error) => {
    if (/unknown command/.test(error.message)) return server.info("cluster");
    throw error;
  });
  return /"mode"[,:]"cluster"|cluster_enabled:1/.test(JSON.stringify(greeting));
}

/** Connects to a server, or to the whole cluster if the server is part of one. */
async function connect(url: URL): Promise<Client> {
  const urlHost = url.hostname.replace(/^\[|\]$/g, "");
  const nodeAt = (host: string, port: string): { host: string; port: number; tls?: object } => ({
    host,
    port: Number(port),
    tls: url.protocol === "rediss:" ? tlsFor(host, urlHost) : undefined,
  });
  const first = nodeAt(urlHost, url.port || "6379");
  const settings = {
    username: decodeURIComponent(url.username) || undefined,
    password: decodeURIComponent(url.password) || process.env.REDISCLI_AUTH,
    enableReadyCheck: false,
    connectTimeout: TIMEOUT_MS,
    commandTimeout: 2 * TIMEOUT_MS,
  };
  neverPrint(settings.password);
  const db = Number(url.pathname.slice(1));
  const server = await open(
    (retryStrategy) => new Redis({ ...first, ...settings, db, lazyConnect: true, retryStrategy }),
  );
  if (!(await isInCluster(server))) return server;
  server.disconnect();
  return open(
    (clusterRetryStrategy) =>
      new Cluster([first], {
        redisOptions: settings,
        slotsRefreshTimeout: TIMEOUT_MS,
        // Each node keeps its name, and gets TLS settings for that name.
        dnsLookup: (name, done) => done(null, name),
        natMap: (address) => nodeAt(address.replace(/:\d+$/, ""), address.replace(/.*:/, "")),
        enableReadyCheck: false,
        lazyConnect: true,
        clusterRetryStrategy,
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
