import { FilterLostError, RedisBloomFilter, RedisCountingBloomFilter } from "@bloomkit/redis";
import { describeWith, ones, series } from "@bloomkit/testkit";
import { faultyLink } from "@bloomkit/testkit/faulty-link";
import { hasRedis, startCluster, until } from "@bloomkit/testkit/redis-server";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLIENTS, single } from "./clients.mjs";
import { keysOf, passTime, serve, using } from "./servers.ts";

const OPTIONS = { capacity: 1000, errorRate: 1e-6, segments: 3 };
const KEYS = series("k", 500);

describeWith("redis-server", hasRedis(), "Redis failing", () => {
  test("a reply that ioredis loses, and will not ask for again, fails at once", async () => {
    const link = await faultyLink(await serve());
    const client = await using(
      single("ioredis 6", link.url, { autoResendUnfulfilledCommands: false }),
    );
    const filter = await RedisBloomFilter.create(client, "f", OPTIONS);
    link.losesScriptReply = true;
    await expect(filter.add("a")).rejects.toThrow(/closed before the answer came/);
    expect(await filter.has("a")).toBe(true);
  });

  describe.each(["node-redis", "ioredis"])("under %s", (kind) => {
    const clientOf = ({ url }) => using(CLIENTS[kind](url));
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

    test("a query that shared a lost reply with later writes is not asked again", async () => {
      const link = await faultyLink(await serve());
      const filter = await RedisCountingBloomFilter.create(await clientOf(link), "f", {
        capacity: 99,
      });
      await filter.add("k");
      link.losesScriptReply = true;
      // The first goes at once, and the other two wait for it and then go together.
      const calls = [filter.has("k"), filter.has("k"), filter.delete("k")];
      const outcomes = await Promise.allSettled(calls);
      expect(outcomes.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "rejected"]);
    });

    test("calls that wait behind others fail with them", async () => {
      const server = await serve();
      const client = await clientOf(server);
      const filter = await RedisBloomFilter.create(client, "f", OPTIONS);
      await server.kill();
      await until(() => !(client.isReady ?? client.status === "ready"), "the client to notice");
      const calls = [
        ...series("k", 9000).map((key, i) => (i % 9 ? filter.has(key) : filter.add(key))),
        ...series("", 9).map(() => filter.estimatedCount()),
      ];
      // Each error stands for one wait of two seconds, which a segment's reads and writes make side by side.
      const errors = new Set((await Promise.allSettled(calls)).map(({ reason }) => reason));
      expect([...errors]).not.toContain(undefined);
      expect(errors.size).toBeLessThanOrEqual(2 * OPTIONS.segments + 2);
    });

    test("a drop or an expiry that threw while the server was away never lands", async () => {
      const server = await serve("--appendonly", "yes", "--appendfsync", "always");
      const client = await clientOf(server);
      const filters = await Promise.all(
        ["f", "g"].map((name) => RedisBloomFilter.create(client, name, OPTIONS)),
      );
      await server.kill();
      await until(() => !(client.isReady ?? client.status === "ready"), "the client to notice");
      const outcomes = await Promise.allSettled([filters[0].drop(), filters[1].expire(1000)]);
      expect(outcomes.map(({ reason }) => reason?.name)).toEqual([
        "ConnectionLostError",
        "ConnectionLostError",
      ]);
      await server.resume();
      await reconnected(client);
      await Promise.all(filters.map((filter) => filter.verify()));
      expect(keysOf(server).map((key) => server.cli("TTL", key))).toEqual(new Array(8).fill("-1"));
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

  test.each([
    ["drop", []],
    ["expire", [true, true, true, true]],
  ])(
    "a %s that landed but threw is carried through, though the client queues nothing",
    async (method, expiring) => {
      const server = await serve();
      const link = await faultyLink(server);
      const client = await using(single("node-redis 6", link.url, { disableOfflineQueue: true }));
      const filter = await RedisBloomFilter.create(client, "f", OPTIONS);
      Object.assign(link, { losesScriptReply: true, outageMs: 700 });
      await expect(filter[method](1000)).rejects.toThrow(/closed|reset/i);
      const lifetimes = () => keysOf(server).map((key) => server.cli("TTL", key) > 900);
      await expect.poll(lifetimes, { timeout: 20_000 }).toEqual(expiring);
    },
  );

  test("a drop that is resent spares a filter that was made meanwhile", async () => {
    const server = await serve();
    const link = await faultyLink(server);
    const [client, other] = await Promise.all(
      [link, server].map(({ url }) => using(CLIENTS.ioredis(url))),
    );
    const filter = await RedisBloomFilter.create(client, "f", OPTIONS);
    Object.assign(link, { losesScriptReply: true, outageMs: 700 });
    const dropping = filter.drop().catch(() => {});
    await until(() => server.cli("HGET", "f#bloomkit", "current") === "", "the drop to land");
    const successor = await RedisBloomFilter.create(other, "f", OPTIONS);
    await dropping;
    expect(await successor.add("a")).toBe(true);
  });

  test("a frozen shard holds up no call for another, even if it has the catalog", async () => {
    const nodes = await startCluster(2);
    onTestFinished(() => Promise.all(nodes.map((node) => node.stop())));
    const kinds = ["node-redis cluster", "ioredis cluster"];
    const clients = await Promise.all(kinds.map((kind) => using(CLIENTS[kind](nodes[0].url))));
    const options = { capacity: 1e5, errorRate: 1e-6, segments: 200 };
    const filters = await Promise.all(
      clients.map((client) => RedisBloomFilter.create(client, "f", options)),
    );
    await Promise.all(filters.map((filter) => filter.addAll(KEYS)));
    const thaw = nodes.find((node) => keysOf(node, "f#bloomkit").length > 0).freeze();
    const done = [0, 0];
    const addTo = (prefix, counts) =>
      filters.flatMap((filter, i) =>
        series(prefix + i, 1000).map((key) => filter.add(key).then(() => counts[i]++)),
      );
    const first = addTo("a", done);
    await until(() => done.every((count) => count > 250), "the healthy shard's first adds");
    // The handles now want to read the catalog again.
    passTime(2100);
    const later = [0, 0];
    first.push(...filters.map((filter) => filter.estimatedCount()));
    const second = addTo("b", later);
    await until(() => later.every((count) => count > 250), "the healthy shard's adds");
    expect(Math.max(...done, ...later)).toBeLessThan(750);
    thaw();
    await Promise.all([...first, ...second]);
  });

  test("receipts take new pages for many clients, and all are remembered", async () => {
    const server = await serve();
    const client = await using(CLIENTS.ioredis(server.url));
    // Each has lanes of its own, as another process would.
    const twins = series("", 700).map(() => Object.create(client));
    const options = { capacity: 10, counterBits: 16 };
    await RedisCountingBloomFilter.create(client, "f", options);
    const filters = await Promise.all(
      twins.map((twin) => RedisCountingBloomFilter.open(twin, "f")),
    );
    const addFromEach = () => Promise.all(filters.map((filter) => filter.add("a")));
    const length = () => Number(server.cli("STRLEN", server.cli("KEYS", "f#*:0")));
    await addFromEach();
    const grown = length();
    await addFromEach();
    expect([await filters[0].count("a"), length()]).toEqual([2 * twins.length, grown]);
    expect(grown).toSatisfy((bytes) => bytes > 2 * 9216 && bytes < 6 * 9216);
  });
});
