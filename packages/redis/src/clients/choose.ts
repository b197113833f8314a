import { refusal } from "@bloomkit/core/internal/checks";
import type { Driver, RedisClient } from "./driver.js";
import { unusable } from "./driver.js";
import { type Glide, glideDriver } from "./glide.js";
import { type IoRedis, ioredisDriver } from "./ioredis.js";
import { isNodeRedis, type NodeRedis, nodeRedisDriver } from "./node-redis.js";

const has = (client: object, method: string): boolean =>
  typeof Reflect.get(Object(client), method) === "function";

export function driverFor(client: RedisClient): Driver {
  if (has(client, "sendCommand")) {
    if ("callBuffer" in client) return ioredisDriver(client as unknown as IoRedis);
    if (isNodeRedis(client)) return nodeRedisDriver(client as unknown as NodeRedis);
  }
  if (has(client, "customCommand")) return glideDriver(client as unknown as Glide);
  const remedy = "use node-redis, ioredis or valkey-glide";
  if (has(client, "send") && has(client, "getBuffer"))
    throw unusable("Bun's built-in one, whose send() corrupts binary replies", remedy);
  if (has(client, "multi") && has(client, "createScript"))
    throw unusable("@upstash/redis, whose commands carry only text", remedy);
  throw refusal("client", "a node-redis or ioredis client, or one of valkey-glide", client);
}
