import { once } from "node:events";
import { connect, createServer } from "node:net";
import { FilterLostError, RedisBloomFilter, RedisCountingBloomFilter } from "@bloomkit/redis";
import { describeWith, ones, series } from "@bloomkit/testkit";
import { hasRedis, RedisServer, until } from "@bloomkit/testkit/redis-server";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLIENTS, close } from "./clients.mjs";

const OPTIONS = { capacity: 1000, errorRate: 1e-6, segments: 3 };
const KEYS = series("k", 500);

async function serve(...settings) {
  const server = await RedisServer.start(...settings);
  onTestFinished(() => server.stop());
  return server;
}

/** A relay to a real server, which can lose the next reply and the connection with it. */
async function faultyLink(server) {
  const link = { losesNextReply: false };
  const relay = createServer((near) => {
    const far = connect(server.port, "127.0.0.1");
    for (const socket of [near, far])
      socket.on("error", () => {}).on("close", () => [near, far].map((end) => end.destroy()));
    near.pipe(far);
    far.on("data", (reply) => {
      if (link.losesNextReply) near.destroy();
      else near.write(reply);
      link.losesNextReply = false;
    });
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void relay.close());
  return Object.assign(link, { url: `redis://127.0.0.1:${relay.address().port}` });
}

describeWith("redis-server", hasRedis(), "Redis failing", () => {
  describe.each(["node-redis", "ioredis"])("under %s", (kind) => {
    async function clientOf({ url }) {
      const client = await CLIENTS[kind](url);
      onTestFinished(() => close(client));
      return client;
    }
    const reconnected = (client) =>
      until(() => client.ping().then(Boolean, () => false), "the client to reconnect");

    test.each([
      ["with", ["--appendonly", "yes", "--appendfsync", "always"]],
      ["without", []],
    ])("a crash %s persistence never gives a false negative", async (persistence, settings) => {
      const server = await serve(...settings);
      const client = await clientOf(server);
      const filter = await RedisBloomFilter.create(client, "f", OPTIONS);
      await filter.addAll(KEYS);
      await server.kill();
      await server.resume();
      await reconnected(client);
      if (persistence === "with") expect(ones(await filter.hasEach(KEYS))).toBe(KEYS.length);
      else await expect(filter.has(KEYS[0])).rejects.toThrow(FilterLostError);
    });

    test("a lost connection rejects calls, and a rejected write never lands later", async () => {
      const server = await serve("--appendonly", "yes", "--appendfsync", "always");
      const client = await clientOf(server);
      const filter = await RedisCountingBloomFilter.create(client, "f", OPTIONS);
      await filter.add("a");
      await server.kill();
      await until(() => !(client.isReady ?? client.status === "ready"), "the client to notice");
      const calls = [filter.has("a"), filter.delete("a"), ...KEYS.map((key) => filter.add(key))];
      const outcomes = await Promise.allSettled(calls);
      expect(new Set(outcomes.map(({ reason }) => reason?.code))).toEqual(
        new Set(["ERR_REDIS_CONNECTION_LOST"]),
      );
      await server.resume();
      await reconnected(client);
      expect([await filter.count("a"), ones(await filter.hasEach(KEYS))]).toEqual([1, 0]);
    });

    test.each([
      ["delete", 2],
      ["add", 4],
    ])("a %s whose reply is lost is applied once, and rejects", async (method, count) => {
      const link = await faultyLink(await serve());
      const client = await clientOf(link);
      const filter = await RedisCountingBloomFilter.create(client, "f", OPTIONS);
      await filter.addAll(["a", "a", "a"]);
      link.losesNextReply = true;
      await expect(filter[method]("a")).rejects.toThrow(/lost|closed|reset/i);
      await reconnected(client);
      expect(await filter.count("a")).toBe(count);
    });

    test("an expired filter throws, and its name can be used again", async () => {
      const server = await serve();
      const client = await clientOf(server);
      const filter = await RedisBloomFilter.create(client, "f", OPTIONS);
      await filter.expire(1);
      await until(() => server.cli("KEYS", "*") === "", "the keys to expire");
      await expect(filter.has("a")).rejects.toThrow(FilterLostError);
      expect(await (await RedisBloomFilter.create(client, "f", { capacity: 5 })).add("a")).toBe(
        true,
      );
    });

    test("a full server refuses adds, and still answers", async () => {
      const server = await serve();
      const filter = await RedisBloomFilter.create(await clientOf(server), "f", OPTIONS);
      await filter.add("a");
      server.cli("CONFIG", "SET", "maxmemory", 1);
      await expect(filter.add("b")).rejects.toThrow(/OOM/);
      expect([...(await filter.hasEach(["a", "b"]))]).toEqual([1, 0]);
    });
  });

  test("receipts take new pages for many clients, and all are remembered", async () => {
    const server = await serve();
    const clients = await Promise.all(series("", 12).map(() => CLIENTS.ioredis(server.url)));
    onTestFinished(() => clients.forEach(close));
    const filters = await Promise.all(
      clients.map((client) =>
        RedisCountingBloomFilter.create(client, "f", { capacity: 10, counterBits: 16 }),
      ),
    );
    const addFromEveryLane = () =>
      Promise.all(filters.flatMap((filter) => series("", 64).map(() => filter.add("a"))));
    const length = () => Number(server.cli("STRLEN", server.cli("KEYS", "f#*:0")));
    await addFromEveryLane();
    const grown = length();
    await addFromEveryLane();
    expect([await filters[0].count("a"), length()]).toEqual([2 * 12 * 64, grown]);
    expect(grown).toSatisfy((bytes) => bytes > 9216 && bytes < 5 * 9216);
  });
});
