// biome-ignore-all lint/complexity/noThisInStatic: these open whichever subclass they are called on.

import type { RedisClient } from "./clients/driver.js";
import {
  EXPIRING_OUTLINE,
  locate,
  packed,
  type RedisExpiringFilterOptions,
} from "./expiring/buckets.js";
import { ASK, CHANGE } from "./expiring/scripts.js";
import type { RedisForm } from "./generation.js";
import { createEntry, openEntry } from "./opening.js";
import { handleOn, RedisHandle } from "./redis-handle.js";

const EXPIRING: RedisForm = /* @__PURE__ */ (() => ({
  ...EXPIRING_OUTLINE,
  wayFor:
    ({ header }) =>
    (digests, at, out) =>
      locate(header, digests, at, out),
  scripted: {
    ask: ASK,
    change: CHANGE,
    argumentsOf: ({ parameters: [ttl, printBytes] }, numbers, letters) => [
      String(printBytes),
      String(ttl),
      packed(numbers),
      letters,
    ],
  },
}))();

/**
 * A filter in Redis that answers "has any of our machines seen this lately?". A key is found for at least
 * `ttl` after its last `add`, and is gone by 1.125 times that, by the server's clock. An add that finds no
 * room throws `FilterFullError`: no key is ever forgotten early.
 *
 * @example
 * const recent = await RedisExpiringFilter.create(client, "orders", { capacity: 1e6, ttl: 3_600_000 });
 * if (await recent.add(order.id)) handle(order);
 */
export class RedisExpiringFilter extends RedisHandle {
  /**
   * Makes an empty filter of this name, or opens the one that exists, so every process can call it at
   * start-up. `client` is a connected client, which stays yours to close.
   *
   * @throws `IncompatibleFilterError` if the filter exists with other options.
   */
  static async create(
    client: RedisClient,
    name: string,
    options: RedisExpiringFilterOptions,
  ): Promise<RedisExpiringFilter> {
    return handleOn(this, RedisExpiringFilter, await createEntry(client, name, EXPIRING, options));
  }

  /**
   * Opens the filter of this name, whatever its options.
   *
   * @throws `FilterNotFoundError` if there is none.
   */
  static async open(client: RedisClient, name: string): Promise<RedisExpiringFilter> {
    return handleOn(this, RedisExpiringFilter, await openEntry(client, name, EXPIRING));
  }

  /** For how many milliseconds a key is found after its last `add`, at the least. */
  get ttl(): number {
    return this.generation.header.parameters[0];
  }
}
