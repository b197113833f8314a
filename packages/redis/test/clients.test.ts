import { readFileSync } from "node:fs";
import { CountingBloomFilter } from "@bloomkit/counting";
import {
  RedisBloomFilter,
  RedisCountingBloomFilter,
  RedisScalableBloomFilter,
} from "@bloomkit/redis";
import { BloomFilter } from "@bloomkit/standard";
import { describeWith, ones, sameBytes, scratchDirectory, series } from "@bloomkit/testkit";
import {
  certifyLocalhost,
  hasRedis,
  RedisServer,
  startCluster,
  until,
} from "@bloomkit/testkit/redis-server";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { cluster, connected, LIBRARIES, single } from "./clients.mjs";
import { AT_ONCE, inStep, keysOf, movesOf, serve, using } from "./servers.ts";

const OPTIONS = { capacity: 5000, segments: 12, counterBits: 8 };
const KEYS = series("k", 300);
const directory = scratchDirectory();

/** Every call, once. */
async function expectWorking(client) {
  const filter = await RedisCountingBloomFilter.create(client, "f", OPTIONS);
  const local = CountingBloomFilter.from(["uploaded"], OPTIONS);
  await RedisCountingBloomFilter.upload(client, "f", local.toBytes());
  await filter.expire(1000);
  const calls = [
    ["addEach", KEYS],
    ["add", "a"],
    ["has", "a"],
    ["delete", "a"],
    ["countEach", ["a", "uploaded", ...KEYS]],
  ];
  expect(await Promise.all(calls.map(([method, keys]) => filter[method](keys)))).toEqual(
    calls.map(([method, keys]) => local[method](keys)),
  );
  await filter.verify();
  expect(sameBytes(await filter.toBytes(), local.toBytes())).toBe(true);
  await filter.drop();
  await expect(RedisCountingBloomFilter.open(client, "f")).rejects.toThrow(/no filter called/);

  const growing = await RedisScalableBloomFilter.create(client, "f", {
    initialCapacity: 20,
    errorRate: 1e-9,
    segments: 2,
  });
  expect([await growing.addAll(KEYS), await growing.add("k0"), await growing.has("k299")]).toEqual([
    300,
    false,
    true,
  ]);
  await growing.drop();

  const rebuilt = await RedisBloomFilter.create(client, "f", { capacity: 10, errorRate: 1e-9 });
  await rebuilt.add("gone");
  await rebuilt.rebuild(() => rebuilt.add("meanwhile").then(() => [KEYS]), {
    capacity: 1000,
    settle: 0,
  });
  expect([...(await rebuilt.hasEach(["gone", "meanwhile", "k0"]))]).toEqual([0, 1, 1]);
  await rebuilt.drop();
}

describeWith("redis-server", hasRedis(), "clients", () => {
  let [server, nodes, certificate] = [];
  beforeAll(async () => {
    certificate = certifyLocalhost(directory);
    server = await RedisServer.start(...certificate.settings);
    nodes = await startCluster();
  });
  afterAll(() => Promise.all([server, ...nodes].map((node) => node.stop())));

  async function glide(isCluster, settings) {
    const { GlideClient, GlideClusterClient } = await import("@valkey/valkey-glide");
    const addresses = [{ host: "127.0.0.1", port: (isCluster ? nodes[0] : server).port }];
    const patient = {
      requestTimeout: 60_000,
      advancedConfiguration: { connectionTimeout: 60_000 },
    };
    const client = await (isCluster ? GlideClusterClient : GlideClient).createClient({
      addresses,
      ...patient,
      ...settings,
    });
    onTestFinished(() => client.close());
    return client;
  }

  test.each([undefined, 20])(
    "valkey-glide fills 2,048 segments, with an in-flight limit of %s",
    async (limit) => {
      const client = await glide(false, { inflightRequestsLimit: limit });
      const options = { capacity: 1e4, errorRate: 1e-9, segments: 2048 };
      const filter = await RedisBloomFilter.create(client, "wide", options);
      expect(await filter.addAll(series("k", 5000))).toBe(5000);
      await filter.drop();
    },
  );

  test("valkey-glide follows a slot through each step of its move", async () => {
    const options = { capacity: 1e4, errorRate: 1e-9 };
    const filter = await RedisBloomFilter.create(await glide(true), "gliding", options);
    const key = nodes.flatMap((node) => keysOf(node, "gliding#*:0"))[0];
    for (let round = 0; round < 3; round++) {
      for (const [i, step] of movesOf(nodes, key).entries()) {
        expect(step()).toBe("OK");
        const keys = series(`${round}:${i}:`, 500);
        expect([await filter.addAll(keys), ones(await filter.hasEach(keys))]).toEqual([500, 500]);
      }
    }
  });

  test.each([false, true])("valkey-glide works, in a cluster: %s", async (isCluster) => {
    const client = await glide(isCluster);
    await expectWorking(client);
    const filter = await RedisBloomFilter.create(client, "glide", { capacity: 100 });
    await filter.add("a");
    for (const node of [server, ...nodes]) node.cli("SCRIPT", "FLUSH");
    expect(await filter.add("b")).toBe(true);
    for (const node of [server, ...nodes]) node.cli("CONFIG", "SET", "maxmemory", "1");
    const outcomes = await Promise.allSettled([filter.has("b"), filter.add("a"), filter.has("a")]);
    for (const node of [server, ...nodes]) node.cli("CONFIG", "SET", "maxmemory", "0");
    expect(outcomes.map(({ value, reason }) => value ?? reason.message)).toEqual([
      true,
      expect.stringMatching(/OOM/),
      true,
    ]);
    await filter.drop();
  });

  describe.each(Object.keys(LIBRARIES))("%s", (library) => {
    const inCluster = () =>
      using(
        cluster(
          library,
          nodes[0].url,
          library.startsWith("io") ? { enableAutoPipelining: true } : {},
        ),
      );

    test("works on one server", async () =>
      expectWorking(await using(single(library, server.url))));

    test("works on a cluster", async () => expectWorking(await inCluster()));

    test("loses and repeats nothing while a segment's slot moves", async () => {
      const options = { ...OPTIONS, segments: 3 };
      const filter = await RedisCountingBloomFilter.create(await inCluster(), library, options);
      const local = new CountingBloomFilter(options);
      const [key] = nodes.flatMap((node) => keysOf(node, `${library}#*:0`));
      for (const [i, step] of [...movesOf(nodes, key), () => "OK"].entries()) {
        const keys = series(`${i}:`, 4000);
        const calls = [
          filter.addAll(keys),
          filter.deleteAll(keys.slice(0, 500)),
          filter.hasEach(keys.slice(500)),
        ];
        await new Promise((resolve) => setTimeout(resolve, 1));
        expect(step()).toBe("OK");
        expect(ones((await Promise.all(calls))[2])).toBe(3500);
        local.addAll(keys.slice(500));
      }
      expect(sameBytes(await filter.toBytes(), local.toBytes())).toBe(true);
    });

    test("uploads and drops while the catalog's slot moves", async () => {
      const [client, name] = [await inCluster(), `moving ${library}`];
      const [importing, migrating, ...rest] = movesOf(nodes, `${name}#bloomkit`);
      const bytes = BloomFilter.from(["a"]).toBytes();
      // The move begins once the catalog lists the upload, and so is on the node that it leaves.
      async function* chunks() {
        yield bytes;
        expect([importing(), migrating()]).toEqual(["OK", "OK"]);
      }
      const filter = await RedisBloomFilter.upload(client, name, ReadableStream.from(chunks()));
      expect(await filter.has("a")).toBe(true);
      await filter.drop();
      expect(await (await RedisBloomFilter.upload(client, name, bytes)).has("a")).toBe(true);
      for (const step of rest) expect(step()).toBe("OK");
    });
  });

  test("node-redis 4 gets every read through to a key that has moved ahead of its slot", async () => {
    const client = await using(
      cluster("node-redis 4", nodes[0].url, { maxCommandRedirections: 1 }),
    );
    const keys = series("k", 2000);
    const filter = await RedisBloomFilter.create(client, "asking", { capacity: 5000 });
    await filter.addAll(keys);
    const steps = movesOf(nodes, nodes.flatMap((node) => keysOf(node, "asking#*:0"))[0]);
    for (const step of steps.slice(0, 3)) expect(step()).toBe("OK");
    onTestFinished(steps[3]);
    expect(ones(await filter.hasEach(keys))).toBe(2000);
  });

  test.each([
    ["node-redis 6", (ca) => ({ socket: { tls: true, ca } })],
    ["ioredis 6", (ca) => ({ tls: { ca } })],
  ])("%s works over TLS", async (library, optionsFor) => {
    const url = `rediss://localhost:${server.tlsPort}`;
    await expectWorking(
      await using(single(library, url, optionsFor(readFileSync(certificate.path)))),
    );
  });

  test.each([
    ["node-redis 4", { legacyMode: true }],
    ["node-redis 5", { RESP: 3 }],
    ["node-redis 6", { RESP: 2, commandOptions: { typeMapping: { 58: String } } }],
    ["ioredis 6", { protocol: 2 }],
  ])("%s works with %j", async (library, options) => {
    await expectWorking(await using(single(library, server.url, options)));
  });

  test("one that cannot work is refused by name", async () => {
    const [nodeRedis, ioredis] = await Promise.all(
      ["node-redis 6", "ioredis 6"].map((library) => using(single(library, server.url))),
    );
    for (const [client, message] of [
      [nodeRedis.legacy(), /callbacks, as from legacy\(\)/],
      [ioredis.pipeline(), /a pipeline or a transaction/],
      // All that tells such a client from a later one.
      [{ sendCommand() {}, getSlotMaster() {} }, /cluster client of node-redis before 4.6/],
    ]) {
      await expect(RedisBloomFilter.open(client, "f")).rejects.toThrow(message);
    }
  });

  test("node-redis, its lease and ioredis follow a Sentinel failover", async () => {
    const master = await serve(...AT_ONCE);
    const replica = await serve("--replicaof", "127.0.0.1", String(master.port));
    await inStep(replica);
    const sentinel = await serve("--sentinel");
    sentinel.cli("SENTINEL", "MONITOR", "m", "127.0.0.1", master.port, 1);
    sentinel.cli("SENTINEL", "SET", "m", "down-after-milliseconds", 1500);
    await until(
      () => /master-link-status\nok/.test(sentinel.cli("SENTINEL", "REPLICAS", "m")),
      "Sentinel to find the replica",
    );
    const [{ createSentinel }, { Redis }] = await Promise.all([import("redis"), import("ioredis")]);
    const address = [{ host: "127.0.0.1", port: sentinel.port }];
    const nodeRedis = await using(
      connected(createSentinel({ name: "m", sentinelRootNodes: address, masterPoolSize: 2 })),
    );
    const ioredis = await using(
      connected(
        new Redis({ name: "m", sentinels: address, failoverDetector: true, lazyConnect: true }),
      ),
    );
    const lease = await nodeRedis.acquire();
    await expectWorking(lease);
    await lease.release();

    const filters = await Promise.all(
      [nodeRedis, ioredis].map((client) =>
        RedisBloomFilter.create(client, "f", { capacity: 1000 }),
      ),
    );
    await filters[0].addAll(KEYS);
    await ioredis.set("last", "");
    expect(await ioredis.wait(1, 9000)).toBe(1);
    await master.kill();
    for (const [i, filter] of filters.entries()) {
      // Until then a call may fail, but not be wrong.
      await until(
        () =>
          filter.add(i).then(
            () => true,
            () => false,
          ),
        "the failover",
      );
      expect(ones(await filter.hasEach([i, ...KEYS]))).toBe(KEYS.length + 1);
    }
  });
});
