import { CountingBloomFilter } from "@bloomkit/counting";
import { RedisBloomFilter, RedisCountingBloomFilter } from "@bloomkit/redis";
import { BloomFilter } from "@bloomkit/standard";
import { describeWith, ones, sameBytes, series } from "@bloomkit/testkit";
import { hasRedis, startCluster } from "@bloomkit/testkit/redis-server";
import { createClientPool } from "redis";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { cluster, connected, single } from "./clients.mjs";
import * as earlier from "./fixtures/earlier-release.mjs";
import { keysOf, serve, using } from "./servers.ts";

const OPTIONS = { capacity: 5000, errorRate: 1e-6, segments: 3 };
const holding = (...keys) => BloomFilter.from(keys, OPTIONS).toBytes();

describeWith("redis-server", hasRedis(), "beside the earlier release", () => {
  test.each([
    ["it", earlier.RedisCountingBloomFilter, RedisCountingBloomFilter],
    ["this one", RedisCountingBloomFilter, earlier.RedisCountingBloomFilter],
  ])(
    "a filter that %s made is shared through adds, uploads and a drop",
    async (_, Maker, Other) => {
      const server = await serve();
      const [a, b] = await Promise.all([0, 1].map(() => using(single("ioredis 6", server.url))));
      const filters = [await Maker.create(a, "f", OPTIONS), await Other.create(b, "f", OPTIONS)];
      const local = new CountingBloomFilter(OPTIONS);
      const keys = series("k", 500);
      for (const uploader of [Maker, Other, undefined]) {
        const told = await Promise.all(filters.map((filter) => filter.addEach(keys)));
        expect(ones(told[0]) + ones(told[1])).toBe(ones(local.addEach(keys)));
        expect(await filters[1].deleteAll(keys)).toBe(keys.length);
        for (const filter of filters)
          expect(sameBytes(await filter.toBytes(), local.toBytes())).toBe(true);
        local.clear();
        local.add(uploader?.name ?? "");
        await uploader?.upload(a, "f", local.toBytes());
      }
      await filters[1].drop();
      expect(keysOf(server)).toEqual([]);
    },
  );

  describe("node-redis's keyPrefix", () => {
    const nodeRedis = (server, keyPrefix) =>
      using(single("node-redis 6", server.url, { keyPrefix }));

    function warnings() {
      const spy = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
      onTestFinished(() => spy.mockRestore());
      return () => spy.mock.calls.map(([message]) => message);
    }

    test("keeps tenants apart, under the keys that ioredis uses", async () => {
      const server = await serve();
      const plain = await RedisBloomFilter.upload(await nodeRedis(server), "f", holding("plain"));
      const pool = await using(
        connected(createClientPool({ url: server.url, keyPrefix: Buffer.from("b:") })),
      );
      const clients = [await nodeRedis(server, "a:"), pool];
      await expect(RedisBloomFilter.open(pool, "f")).rejects.toThrow(/no filter called/);
      const [a, b] = await Promise.all(
        clients.map((client) => RedisBloomFilter.create(client, "f", OPTIONS)),
      );
      await Promise.all([a.add("a"), b.add("b")]);
      expect([...(await b.hasEach(["plain", "a", "b"]))]).toEqual([0, 0, 1]);
      await b.drop();
      const ioredis = await using(single("ioredis 6", server.url, { keyPrefix: "a:" }));
      const twin = await RedisBloomFilter.open(ioredis, "f");
      expect([await twin.has("a"), await plain.has("plain"), keysOf(server, "b:*")]).toEqual([
        true,
        true,
        [],
      ]);
    });

    test("routes by the whole key in a cluster", async () => {
      const nodes = await startCluster(2);
      onTestFinished(() => Promise.all(nodes.map((node) => node.stop())));
      const client = await using(cluster("node-redis 6", nodes[0].url, { keyPrefix: "a:" }));
      const filter = await RedisBloomFilter.create(client, "f", { capacity: 100, segments: 20 });
      await filter.addAll(series("k", 100));
      expect(ones(await filter.hasEach(series("k", 100)))).toBe(100);
      expect(nodes.flatMap((node) => keysOf(node, "a:f#*"))).toHaveLength(21);
    });

    test("still finds what the earlier release wrote without it, and says how to move that", async () => {
      const [server, said] = [await serve(), warnings()];
      const client = await nodeRedis(server, "a:");
      const old = await earlier.RedisBloomFilter.upload(client, "f", holding("old"));
      const filter = await RedisBloomFilter.create(client, "f", OPTIONS);
      expect(await filter.has("old")).toBe(true);
      await RedisBloomFilter.upload(client, "f", holding("new"));
      await (await RedisBloomFilter.open(client, "f")).add("more");
      expect([ones(await old.hasEach(["new", "more"])), keysOf(server, "a:*")]).toEqual([2, []]);
      expect(said()).toEqual([
        expect.stringMatching(/"f" without this client's keyPrefix.*drop\(\)/),
      ]);

      const saved = await filter.toBytes();
      await filter.drop();
      expect(await (await RedisBloomFilter.upload(client, "f", saved)).has("more")).toBe(true);
      expect([keysOf(server, "a:*").length, keysOf(server).length]).toEqual([4, 4]);
    });

    test("prefers a prefixed filter, and needs no rights outside the prefix", async () => {
      const [server, said] = [await serve(), warnings()];
      await earlier.RedisBloomFilter.upload(await nodeRedis(server), "f", holding("old"));
      server.cli("ACL", "SETUSER", "tenant", "on", ">pw", "~a:*", "+@all");
      const url = server.url.replace("//", "//tenant:pw@");
      await (await RedisBloomFilter.create(await nodeRedis({ url }, "a:"), "f", OPTIONS)).add(
        "new",
      );
      const filter = await RedisBloomFilter.open(await nodeRedis(server, "a:"), "f");
      expect([[...(await filter.hasEach(["old", "new"]))], said()]).toEqual([[0, 1], []]);
    });
  });
});
