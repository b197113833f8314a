import { readFileSync } from "node:fs";
import { RedisBloomFilter, RedisCountingBloomFilter } from "@bloomkit/redis";
import { BloomFilter } from "@bloomkit/standard";
import { describeWith, ones, sameBytes, series } from "@bloomkit/testkit";
import { hasRedis, startCluster } from "@bloomkit/testkit/redis-server";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLIENTS, cluster } from "./clients.mjs";
import { keysOf, serve, using } from "./servers.ts";

const OPTIONS = { capacity: 1000, segments: 2 };
const MANUAL = readFileSync(
  new URL("../../../apps/docs/packages/redis.md", import.meta.url),
  "utf8",
);
const rulesOf = (user) => new RegExp(`^ACL SETUSER ${user} on >\\S+ (.*)$`, "m").exec(MANUAL)[1];

describeWith("redis-server", hasRedis(), "a server's limits", () => {
  describe.each(["node-redis", "ioredis"])("under %s", (kind) => {
    function userOf(server, rules) {
      server.cli("ACL", "SETUSER", "someone", "reset", "on", ">pw", ...rules.split(" "));
      return using(CLIENTS[kind](server.url.replace("//", "//someone:pw@")));
    }

    test.each([rulesOf("writer"), "~* +@read +@write +@scripting", "~* +@all -bitop -pexpire"])(
      "a user with %s can do everything",
      async (rules) => {
        const server = await serve();
        const client = await userOf(server, rules);
        const filter = await RedisCountingBloomFilter.create(client, "crawl", OPTIONS);
        await filter.expire(1000);
        await filter.addAll(["a", "a"]);
        const lives = keysOf(server).map((key) => Number(server.cli("TTL", key)));
        expect(lives).toHaveLength(3);
        expect(Math.min(...lives)).toBeGreaterThan(900);
        await RedisCountingBloomFilter.upload(client, "crawl", await filter.toBytes());
        expect([await filter.delete("a"), await filter.count("a")]).toEqual([true, 1]);
        await filter.drop();
        expect(keysOf(server)).toEqual([]);
      },
    );

    test.each([rulesOf("reader"), "~* +@read"])(
      "a user with %s can open and query",
      async (rules) => {
        const server = await serve();
        const bytes = BloomFilter.from(["a"], OPTIONS).toBytes();
        await RedisBloomFilter.upload(await using(CLIENTS[kind](server.url)), "crawl", bytes);
        const filter = await RedisBloomFilter.create(await userOf(server, rules), "crawl", OPTIONS);
        await filter.verify();
        expect([sameBytes(await filter.toBytes(), bytes), await filter.estimatedCount()]).toEqual([
          true,
          1,
        ]);
        const calls = [filter.add("a").catch((error) => error.message), filter.has("a")];
        expect(await Promise.all(calls)).toEqual([expect.stringMatching(/^NOPERM.*'eval'/), true]);
      },
    );

    test("a refusal inside a script names the command", async () => {
      const client = await userOf(await serve(), "~* +@all -bitfield");
      const filter = await RedisBloomFilter.create(client, "f", OPTIONS);
      await expect(filter.add("a")).rejects.toThrow(
        /(can't|no permissions to) run.*the command was BITFIELD/,
      );
    });

    test("drop frees a full server", async () => {
      const server = await serve();
      const filter = await RedisBloomFilter.create(
        await using(CLIENTS[kind](server.url)),
        "f",
        OPTIONS,
      );
      server.cli("CONFIG", "SET", "maxmemory", 1);
      await filter.drop();
      expect(keysOf(server)).toEqual([]);
    });
  });

  test("the manual's rights are enough in a cluster", async () => {
    const users = ["reader", "writer"].flatMap((user) => [
      "--user",
      user,
      "on",
      ">pw",
      ...rulesOf(user).split(" "),
    ]);
    const nodes = await startCluster(2, ...users);
    onTestFinished(() => Promise.all(nodes.map((node) => node.stop())));
    for (const library of ["node-redis 6", "ioredis 6"]) {
      const [reader, writer] = await Promise.all(
        ["reader", "writer"].map((username) => {
          const login = { username, password: "pw" };
          return using(cluster(library, nodes[0].url, { defaults: login, redisOptions: login }));
        }),
      );
      await (await RedisBloomFilter.create(writer, "crawl", OPTIONS)).add(library);
      const filter = await RedisBloomFilter.open(reader, "crawl");
      expect(await filter.has(library)).toBe(true);
      await expect(filter.add("a")).rejects.toThrow(/NOPERM/);
    }
  });

  // The third and the fifth are just over one of the allocator's size classes, which is the worst case.
  test.each([1e6, 1.2e6, 1.045e6, 2.4e6, 8.39e6, 5e7])(
    "a filter of %d bytes takes at most 1.3 times that, filled or uploaded",
    async (bytes) => {
      const server = await serve();
      const client = await using(CLIENTS.ioredis(server.url));
      const options = { bits: 8 * bytes, hashes: 3 };
      const filter = await RedisBloomFilter.create(client, "f", options);
      const keys = series("k", 5000);
      await filter.addAll(keys);
      const copy = await RedisBloomFilter.upload(client, "g", filter.toStream());
      await copy.add("more");
      for (const name of ["f", "g"]) {
        const used = keysOf(server, `${name}#*`).map((key) =>
          Number(server.cli("MEMORY", "USAGE", key)),
        );
        expect(used.reduce((a, b) => a + b) / bytes).toSatisfy(
          (ratio) => ratio > 1 && ratio <= 1.3,
        );
      }
      expect(ones(await copy.hasEach(keys))).toBe(keys.length);
    },
  );
});
