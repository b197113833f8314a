import { fork } from "node:child_process";
import { once } from "node:events";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { CountingBloomFilter } from "@bloomkit/counting";
import {
  FilterLostError,
  FilterNotFoundError,
  RedisBloomFilter,
  RedisCountingBloomFilter,
} from "@bloomkit/redis";
import { BloomFilter } from "@bloomkit/standard";
import {
  COPIERS,
  chunked,
  describeWith,
  drain,
  ones,
  pack,
  sameBytes,
  series,
} from "@bloomkit/testkit";
import { hasRedis, RedisServer, startCluster } from "@bloomkit/testkit/redis-server";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { CLIENTS, close } from "./clients.mjs";

const KEYS = [...series("key-", 600), "", "布隆过滤器", 42, 7n, Uint8Array.of(0, 255)];
const OPTIONS = { capacity: 1000, segments: 12 };
const TWINS = [
  ["standard", RedisBloomFilter, BloomFilter, {}],
  ...[4, 8, 16].map((counterBits) => [
    `${counterBits}-bit counting`,
    RedisCountingBloomFilter,
    CountingBloomFilter,
    { counterBits },
  ]),
];

describeWith("redis-server", hasRedis(), "filters in Redis", () => {
  const deployments = {};
  beforeAll(async () => {
    deployments.single = [await RedisServer.start()];
    deployments.cluster = await startCluster();
  });
  afterAll(() =>
    Promise.all(
      Object.values(deployments)
        .flat()
        .map((node) => node.stop()),
    ),
  );

  describe.each(Object.keys(CLIENTS))("through %s", (kind) => {
    const isCluster = kind.endsWith("cluster");
    let client = null;
    let nodes = [];
    const stored = () =>
      nodes.flatMap((node) =>
        node
          .cli("KEYS", "*")
          .split("\n")
          .filter(Boolean)
          .map((key) => ({ node, key })),
      );
    const segments = () => stored().filter(({ key }) => !key.endsWith("#bloomkit"));
    const everywhere = (...command) => nodes.map((node) => node.cli(...command));

    beforeAll(async () => {
      nodes = deployments[isCluster ? "cluster" : "single"];
      client = await CLIENTS[kind](nodes[0].url);
    });
    afterAll(() => close(client));
    beforeEach(() => void everywhere("FLUSHALL"));

    test.each(TWINS)(
      "a %s filter has its local twin's answers and bytes",
      async (_, Remote, Local, extra) => {
        const options = {
          ...OPTIONS,
          errorRate: 0.1,
          seed: 2 ** 32 - 1,
          normalize: "lowercase",
          ...extra,
        };
        const [remote, local] = [await Remote.create(client, "f", options), new Local(options)];
        expect(sameBytes(await remote.toBytes(), local.toBytes())).toBe(true);
        const probes = [...KEYS, ...series("KEY-", 1500)];
        const calls = [
          ["add", "one"],
          ["add", "ONE"],
          ["addEach", [...KEYS, ...KEYS]],
          ["addAll", pack(series("p", 300))],
          ["hasEach", probes],
          ["has", 42n],
          ["has", "none"],
          ["addAll", []],
          ["estimatedCount"],
        ];
        if (extra.counterBits) {
          const hot = new Array(300).fill("hot");
          calls.push(
            ["addAll", hot],
            ["count", "hot"],
            ["deleteAll", hot],
            ["delete", "one"],
            ["deleteAll", probes],
            ["countEach", probes],
          );
        }
        for (const [method, argument] of calls)
          expect(await remote[method](argument), method).toEqual(local[method](argument));
        expect(await remote.currentErrorRate()).toBeCloseTo(local.currentErrorRate(), 9);
        expect(sameBytes(await drain(remote.toStream()), local.toBytes())).toBe(true);
        const copy = await Remote.upload(client, "copy", chunked(local.toBytes(), 100));
        expect(await copy.hasEach(probes)).toEqual(local.hasEach(probes));
        expect(sameBytes(await copy.toBytes(), local.toBytes())).toBe(true);
        for (const name of [
          "capacity",
          "errorRate",
          "bits",
          "hashes",
          "segments",
          "seed",
          "normalize",
          "byteLength",
        ]) {
          expect(copy[name]).toBe(local[name]);
        }
      },
    );

    test("segments of several pieces, and batches of several windows, arrive whole", async () => {
      const keys = series("k", 40_000);
      const local = BloomFilter.from(keys.slice(0, 100), { capacity: 2e6, segments: 2 });
      const remote = await RedisBloomFilter.upload(client, "f", local.toBytes());
      const failure = await remote.addAll([...keys, 0.5, "after"].values()).catch((error) => error);
      expect(failure).toMatchObject({
        name: "RangeError",
        index: 40_000,
        message: expect.stringContaining("index 40000"),
      });
      local.addAll(keys);
      expect(sameBytes(await remote.toBytes(), local.toBytes())).toBe(true);
      expect(ones(await remote.hasEach(pack(keys)))).toBe(keys.length);
    });

    test("racing processes agree on one filter, and exactly one is told that a key is new", async () => {
      const racers = [0, 1, 2].map(() =>
        fork(new URL("racer.mjs", import.meta.url), [kind, nodes[0].url]),
      );
      await Promise.all(racers.map((racer) => once(racer, "message")));
      const task = {
        options: { capacity: 4000, errorRate: 1e-9, segments: 6 },
        keys: series("k", 4000),
      };
      for (const racer of racers) racer.send(task);
      const told = await Promise.all(racers.map((racer) => once(racer, "message")));
      expect(
        new Set(task.keys.map((_, i) => told.reduce((sum, [answers]) => sum + answers[i], 0))),
      ).toEqual(new Set([1]));
      expect(segments()).toHaveLength(6);
    });

    test.each(TWINS.slice(0, 2))(
      "a subclass of the %s filter has every key",
      async (_, Remote, Local) => {
        class Seen extends Remote {
          hits = 0;
        }
        const uploaded = await Seen.upload(client, "f", Local.from(["a"], OPTIONS).toBytes());
        for (const filter of [
          uploaded,
          await Seen.open(client, "f"),
          await Seen.create(client, "f", OPTIONS),
        ]) {
          expect([filter instanceof Seen, filter.hits, await filter.has("a")]).toEqual([
            true,
            0,
            true,
          ]);
        }
        await Object.freeze(uploaded).verify();
        expect(inspect(uploaded)).toMatch(/^Seen \{ name: "f", capacity: 1000, .{0,80}\}$/);
        await expect(COPIERS["lodash's cloneDeep"](uploaded).has("a")).rejects.toThrow(
          /generic copy/,
        );
      },
    );

    test("an iterator may reuse one buffer, even from another realm", async () => {
      const filter = await RedisCountingBloomFilter.create(client, "f", OPTIONS);
      const buffer = runInNewContext("new ArrayBuffer(2)");
      function* keys() {
        for (let i = 0; i < 300; i++) {
          new Uint16Array(buffer)[0] = i;
          yield buffer;
        }
      }
      const wanted = Array.from(keys(), (key) => key.slice(0));
      await filter.addAll(keys());
      expect(ones(await filter.hasEach(wanted))).toBe(300);
      expect([await filter.deleteAll(keys()), await filter.fillRatio()]).toEqual([300, 0]);
    });

    test("create is idempotent, and other options or another variant are an error", async () => {
      const made = await Promise.all(
        series("", 8).map(() => RedisBloomFilter.create(client, "f", OPTIONS)),
      );
      expect(await Promise.all(made.map((filter) => filter.add("a"))).then(ones)).toBe(1);
      expect(stored()).toHaveLength(13);
      for (const other of [
        { capacity: 999 },
        { errorRate: 0.02 },
        { seed: 1 },
        { normalize: "nfc" },
        { segments: 2 },
      ]) {
        const fault = { code: "ERR_FILTER_INCOMPATIBLE", field: Object.keys(other)[0] };
        await expect(
          RedisBloomFilter.create(client, "f", { ...OPTIONS, ...other }),
        ).rejects.toMatchObject(fault);
      }
      await expect(RedisCountingBloomFilter.open(client, "f")).rejects.toThrow(
        /standard, not counting/,
      );
      await expect(RedisBloomFilter.open(client, "g")).rejects.toThrow(FilterNotFoundError);
      await expect(RedisBloomFilter.create(client, "", OPTIONS)).rejects.toThrow(/name/);
      await expect(RedisBloomFilter.create({}, "f", OPTIONS)).rejects.toThrow(
        /node-redis or ioredis/,
      );
      await expect(made[0].add(null)).rejects.toThrow(TypeError);
      await expect(made[0].addAll("abc")).rejects.toThrow(TypeError);
    });

    test("a deleted segment makes calls throw, and no write recreates it", async () => {
      const filter = await RedisCountingBloomFilter.create(client, "f", OPTIONS);
      await filter.addAll(KEYS);
      const [{ node, key }] = segments();
      node.cli("DEL", key);
      for (const method of ["hasEach", "addAll", "deleteAll", "toBytes", "verify"]) {
        await expect(filter[method](KEYS), method).rejects.toThrow(FilterLostError);
      }
      const reopened = await RedisCountingBloomFilter.create(client, "f", OPTIONS);
      expect(segments()).toHaveLength(11);
      node.cli("SETBIT", key, 100, 1);
      await expect(reopened.hasEach(KEYS)).rejects.toThrow(/evicted, expired, flushed/);
    });

    test("after a flush, an old handle does not follow a new filter of the same name", async () => {
      const old = await RedisBloomFilter.create(client, "f", OPTIONS);
      await old.add("a");
      everywhere("FLUSHALL");
      await expect(old.has("a")).rejects.toThrow(FilterLostError);
      await RedisBloomFilter.create(client, "f", OPTIONS);
      await expect(old.has("a")).rejects.toThrow(FilterLostError);
    });

    test("a lost catalog makes an open handle throw, and drop still finds the segments", async () => {
      const filter = await RedisBloomFilter.create(client, "f", OPTIONS);
      const [{ node, key }] = stored().filter((entry) => entry.key.endsWith("#bloomkit"));
      node.cli("DEL", key);
      await expect(filter.verify()).rejects.toThrow(/the catalog of the filter "f" is missing/);
      await expect
        .poll(() => filter.has("a").catch((error) => error.code), { timeout: 9000 })
        .toBe("ERR_FILTER_LOST");
      await filter.drop();
      expect(stored()).toEqual([]);
    });

    test("expire or drop racing an upload leaves every key alike", async () => {
      const bytes = BloomFilter.from(["a"], { segments: 2 }).toBytes();
      for (let delay = 0; delay < 16; delay++) {
        const filter = await RedisBloomFilter.upload(client, "f", bytes);
        const later = async () => {
          for (let i = 0; i < delay; i++)
            await RedisBloomFilter.open(client, "none").catch(() => {});
          await (delay % 2 ? filter.drop() : filter.expire(1000));
        };
        await Promise.allSettled([RedisBloomFilter.upload(client, "f", bytes), later()]);
        const expiring = stored().map(({ node, key }) => node.cli("TTL", key) > 0);
        expect([0, 3]).toContain(expiring.length);
        expect(new Set(expiring).size).toBeLessThan(2);
      }
    });

    test("a flushed script cache changes nothing", async () => {
      const filter = await RedisCountingBloomFilter.create(client, "f", OPTIONS);
      await filter.addAll(["a", "a"]);
      everywhere("SCRIPT", "FLUSH");
      expect([await filter.delete("a"), await filter.count("a")]).toEqual([true, 1]);
    });

    test("expire and drop cover every key, and leave a neighbour's alone", async () => {
      const filter = await RedisCountingBloomFilter.create(client, "f", OPTIONS);
      const lifetimes = () => stored().map(({ node, key }) => Number(node.cli("TTL", key)));
      expect(lifetimes()).toEqual(new Array(13).fill(-1));
      await filter.expire(1000);
      await filter.addAll(KEYS);
      await filter.deleteAll(KEYS);
      expect(lifetimes().filter((ttl) => ttl > 900 && ttl <= 1000)).toHaveLength(13);
      const neighbour = await RedisBloomFilter.create(client, "f#bloomkit", { capacity: 1 });
      await filter.drop();
      await expect(filter.add("a")).rejects.toThrow(FilterLostError);
      expect([stored().length, await neighbour.add("a")]).toEqual([2, true]);
    });

    test("readers never see half of an upload, and follow it to its new shape and seed", async () => {
      const versions = [1, 2, 3, 4, 5, 6].map((n) =>
        BloomFilter.from([...KEYS, `v${n}`], { errorRate: 1e-6, segments: 3 * n, seed: 100 + n }),
      );
      const reader = await RedisBloomFilter.upload(client, "f", versions[0].toBytes());
      let uploading = true;
      const reading = (async () => {
        let reads = 0;
        for (; uploading; reads++) expect(ones(await reader.hasEach(KEYS))).toBe(KEYS.length);
        return reads;
      })();
      for (const version of versions.slice(1))
        await RedisBloomFilter.upload(client, "f", version.toStream());
      uploading = false;
      expect(await reading).toBeGreaterThan(5);
      expect([await reader.has("v6"), await reader.has("v1"), reader.seed]).toEqual([
        true,
        false,
        106,
      ]);
      expect(segments()).toHaveLength(18);
    });

    test("a damaged upload leaves the old filter, and nothing else", async () => {
      const filter = await RedisBloomFilter.upload(client, "f", BloomFilter.from(KEYS).toBytes());
      const cut = BloomFilter.from(["x"], OPTIONS).toBytes().subarray(0, -1);
      await expect(RedisBloomFilter.upload(client, "f", chunked(cut, 64))).rejects.toMatchObject({
        reason: "truncated",
      });
      expect([ones(await filter.hasEach(KEYS)), stored().length]).toEqual([KEYS.length, 2]);
    });

    if (!isCluster) return;

    test("segments spread over the nodes, even with braces in the name", async () => {
      await RedisBloomFilter.create(client, "{user} *?", { capacity: 1000, segments: 60 });
      expect(new Set(segments().map(({ node }) => node)).size).toBe(3);
    });
  });
});
