import { readFileSync } from "node:fs";
import { x86Hash128 } from "@bloomkit/core/murmur3";
import { RedisBloomFilter, RedisExpiringFilter } from "@bloomkit/redis";
import { describeWith, expectNear, ones, series } from "@bloomkit/testkit";
import { hasRedis, startCluster } from "@bloomkit/testkit/redis-server";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { CLIENTS, single } from "./clients.mjs";
import { keysOf, serve, using } from "./servers.ts";

/** A step is four years, so the tests move time by moving the buckets' own. */
const TTL = 1e12;

async function setUp(options) {
  const server = await serve();
  const client = await using(single("ioredis 6", server.url));
  const filter = await RedisExpiringFilter.create(client, "f", {
    ttl: TTL,
    errorRate: 1e-9,
    ...options,
  });
  async function wait(steps) {
    const header = await client.hgetBuffer("f#bloomkit", "header");
    const [cells, bytes] = [header.readDoubleLE(48), 15 + 57 * header.readDoubleLE(104)];
    for (const key of await client.keys("f#*:*")) {
      const segment = await client.getBuffer(key);
      for (let at = 8; at + bytes <= Math.min(8 + cells, segment.length); at += bytes) {
        segment.writeUIntBE(Math.max(0, segment.readUIntBE(at, 6) - steps), at, 6);
      }
      await client.set(key, segment);
    }
  }
  return { server, client, filter, wait };
}

describeWith("redis-server", hasRedis(), "an expiring filter", () => {
  test.each(Object.keys(CLIENTS))(
    "works through %s, and tells one of two racers that a key is new",
    async (kind) => {
      const nodes = kind.includes("cluster") ? await startCluster() : [await serve()];
      onTestFinished(() => Promise.all(nodes.map((node) => node.stop())));
      const clients = await Promise.all([0, 1].map(() => using(CLIENTS[kind](nodes[0].url))));
      const options = {
        capacity: 2000,
        ttl: TTL,
        errorRate: 1e-9,
        segments: 5,
        normalize: "lowercase",
      };
      const [a, b] = await Promise.all(
        clients.map((client) => RedisExpiringFilter.create(client, "f", options)),
      );
      const keys = series("K", 2000);
      const told = await Promise.all([a.addEach(keys), b.addEach(keys)]);
      expect(keys.filter((_, i) => told[0][i] + told[1][i] !== 1)).toEqual([]);
      expect(
        await Promise.all([a.has("x"), a.add("x"), a.has("X"), a.add("x"), a.has("k1")]),
      ).toEqual([false, true, true, false, true]);
      await b.verify();
      await b.drop();
      await expect(a.has("x")).rejects.toMatchObject({ name: "FilterLostError" });
    },
  );

  test("agrees with a model through adds, renewals and any waits", async () => {
    const { filter, wait } = await setUp({ capacity: 100 });
    const key = fc.constantFrom(...series("k", 90));
    const rounds = fc.sample(
      fc.tuple(
        fc.array(key, { maxLength: 40, size: "max" }),
        fc.constantFrom(0, 1, 1, 1, 2, 3, 8, 9),
      ),
      { numRuns: 80, seed: 1 },
    );
    const added = new Map();
    let now = 0;
    const isLive = (name) => now - added.get(name) <= 8;
    for (const [keys, steps] of rounds) {
      const expected = keys.map((name) => {
        const isNew = !isLive(name);
        added.set(name, now);
        return Number(isNew);
      });
      expect([...(await filter.addEach(keys))]).toEqual(expected);
      await wait(steps);
      now += steps;
      expect([...(await filter.hasEach(series("k", 90)))]).toEqual(
        series("k", 90).map((name) => Number(isLive(name))),
      );
    }
  });

  test("goes by the server's clock", async () => {
    const { client, filter } = await setUp({ capacity: 10, ttl: 200 });
    const time = async () =>
      (await client.time()).reduce((seconds, micros) => 1000 * seconds + micros / 1000);
    const earliest = await time();
    await filter.add("a");
    const latest = await time();
    for (let isFound = true; isFound; ) {
      const askedAt = await time();
      isFound = await filter.has("a");
      if (isFound) expect(askedAt).toBeLessThan(latest + 226);
      else expect(await time()).toBeGreaterThan(earliest + 199);
    }
  });

  test("keeps its rate and refuses nothing under steady traffic at capacity, in 21 bits a key", async () => {
    const { filter, wait } = await setUp({ capacity: 27_000, errorRate: 0.01 });
    expect((8 * filter.byteLength) / filter.capacity).toBeLessThan(21);
    const keysAt = (step) => series(`${step}:`, 3000);
    let found = 0;
    for (let step = 0; step < 20; step++) {
      await filter.addAll(keysAt(step));
      expect(ones(await filter.hasEach(keysAt(Math.max(0, step - 8))))).toBe(3000);
      if (step >= 10) found += ones(await filter.hasEach(keysAt(step - 9)));
      await wait(1);
    }
    expectNear(found, (30_000 * 2 * 50) / 65_536);
  });

  test("that is full refuses a key, keeps the others, and has room again once they expire", async () => {
    const { filter, wait } = await setUp({ capacity: 1 });
    const keys = series("k", 200);
    await expect(filter.addAll(keys)).rejects.toMatchObject({
      name: "FilterFullError",
      index: 114,
    });
    await expect(filter.add("late")).rejects.toThrow(/no room for this key until others expire/);
    expect([ones(await filter.hasEach(keys.slice(0, 114))), await filter.add("k1")]).toEqual([
      114,
      false,
    ]);
    await wait(9);
    expect(await filter.add("late")).toBe(true);
  });

  test("that fills part-way through a batch gives the answers that it got", async () => {
    const { filter } = await setUp({ capacity: 17_000, segments: 3 });
    const keys = series("k", 40_000);
    const { name, index, answers, refused, inDoubt } = await filter.addEach(keys).catch((e) => e);
    expect([name, refused[0], inDoubt]).toEqual(["FilterFullError", index, []]);
    expect(ones(answers) + refused.length).toBe(answers.length);
    const present = await filter.hasEach(keys);
    expect(ones(present)).toBe(ones(answers));
    expect(present.subarray(0, answers.length)).toEqual(answers);
  });

  test.each(["has", "add"])(
    "recovers from a fast clock at the next %s, and forgets no key early",
    async (call) => {
      const { filter, wait } = await setUp({ capacity: 2000 });
      const keys = series("k", 2000);
      await filter.addAll(keys);
      await wait(-1000);
      await filter[call]("k0");
      await wait(8);
      expect(ones(await filter.hasEach(keys))).toBe(2000);
      await wait(1);
      expect(ones(await filter.hasEach(keys))).toBe(0);
      expect(await filter.addAll(series("later", 2000))).toBe(2000);
    },
  );

  test("leaves a stamp that only the server takes for the future, or that it may not mend", async () => {
    const { server, filter, wait } = await setUp({ capacity: 10 });
    await filter.add("a");
    await wait(-20);
    const now = vi.spyOn(Date, "now").mockReturnValue(Date.now() + (20 * TTL) / 8);
    onTestFinished(() => now.mockRestore());
    expect(await filter.has("a")).toBe(true);
    now.mockRestore();
    server.cli("ACL", "SETUSER", "default", "-setrange");
    expect(await filter.has("a")).toBe(true);
    await wait(28);
    expect(await filter.has("a")).toBe(true);
  });

  test("notices a lost segment, answers on a full server, and names what it is refused", async () => {
    const { server, client, filter } = await setUp({ capacity: 10 });
    await filter.add("a");
    server.cli("CONFIG", "SET", "maxmemory", "1");
    expect(await filter.has("a")).toBe(true);
    server.cli("CONFIG", "SET", "maxmemory", "0");
    await expect(
      RedisExpiringFilter.create(client, "f", { capacity: 10, ttl: 5, errorRate: 1e-9 }),
    ).rejects.toMatchObject({ field: "ttl" });
    await expect(RedisExpiringFilter.create(client, "g", { capacity: 10 })).rejects.toThrow(
      /ttl must be/,
    );
    await expect(RedisBloomFilter.open(client, "f")).rejects.toMatchObject({
      reason: "wrong-variant",
    });
    server.cli("DEL", keysOf(server, "f#*:0")[0]);
    for (const call of ["has", "add"])
      await expect(filter[call]("a")).rejects.toMatchObject({ name: "FilterLostError" });
    server.cli("ACL", "SETUSER", "default", "-time");
    await expect(filter.add("a")).rejects.toThrow(/the command was TIME/);
  });

  test("that was stored by the first release opens, and is as the specification says", async () => {
    const stored = JSON.parse(readFileSync(new URL("fixtures/expiring.json", import.meta.url)));
    const client = await using(single("ioredis 6", (await serve()).url));
    const bytesOf = (value) => Buffer.from(value, "base64");
    for (const [field, value] of Object.entries(stored.catalog))
      await client.hset("f#bloomkit", field, bytesOf(value));
    for (const [key, value] of Object.entries(stored.segments))
      await client.set(key, bytesOf(value));

    const header = bytesOf(stored.catalog.header);
    const [seed, segments, cells, width] = [32, 40, 48, 104].map((at) => header.readDoubleLE(at));
    const mix = (x) =>
      BigInt.asUintN(32, BigInt.asUintN(32, (x << 15n) | (x >> 17n)) * 0x9e3779b1n);
    const reduce = (x, range) => Number((x * BigInt(range)) >> 32n);
    function isStored(key) {
      const [h1, h2, h3, h4] = x86Hash128(key, seed)
        .match(/.{8}/g)
        .map((word) => BigInt(`0x${word}`));
      const x = [h1];
      for (let i = 0n; i < 3n; i++) x.push(BigInt.asUintN(32, mix(x.at(-1)) + h2 + i * h3));
      const segment = bytesOf(
        Object.entries(stored.segments).find(([name]) =>
          name.endsWith(`:${reduce(mix(h4), segments)}`),
        )[1],
      );
      const [bytes, print] = [15 + 57 * width, ((x[2] << 32n) | x[3]) >> BigInt(64 - 8 * width)];
      const buckets = Math.floor(cells / bytes);
      const first = reduce(x[0], buckets);
      return [first, (first + 1 + reduce(x[1], buckets - 1)) % buckets].some((bucket) => {
        const at = 8 + bucket * bytes;
        return Array.from({ length: segment[at + 14] }, (_, i) =>
          segment.readUIntBE(at + 15 + i * width, width),
        ).includes(Number(print));
      });
    }
    const asked = series("k", 600);
    const expected = asked.map((_, i) => Number(i < 300));
    expect(asked.map((key) => Number(isStored(key)))).toEqual(expected);
    expect([...(await (await RedisExpiringFilter.open(client, "f")).hasEach(asked))]).toEqual(
      expected,
    );
  });
});
