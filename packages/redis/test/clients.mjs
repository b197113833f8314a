import { Cluster, Redis } from "ioredis";
import { createClient, createCluster } from "redis";

const quiet = (client) => client.on("error", () => {});

/** Each gives a connected client for a server's URL. */
export const CLIENTS = {
  "node-redis": (url) => quiet(createClient({ url })).connect(),
  ioredis: async (url) => quiet(new Redis(url)),
  "ioredis with its odd settings": async (url) =>
    quiet(new Redis(url, { enableAutoPipelining: true, stringNumbers: true, keyPrefix: "app:" })),
  async "node-redis cluster"(url) {
    const cluster = quiet(createCluster({ rootNodes: [{ url }] }));
    await cluster.connect();
    return cluster;
  },
  "ioredis cluster": async (url) => quiet(new Cluster([url])),
};

export const close = (client) => (client.destroy ? client.destroy() : client.disconnect());
