const quiet = (client) => client.on("error", () => {});

/** Each library is loaded on demand, as they take a second or two together. */
export const LIBRARIES = {
  "node-redis 4": () => import("redis-4"),
  "node-redis 5": () => import("redis-5"),
  "node-redis 6": () => import("redis"),
  "ioredis 5": () => import("ioredis-5"),
  "ioredis 6": () => import("ioredis"),
  iovalkey: () => import("iovalkey"),
};

export async function connected(client) {
  await quiet(client).connect();
  return client;
}

/** A connected client of a library, for one server. */
export async function single(library, url, options = {}) {
  const { createClient, Redis } = await LIBRARIES[library]();
  if (Redis) return connected(new Redis(url, { lazyConnect: true, ...options }));
  return connected(createClient({ url, ...options }));
}

/** The same, for the cluster that a server is part of. */
export async function cluster(library, url, options = {}) {
  const { createCluster, Cluster } = await LIBRARIES[library]();
  if (!Cluster) return connected(createCluster({ rootNodes: [{ url }], ...options }));
  // By default ioredis gives up on a node after a second, for which a busy machine can stall a test.
  const patient = { lazyConnect: true, slotsRefreshTimeout: 60_000 };
  return connected(new Cluster([url], { ...patient, ...options }));
}

/** The clients of the long suite. Each gives a connected client for a server's URL. */
export const CLIENTS = {
  "node-redis": (url) => single("node-redis 6", url),
  ioredis: (url) => single("ioredis 6", url),
  "ioredis with its odd settings": (url) =>
    single("ioredis 6", url, {
      enableAutoPipelining: true,
      stringNumbers: true,
      keyPrefix: "app:",
    }),
  "node-redis cluster": (url) => cluster("node-redis 6", url),
  "ioredis cluster": (url) => cluster("ioredis 6", url),
};

export async function close(client) {
  await (client.destroy
    ? client.destroy()
    : (client.options?.legacyMode ? client.v4 : client).disconnect());
}
