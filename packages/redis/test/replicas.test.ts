import { FilterLostError, RedisBloomFilter } from "@bloomkit/redis";
import { BloomFilter } from "@bloomkit/standard";
import { describeWith, series } from "@bloomkit/testkit";
import { hasRedis, startCluster, until } from "@bloomkit/testkit/redis-server";
import { expect, onTestFinished, test } from "vitest";
import { cluster, single } from "./clients.mjs";
import { AT_ONCE, cutLink, inStep, replicaInCluster, serve, using } from "./servers.ts";

const MIB = 2 ** 20;

describeWith("redis-server", hasRedis(), "a replica that lags", () => {
  test("never answers for a cluster client, even one that has lost its master or reads from replicas", async () => {
    const [master] = await startCluster(1, ...AT_ONCE);
    onTestFinished(() => master.stop());
    const replica = await replicaInCluster(master);
    const kinds = [
      ["ioredis 5"],
      ["iovalkey"],
      ["ioredis 6"],
      ["ioredis 5", { scaleReads: "slave" }],
      ["ioredis 6", { scaleReads: "slave" }],
      ["node-redis 6", { useReplicas: true }],
    ];
    // In turn, as loading one library blocks the event loop while another's time-outs run.
    const clients = [];
    for (const [kind, options] of kinds)
      clients.push(await using(cluster(kind, master.url, options)));
    const filters = [];
    for (const client of clients)
      filters.push(await RedisBloomFilter.create(client, "f", { capacity: 1e4 }));
    await until(() => replica.cli("DBSIZE") === "2", "the filter to reach the replica");
    cutLink(master, replica);

    // ioredis drops the node, and node-redis connects to it again.
    const lossOfMaster = (client) =>
      new Promise((resolve) => {
        if (client.nodes) client.nodes("master")[0].once("end", resolve);
        else client.masters[0].client.once("ready", resolve);
      });
    for (const [i, filter] of filters.entries()) {
      await until(
        () =>
          filter.verify().then(
            () => true,
            () => false,
          ),
        "the client to be back",
      );
      await filter.add(`before ${i}`);
      for (const call of [() => filter.has(`before ${i}`), () => filter.add(`after ${i}`)]) {
        // This is what a server's `timeout` does to an idle client.
        const noticed = lossOfMaster(clients[i]);
        master.cli("CLIENT", "KILL", "TYPE", "normal");
        await noticed;
        expect(await call(), JSON.stringify(kinds[i])).toBe(true);
      }
    }

    await filters[0].add("last");
    await master.kill();
    await until(() => clients[0].nodes("master").length === 0, "the client to notice");
    await expect(filters[0].has("last")).rejects.toThrow(/only a replica|connection/i);
  });

  /** A stream of a filter of several pieces, which calls `midway` once two have been written. */
  function interrupted(midway) {
    const bytes = BloomFilter.from(series("k", 1000), { capacity: 5e6 }).toBytes();
    const parts = [bytes.subarray(0, 2.5 * MIB), bytes.subarray(2.5 * MIB)];
    const pull = async (controller) => {
      if (parts.length === 1) await midway();
      if (parts.length === 0) controller.close();
      else controller.enqueue(parts.shift());
    };
    return new ReadableStream({ pull }, { highWaterMark: 0 });
  }

  async function pair() {
    const master = await serve(...AT_ONCE);
    const replica = await serve("--replicaof", "127.0.0.1", String(master.port));
    await inStep(replica);
    const client = await using(single("ioredis 6", master.url));
    const leaveBehind = async () => {
      expect(await client.wait(1, 9000)).toBe(1);
      cutLink(master, replica);
    };
    return { master, replica, client, leaveBehind };
  }

  test("does not pass off half of an upload as whole, once it is promoted", async () => {
    const { master, replica, client, leaveBehind } = await pair();
    await RedisBloomFilter.upload(client, "f", interrupted(leaveBehind));
    const catalog = await client.hgetallBuffer("f#bloomkit");
    await master.kill();
    replica.cli("REPLICAOF", "NO", "ONE");
    // In a cluster the catalog is on another shard, which lost nothing.
    const heir = await using(single("ioredis 6", replica.url));
    await heir.hset("f#bloomkit", catalog);
    expect(await heir.strlen(`f#${catalog.current}:0`)).toBeGreaterThan(2 * MIB);
    const filter = await RedisBloomFilter.open(heir, "f");
    for (const call of ["verify", "has", "add", "toBytes", "estimatedCount"]) {
      await expect(filter[call]("k1"), call).rejects.toThrow(FilterLostError);
    }
  });

  test("fails an upload that goes on there after a failover, with a piece missing", async () => {
    const server = await serve();
    const client = await using(single("ioredis 6", server.url));
    const bytes = BloomFilter.from(series("k", 1000), { capacity: 5e6 }).toBytes();
    const segment = async () => (await client.keys("f#*:0"))[0];
    let copy = null;
    async function* chunks() {
      yield bytes.subarray(0, 1.5 * MIB);
      copy = await client.dumpBuffer(await segment());
      yield bytes.subarray(1.5 * MIB, 3.5 * MIB);
      await client.restore(await segment(), 0, copy, "REPLACE");
      yield bytes.subarray(3.5 * MIB);
    }
    await expect(
      RedisBloomFilter.upload(client, "f", ReadableStream.from(chunks())),
    ).rejects.toThrow(FilterLostError);
    expect(await client.keys("*")).toEqual([]);
  });
});
