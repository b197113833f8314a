import { refusal } from "@bloomkit/core/internal/checks";
import type { Driver, RedisClient } from "./driver.js";
import { type IoRedis, ioredisDriver } from "./ioredis.js";
import { isNodeRedis, type NodeRedis, nodeRedisDriver } from "./node-redis.js";

export function driverFor(client: RedisClient): Driver {
  if (typeof client?.sendCommand === "function") {
    if ("callBuffer" in client) return ioredisDriver(client as unknown as IoRedis);
    if (isNodeRedis(client)) return nodeRedisDriver(client as unknown as NodeRedis);
  }
  throw refusal("client", "a node-redis or ioredis client", client);
}
