import { setImmediate as nextTurn } from "node:timers/promises";
import { CountingBloomFilter } from "@bloomkit/counting";
import { RedisBloomFilter, RedisCountingBloomFilter } from "@bloomkit/redis";
import { BloomFilter } from "@bloomkit/standard";
import { describeWith, drain, ones, pack, sameBytes, series } from "@bloomkit/testkit";
import { hasRedis } from "@bloomkit/testkit/redis-server";
import fc from "fast-check";
import { createClientPool } from "redis";
import { describe, expect, test } from "vitest";
import { CLIENTS, connected } from "./clients.mjs";
import { passTime, serve, using } from "./servers.ts";

const OPTIONS = { capacity: 1000, errorRate: 1e-6, segments: 3 };
const KINDS = {
  "node-redis": CLIENTS["node-redis"],
  ioredis: CLIENTS.ioredis,
  "a pool": (url) => connected(createClientPool({ url })),
};

describeWith("redis-server", hasRedis(), "calls on one handle", () => {
  describe.each(Object.keys(KINDS))("through %s", (kind) => {
    async function setUp(Class = RedisCountingBloomFilter, options = OPTIONS) {
      const server = await serve();
      const client = await using(KINDS[kind](server.url));
      return { server, client, filter: await Class.create(client, "f", options) };
    }

    test("use their arguments as they were at the call", async () => {
      const options = { capacity: 60_000, errorRate: 1e-6 };
      const { client, filter } = await setUp(RedisBloomFilter, options);
      const keys = series("k", 51_000);
      const [list, set, packed] = [
        keys.slice(0, 17_000),
        new Set(keys.slice(17_000, 34_000)),
        pack(keys.slice(34_000)),
      ];
      const adding = [list, set, packed].map((part) => filter.addAll(part));
      list.length = 0;
      set.clear();
      packed.bytes.fill(0);
      await Promise.all(adding);
      const bytes = await filter.toBytes();
      expect(ones(BloomFilter.fromBytes(bytes).hasEach(keys))).toBe(keys.length);

      const uploading = RedisBloomFilter.upload(client, "copy", bytes);
      bytes.fill(0);
      expect(await (await uploading).has(keys[0])).toBe(true);
    });

    test("take effect in the order made, though none is awaited", async () => {
      const { client } = await setUp();
      const key = fc.constantFrom(...series("k", 12));
      const call = fc.oneof(
        { weight: 8, arbitrary: fc.tuple(fc.constantFrom("add", "has", "count", "delete"), key) },
        fc.tuple(fc.constantFrom("addEach", "countEach", "deleteAll"), fc.array(key)),
        fc.tuple(fc.constantFrom("toBytes", "fillRatio", "next tick")),
      );
      // In the smaller, most keys share cells, and so any swap changes an answer. In the larger, the
      // commands of different keys fly together.
      const shape = fc.constantFrom(64, 4096).map((bits) => ({ bits, hashes: 3, segments: 2 }));
      const inOrder = fc.asyncProperty(
        fc.array(call, { minLength: 80, maxLength: 120 }),
        shape,
        async (calls, options) => {
          const remote = await RedisCountingBloomFilter.create(client, "p", options);
          const local = new CountingBloomFilter(options);
          const [answers, expected] = [[], []];
          for (const [method, argument] of calls) {
            if (method === "next tick") await new Promise(setImmediate);
            else {
              answers.push(remote[method](argument));
              expected.push(local[method](argument));
            }
          }
          const dropped = remote.drop();
          const late = remote.has("k1").catch((error) => error.code);
          expect(await Promise.all(answers)).toEqual(expected);
          expect([await dropped, await late]).toEqual([undefined, "ERR_FILTER_LOST"]);
        },
      );
      await fc.assert(inOrder, { seed: 14, numRuns: 50, endOnFailure: true });
    });

    test("keep their order when the handle has been idle, and when an upload has come", async () => {
      const { client, filter } = await setUp(RedisBloomFilter);
      const addThenAsk = (prefix) => {
        const keys = series(prefix, 200);
        return Promise.all(keys.flatMap((key) => [filter.add(key), filter.has(key)]));
      };
      expect(ones(await addThenAsk("a"))).toBe(400);
      await RedisBloomFilter.upload(
        client,
        "f",
        new BloomFilter({ ...OPTIONS, seed: 1 }).toBytes(),
      );
      expect(ones(await addThenAsk("b"))).toBe(400);
      passTime(2100);
      void filter.add("last");
      const stream = filter.toStream();
      expect(ones(await addThenAsk("c"))).toBe(400);
      expect(BloomFilter.fromBytes(await drain(stream)).has("last")).toBe(true);
    });

    test("take their keys at once, so a buffer may be reused", async () => {
      const { filter } = await setUp();
      const [buffer, packed] = [Uint8Array.of(1), pack(["p", "q"])];
      const calls = [filter.add(buffer), filter.addAll([buffer]), filter.addAll(packed)];
      for (const bytes of [buffer, packed.bytes]) bytes.fill(0);
      await Promise.all(calls);
      expect([...(await filter.countEach([Uint8Array.of(1), "p", "q"]))]).toEqual([2, 1, 1]);
    });

    test("share commands, and each keeps its own answer or error", async () => {
      const { server, filter } = await setUp();
      await filter.add("a");
      server.cli("CONFIG", "SET", "maxmemory", 1);
      const calls = [
        filter.has("a"),
        filter.add("a"),
        filter.has(0.5),
        filter.count("a"),
        filter.has("b"),
      ];
      const outcomes = await Promise.all(calls.map((call) => call.catch((error) => error.message)));
      expect(outcomes).toEqual([
        true,
        expect.stringMatching(/^OOM/),
        expect.stringMatching(/safe integer, got 0.5$/),
        1,
        false,
      ]);
    });

    test("in a burst of 50,000 go in few commands, and are all answered", async () => {
      const options = { capacity: 50_000 };
      const { server, filter } = await setUp(RedisBloomFilter, options);
      const [keys, local] = [series("k", 50_000), new BloomFilter(options)];
      const added = await Promise.all(keys.map((key) => filter.add(key)));
      expect(added.map(Number)).toEqual([...local.addEach(keys)]);
      expect(ones(await Promise.all(keys.map((key) => filter.has(key))))).toBe(keys.length);
      expect(sameBytes(await filter.toBytes(), local.toBytes())).toBe(true);
      const [, queries] = /bitfield_ro:calls=(\d+)/.exec(server.cli("INFO", "commandstats"));
      // With 990 probes to a command, the fewest is 354.
      expect(Number(queries)).toBeLessThan(400);
    });
  });

  test.each(["addEach", "deleteAll"])(
    "keep their order in %s, through a pool whose later commands overtake earlier ones",
    async (method) => {
      const pool = await using(KINDS["a pool"]((await serve()).url));
      // The commands of one turn go last first, each once the one before has been answered.
      const held = [];
      async function release() {
        await nextTurn();
        for (const send of held.splice(0).reverse()) await send();
      }
      const overtaking = {
        isOpen: true,
        sendCommand: (...command) =>
          new Promise((resolve, reject) => {
            if (held.push(() => pool.sendCommand(...command).then(resolve, reject)) === 1)
              release();
          }),
      };
      const options = { bits: 4096, hashes: 7 };
      const remote = await RedisCountingBloomFilter.create(overtaking, "f", options);
      const local = new CountingBloomFilter(options);
      const keys = series("k", 1000);
      for (const filter of [remote, local]) await filter.addAll(keys.slice(500));
      expect(await remote[method](keys)).toEqual(local[method](keys));
      expect(sameBytes(await remote.toBytes(), local.toBytes())).toBe(true);
    },
  );
});
