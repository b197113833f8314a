import { RedisBloomFilter, RedisScalableBloomFilter } from "@bloomkit/redis";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import {
  describeWith,
  expectNear,
  hashWords,
  ones,
  outsiders,
  positions,
  referenceRead,
  series,
  utf8,
} from "@bloomkit/testkit";
import { faultyLink } from "@bloomkit/testkit/faulty-link";
import { hasRedis } from "@bloomkit/testkit/redis-server";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CLIENTS, single } from "./clients.mjs";
import {
  AT_ONCE,
  clusterForSuite,
  cutLink,
  inStep,
  keysOf,
  movesOf,
  restore,
  serve,
  tapOn,
  using,
} from "./servers.ts";

/** At this rate it is an exact set. */
const OPTIONS = { initialCapacity: 6, errorRate: 1e-12, segments: 3 };
const create = (client, name, options) =>
  RedisScalableBloomFilter.create(client, name, { ...OPTIONS, ...options });
const ioredis = ({ url }) => using(single("ioredis 6", url));

describeWith("redis-server", hasRedis(), "a filter that grows", () => {
  const nodes = clusterForSuite();

  describe.each(["ioredis with its odd settings", "node-redis cluster"])("through %s", (kind) => {
    const placeFor = async () => (kind.endsWith("cluster") ? nodes[0] : serve());
    const clientOf = ({ url }) => using(CLIENTS[kind](url));

    test("any calls, none of them awaited, agree with an exact set", async () => {
      const client = await clientOf(await placeFor());
      const key = fc.nat(600);
      const keys = fc.array(key, { minLength: 1, maxLength: 400, size: "max" });
      const call = fc.oneof(
        fc.tuple(fc.constantFrom("add", "has"), key),
        fc.tuple(fc.constantFrom("addEach", "hasEach"), keys),
      );
      const property = fc.asyncProperty(
        fc.array(call, { maxLength: 40, size: "max" }),
        async (calls) => {
          const filter = await create(client, "model");
          const set = new Set();
          const model = {
            has: (key) => set.has(key),
            add: (key) => !set.has(key) && !!set.add(key),
          };
          const expected = calls.map(([method, given]) =>
            model[method]
              ? model[method](given)
              : Uint8Array.from(given, model[method.slice(0, 3)]),
          );
          expect(await Promise.all(calls.map(([method, given]) => filter[method](given)))).toEqual(
            expected,
          );
          expect(await filter.estimatedCount()).toBe(set.size);
          await filter.drop();
        },
      );
      await fc.assert(property, { numRuns: 12 });
    });

    test("of racing clients exactly one is told that a key is new, and the others then find it", async () => {
      const place = await placeFor();
      const clients = await Promise.all([0, 1, 2, 3].map(() => clientOf(place)));
      const [idle, ...racers] = await Promise.all(clients.map((client) => create(client, "race")));
      const keys = series("k", 3000);
      const winners = new Uint8Array(keys.length);
      await Promise.all(
        racers.map(async (filter, i) => {
          const step = [7, 50, 300][i];
          for (let at = 0; at < keys.length; at += step) {
            const batch = keys.slice(at, at + step);
            for (const [n, isNew] of (await filter.addEach(batch)).entries())
              winners[at + n] += isNew;
            expect(ones(await racers[(i + 1) % 3].hasEach(batch))).toBe(batch.length);
          }
        }),
      );
      expect(new Set(winners)).toEqual(new Set([1]));
      expect([await idle.has("k2999"), await idle.addAll(keys)]).toEqual([true, 0]);
    });
  });

  test("its rate holds as it grows, and its file gives the same answers and can grow on", async () => {
    const options = {
      initialCapacity: 100,
      errorRate: 0.02,
      growth: 2,
      seed: 7,
      normalize: "lowercase",
    };
    const filter = await create(await ioredis(await serve()), "f", { ...options, segments: 5 });
    const [members, others] = [series("K", 51_000), outsiders(60_000)];
    await filter.addAll(members);
    const answers = await filter.hasEach(others);
    expect(ones(answers) / answers.length).toBeLessThan(0.02);
    expectNear(ones(answers), answers.length * (await filter.currentErrorRate()), 0.1);
    expect(Math.abs((await filter.estimatedCount()) / members.length - 1)).toBeLessThan(0.003);

    const bytes = await filter.toBytes();
    const local = await ScalableBloomFilter.fromStream(filter.toStream());
    expect([local.hasEach(others), bytes.length, bytes]).toEqual([
      answers,
      filter.byteLength,
      local.toBytes(),
    ]);
    for (const each of [filter, local]) expect(each).toMatchObject(options);
    expect(series("k", 100, 50_900).map(referenceRead(bytes).ask)).not.toContain(false);
    local.addAll(series("more", 200_000));
    expect(ones(local.hasEach(members))).toBe(members.length);
    expect(local.currentErrorRate()).toBeLessThan(0.02);
  });

  test("a stage with several parts in one Redis key is written in steps, and downloads whole", async () => {
    const server = await serve();
    const options = { initialCapacity: 40_000, errorRate: 1e-15, growth: 64, segments: 1 };
    const filter = await create(await ioredis(server), "f", options);
    await filter.expire(1000);
    const keys = series("k", 40_500);
    expect(await filter.addAll(keys)).toBe(keys.length);
    const local = ScalableBloomFilter.fromBytes(await filter.toBytes());
    expect([local.stages.length, local.segments, ones(local.hasEach(keys))]).toEqual([
      2,
      3,
      keys.length,
    ]);
    expect(ones(await filter.hasEach(keys.slice(-900)))).toBe(900);
    for (const key of keysOf(server)) expect(Number(server.cli("TTL", key))).toBeGreaterThan(900);
  });

  test("create opens a filter of the same options, and names another's difference", async () => {
    const server = await serve();
    const client = await ioredis(server);
    const usual = await RedisScalableBloomFilter.create(client, "usual");
    expect(usual).toMatchObject({
      errorRate: 0.01,
      initialCapacity: 100_000,
      growth: 2,
      segments: 16,
    });
    expect(usual.capacity).toBeGreaterThan(1.5e9);
    expect(ScalableBloomFilter.fromBytes(await usual.toBytes()).estimatedCount()).toBe(0);
    await (await create(client, "f")).addAll(series("k", 100));
    const again = await create(client, "f");
    expect([again.byteLength, await again.has("k99")]).toEqual([
      (await again.toBytes()).length,
      true,
    ]);
    for (const [field, value] of Object.entries({
      initialCapacity: 7,
      errorRate: 0.1,
      growth: 3,
      segments: 4,
      seed: 1,
    }))
      await expect(create(client, "f", { [field]: value })).rejects.toMatchObject({ field });
    for (const [options, message] of [
      [{ capacity: 9 }, /unknown option "capacity"/],
      [{ growth: 0.5 }, /growth must be/],
      [{ segments: 0 }, /segments must be/],
      [{ initialCapacity: 2 ** 40 }, /more than the limit/],
    ])
      await expect(create(client, "g", options)).rejects.toThrow(message);
    await expect(RedisBloomFilter.open(client, "f")).rejects.toThrow(
      "the filter is scalable, not standard",
    );
    await Promise.all([usual.drop(), again.drop()]);
    expect(keysOf(server)).toEqual([]);
  });

  test("at its ceiling an add is refused, and no key is lost", async () => {
    const options = { initialCapacity: 2, errorRate: 0.001, growth: 1, segments: 1 };
    const filter = await create(await ioredis(await serve()), "f", options);
    const keys = series("k", 600);
    const error = await filter.addEach(keys).catch((error) => error);
    expect(error).toMatchObject({
      name: "FilterFullError",
      message: expect.stringMatching(/its limit.*more segments/),
    });
    expect([ones(error.answers), error.refused[0]]).toEqual([filter.capacity, error.index]);
    expect(ones(await filter.hasEach(keys.slice(0, error.index)))).toBe(error.index);
    expect(await filter.add("k0")).toBe(false);
    await expect(filter.add("other")).rejects.toThrow(/no room/);
    expect(ScalableBloomFilter.fromBytes(await filter.toBytes()).hasEach(keys)).toEqual(
      await filter.hasEach(keys),
    );
  });

  test("a server that runs out of memory as a stage opens refuses adds, answers queries, and loses nothing", async () => {
    const server = await serve();
    const options = { initialCapacity: 20_000, errorRate: 1e-15, growth: 64, segments: 1 };
    const filter = await create(await ioredis(server), "f", options);
    const keys = series("k", 20_100);
    server.cli("CONFIG", "SET", "maxmemory", "6mb");
    const error = await filter.addEach(keys).catch((error) => error);
    expect(error).toMatchObject({
      name: "FilterFullError",
      message: expect.stringMatching(/no memory.*OOM/),
      inDoubt: [],
    });
    expect([ones(error.answers), error.refused.length]).toEqual([20_000, 100]);
    expect([...(await filter.hasEach(keys.slice(19_999, 20_001)))]).toEqual([1, 0]);
    server.cli("CONFIG", "SET", "maxmemory", "0");
    expect([
      await filter.addAll(keys.slice(19_000)),
      ones(await filter.hasEach(keys.slice(19_000))),
    ]).toEqual([100, 1100]);
  });

  test("a lost segment is an error, and nothing makes it again", async () => {
    const server = await serve();
    const client = await ioredis(server);
    const filter = await create(client, "f", { segments: 1 });
    await filter.addAll(series("k", 100));
    server.cli("DEL", keysOf(server, "f#*:0")[0]);
    for (const handle of [filter, await create(client, "f", { segments: 1 })])
      for (const call of ["has", "add", "verify", "toBytes", "estimatedCount"])
        await expect(handle[call]("k0")).rejects.toMatchObject({ name: "FilterLostError" });
    expect(keysOf(server)).toEqual(["f#bloomkit"]);
  });

  test("a cut after any command of a batch leaves each key answered, refused or in doubt, as it says", async () => {
    const [client, other] = await Promise.all(
      [0, 1].map(() => using(CLIENTS["node-redis cluster"](nodes[0].url))),
    );
    const tap = tapOn(client);
    const keys = series("k", 100);
    for (let fatal = 1, isCut = true; isCut; fatal++) {
      tap.send = (_, passOn) => passOn();
      const filter = await create(client, "cut");
      let sent = 0;
      tap.send = async (command, passOn) => {
        const isLast = command[0] !== "hmget" && command[0] !== "hkeys" && ++sent === fatal;
        const reply = await passOn();
        if (isLast) throw new Error("Socket closed unexpectedly");
        return reply;
      };
      const outcome = await filter.addEach(keys).catch((error) => error);
      isCut = outcome instanceof Error;
      const { answers = outcome, refused = [], inDoubt = [] } = outcome;
      const later = await create(other, "cut");
      const retried = await later.addEach(keys);
      for (const i of keys.keys()) {
        if (!inDoubt.includes(i))
          expect([answers[i], retried[i]]).toEqual(refused.includes(i) ? [0, 1] : [1, 0]);
      }
      expect([ones(await later.hasEach(keys)), await later.estimatedCount()]).toEqual([100, 100]);
      await later.drop();
    }
  });

  test("a write that is resent after the stage has moved on is known by its receipt", async () => {
    const server = await serve();
    const link = await faultyLink(server);
    const resending = await using(single("ioredis 6", link.url, { retryStrategy: () => 300 }));
    const [filter, other] = [
      await create(resending, "f", { segments: 1 }),
      await create(await ioredis(server), "f", { segments: 1 }),
    ];
    await filter.addAll(["a", "b", "c"]);
    link.losesScriptReply = true;
    resending.once("close", () => other.addAll(series("k", 50)));
    await expect(filter.addEach(["x", "y", "z"])).rejects.toMatchObject({ inDoubt: [0, 1, 2] });
    expect([await other.has("z"), await other.estimatedCount()]).toEqual([true, 56]);
  });

  test("it grows while its slot moves", async () => {
    const filter = await create(await using(CLIENTS["ioredis cluster"](nodes[0].url)), "moving");
    const [key] = nodes.flatMap((node) => keysOf(node, "moving#*:0"));
    for (const [i, step] of movesOf(nodes, key).entries()) {
      const adding = filter.addAll(series(`${i}:`, 200 << i));
      expect([step(), await adding]).toEqual(["OK", 200 << i]);
    }
    expect(await filter.addAll([0, 1, 2, 3].flatMap((i) => series(`${i}:`, 200 << i)))).toBe(0);
  });

  test("a replica and a user with read rights alone can ask, and a failover that undoes stages loses no later key", async () => {
    const master = await serve(...AT_ONCE);
    const replica = await serve("--replicaof", "127.0.0.1", String(master.port));
    await inStep(replica);
    const client = await using(single("node-redis 6", master.url));
    const [filter, early] = [await create(client, "f"), series("early", 40)];
    await filter.addAll(early);
    await client.wait(1, 0);
    replica.cli("ACL", "SETUSER", "reader", "on", ">pw", "~f#*", "+@read", "+@connection");
    const reader = await using(single("node-redis 6", replica.url.replace("//", "//reader:pw@")));
    const asking = await RedisScalableBloomFilter.open(reader, "f");
    expect([
      ones(await asking.hasEach(early)),
      await asking.has("no"),
      await asking.estimatedCount(),
    ]).toEqual([40, false, 40]);

    cutLink(master, replica);
    const [lost, later] = [series("lost", 1000), series("later", 1000)];
    await filter.addAll(lost);
    replica.cli("REPLICAOF", "NO", "ONE");
    const promoted = await using(single("node-redis 6", replica.url));
    client.sendCommand = (...args) => promoted.sendCommand(...args);
    expect([await filter.addAll(later), await filter.addAll(lost)]).toEqual([1000, 1000]);
    expect(ones(await asking.hasEach([...early, ...lost, ...later]))).toBe(2040);
  });

  test("that was stored by its first release opens, grows on, and is as the specification says", async () => {
    const client = await ioredis(await serve());
    const { catalog, segments } = await restore(client, "scalable");
    const { header } = catalog;
    const numberOf = (stage, field) => header.readDoubleLE(40 + 56 * stage + 8 * field);
    function isStored(key) {
      const h = hashWords(utf8(key), header.readDoubleLE(32));
      const mixed = (((h[3] << 15n) % 2n ** 32n) + (h[3] >> 17n)) * 0x9e3779b1n;
      const number = (BigInt.asUintN(32, mixed) * BigInt(numberOf(0, 0))) >> 32n;
      const segment = segments[`f#${catalog.current}:${number}`];
      for (let stage = 0, start = 20; stage < segment.readUInt32BE(8); stage++) {
        const table = { cells: BigInt(numberOf(stage, 1)), hashes: numberOf(stage, 2) };
        const own = [BigInt.asUintN(32, h[0] * 0x9e3779b1n ** BigInt(stage)), ...h.slice(1)];
        const isSet = (bit) => (segment[start + Number(bit / 8n)] >> Number(bit % 8n)) & 1;
        if (positions(table, own).every(isSet)) return true;
        start += 4 * Math.ceil(numberOf(stage, 1) / 32);
      }
      return false;
    }
    const filter = await create(client, "f", { segments: 2 });
    const keys = series("k", 200);
    const expected = keys.map((_, i) => i < 100);
    expect(keys.map(isStored)).toEqual(expected);
    expect([...(await filter.addEach(keys))].map((isNew) => !isNew)).toEqual(expected);
  });
});
