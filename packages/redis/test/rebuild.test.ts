import { fork } from "node:child_process";
import { once } from "node:events";
import { RedisBloomFilter } from "@bloomkit/redis";
import { BloomFilter } from "@bloomkit/standard";
import { describeWith, ones, sameBytes, series } from "@bloomkit/testkit";
import { faultyLink } from "@bloomkit/testkit/faulty-link";
import { hasRedis } from "@bloomkit/testkit/redis-server";
import { expect, onTestFinished, test, vi } from "vitest";
import { CLIENTS, single } from "./clients.mjs";
import * as released from "./fixtures/release-before-rebuild.mjs";
import {
  AT_ONCE,
  clusterForSuite,
  cutLink,
  inStep,
  keysOf,
  restore,
  serve,
  tapOn,
  using,
} from "./servers.ts";

/** At this rate it is an exact set. */
const OPTIONS = { capacity: 5000, errorRate: 1e-12, segments: 3 };
const [ROWS, DELETED] = [series("row", 300), series("deleted", 100)];
const AT_ONCE_FROM_ROWS = [() => [ROWS], { settle: 0 }];

async function filled(client, name = "f", options = OPTIONS) {
  const filter = await RedisBloomFilter.create(client, name, options);
  await filter.addAll([...ROWS, ...DELETED]);
  return filter;
}

/** Gives the counts of the keys that a filter has, of each list. */
const held = (filter, ...lists) =>
  Promise.all(lists.map(async (keys) => ones(await filter.hasEach(keys))));

const isSeal = (command) => command[1].includes("marker == ARGV[1]");

/** Leaves a rebuild unfinished, as a source that fails does. */
const abandon = (filter, options) =>
  expect(
    filter.rebuild(() => Promise.reject(new Error("no database")), { settle: 0, ...options }),
  ).rejects.toThrow("no database");

/** Has a client's clock jump whenever it asks who is rebuilding, so that it soon takes a silent rebuilder for dead. */
function impatient(client) {
  const now = performance.now.bind(performance);
  let skew = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now() + skew);
  onTestFinished(() => clock.mockRestore());
  tapOn(client).send = (command, passOn) => {
    if (command[1].includes("'rebuilder'")) skew += 3000;
    return passOn();
  };
  return client;
}

describeWith("redis-server", hasRedis(), "a rebuild", () => {
  const nodes = clusterForSuite();
  const inCluster = (kind = "node-redis") => using(CLIENTS[`${kind} cluster`](nodes[0].url));
  const keysInCluster = (name) => nodes.flatMap((node) => keysOf(node, `${name}#*`));
  async function alone() {
    const server = await serve();
    return [server, await using(single("node-redis 6", server.url))];
  }

  test("gives the filter of its source and of the adds meanwhile, which the first options still open", async () => {
    const [server, client] = await alone();
    const options = { ...OPTIONS, seed: 5, normalize: "lowercase" };
    const [filter, idle] = [
      await filled(client, "f", options),
      await RedisBloomFilter.open(client, "f"),
    ];
    await filter.expire(1000);
    for (const sizing of [{}, { capacity: 200_000 }, { errorRate: 1e-9 }]) {
      const phases = new Set();
      const rebuilding = filter.rebuild(async () => [ROWS.slice(9), ROWS], {
        ...sizing,
        settle: 0,
        onProgress: ({ phase }) => phases.add(phase),
      });
      await Promise.all([filter.add("Meanwhile"), rebuilding]);
      Object.assign(options, sizing);
      const expected = BloomFilter.from([...ROWS, "meanwhile"], options).toBytes();
      for (const handle of [filter, idle])
        expect(sameBytes(await handle.toBytes(), expected)).toBe(true);
      expect([idle.capacity, ...phases]).toEqual([options.capacity, "reading", "writing"]);
    }
    expect(keysOf(server).map((key) => Number(server.cli("TTL", key)) > 900)).toEqual([
      true,
      true,
      true,
      true,
    ]);
    const opened = (sizing) => RedisBloomFilter.create(client, "f", { ...options, ...sizing });
    for (const sizing of [OPTIONS, { errorRate: 1e-12 }, {}])
      expect((await opened(sizing)).errorRate).toBe(1e-9);
    for (const other of [{ capacity: 7 }, { ...OPTIONS, seed: 6 }])
      await expect(opened(other)).rejects.toMatchObject({ name: "IncompatibleFilterError" });
    await filter.drop();
    expect(keysOf(server)).toEqual([]);
  });

  test("denies no row while writers race and commit late, and tells one of them that it is new", async () => {
    const clients = await Promise.all(
      ["ioredis", "node-redis", "ioredis", "node-redis"].map(inCluster),
    );
    const owner = await filled(clients[0], "busy", { ...OPTIONS, capacity: 50_000 });
    const writers = await Promise.all(
      clients.slice(1).map((client) => RedisBloomFilter.open(client, "busy")),
    );
    const rows = [...ROWS];
    let [isDone, committing] = [false, Promise.resolve()];
    async function write() {
      for (let round = 0; !isDone; round++) {
        const keys = series(`${round}:`, round % 2 ? 1 : 12);
        const adding = Promise.all(writers.map((filter) => filter.addEach(keys)));
        committing = adding.then(() => rows.push(...keys));
        const told = await adding;
        expect(keys.map((_, i) => told[0][i] + told[1][i] + told[2][i])).toEqual(keys.map(() => 1));
        await committing;
      }
    }
    async function read(filter) {
      while (!isDone) {
        const asked = [...rows.slice(-30), ...ROWS.slice(0, 10)];
        expect(await filter.hasEach(asked)).not.toContain(0);
      }
    }
    async function rebuildAll() {
      // The source waits as `settle` would, for the rows whose keys were added before it began.
      const source = () => committing.then(() => [[...rows]]);
      for (const capacity of [50_000, 90_000, 90_000, 30_000, 50_000])
        await owner.rebuild(source, { capacity, settle: 20 });
    }
    const stop = () => (isDone = true);
    await Promise.all(
      [write(), ...writers.map(read), rebuildAll()].map((work) => work.finally(stop)),
    );
    expect(await held(writers[0], rows, DELETED)).toEqual([rows.length, 0]);
  });

  test("reads its source only after settle, which is a second by default", async () => {
    const [, client] = await alone();
    const filter = await filled(client);
    for (const settle of [undefined, 1200]) {
      const start = performance.now();
      const source = () => [[performance.now() - start >= (settle ?? 1000) - 2 ? "late" : "early"]];
      await filter.rebuild(source, { settle });
      expect([...(await filter.hasEach(["early", "late"]))]).toEqual([0, 1]);
    }
  });

  test.each([{}, { capacity: 70_000 }])(
    "that dies after any command leaves the filter right, and the next finishes: %j",
    async (sizing) => {
      const [dying, client, heir] = [
        await inCluster(),
        await inCluster(),
        impatient(await inCluster()),
      ];
      const tap = tapOn(dying);
      for (let fatal = 1, isKilled = true; isKilled; fatal++) {
        const name = `killed${fatal}`;
        const adder = await filled(client, name, { ...OPTIONS, segments: 2 });
        const [asker, old] = await Promise.all(
          [RedisBloomFilter, released.RedisBloomFilter].map((Class) => Class.open(client, name)),
        );
        let sent = -Infinity;
        tap.send = (_, passOn) => (++sent > fatal ? Promise.reject(new Error("killed")) : passOn());
        const filter = await RedisBloomFilter.open(dying, name);
        sent = 0;
        await filter.rebuild(() => [ROWS], { ...sizing, settle: 0 }).catch(() => {});
        isKilled = sent > fatal;
        tap.send = () => Promise.reject(new Error("killed"));

        // Neither handle has heard of the rebuild, and a new one has.
        const [added, fresh] = [series("added", 40), await RedisBloomFilter.open(client, name)];
        expect([await adder.addAll(added.slice(0, 20)), await fresh.addAll(added)]).toEqual([
          20, 20,
        ]);
        for (const handle of [asker, adder, fresh])
          expect(await held(handle, ROWS, added)).toEqual([300, 40]);
        for (const key of [...added.slice(15, 25), ...ROWS.slice(0, 5)])
          expect(await old.has(key).catch((error) => error.name === "FilterLostError")).toBe(true);
        const hadBegun = await client.hExists(`${name}#bloomkit`, "next");

        await (await RedisBloomFilter.open(heir, name)).rebuild(
          () => (hadBegun ? [ROWS] : [ROWS, added]),
          { ...sizing, settle: 0 },
        );
        for (const handle of [asker, old])
          expect(await held(handle, ROWS, added, DELETED)).toEqual([300, 40, 0]);
        expect([keysInCluster(name).length, asker.capacity]).toEqual([3, sizing.capacity ?? 5000]);
        await asker.drop();
      }
    },
  );

  test("is refused beside a living one, and takes over from one that was killed", async () => {
    const filter = await filled(await inCluster(), "shared");
    const child = fork(new URL("rebuilder.mjs", import.meta.url), [nodes[0].url, "shared"]);
    onTestFinished(() => void child.kill("SIGKILL"));
    await once(child, "message");
    await filter.add("meanwhile");
    await expect(filter.rebuild(...AT_ONCE_FROM_ROWS)).rejects.toThrow(
      /being rebuilt by another call/,
    );
    child.kill("SIGKILL");
    await once(child, "exit");
    await (await RedisBloomFilter.open(impatient(await inCluster()), "shared")).rebuild(
      ...AT_ONCE_FROM_ROWS,
    );
    expect(await held(filter, ROWS, ["meanwhile"], DELETED)).toEqual([300, 1, 0]);
  });

  test("that was taken for dead cannot switch to its stale source", async () => {
    const [server, client] = await alone();
    const [filter, tap] = [await filled(client), tapOn(client)];
    const heir = await RedisBloomFilter.open(
      impatient(await using(single("node-redis 6", server.url))),
      "f",
    );
    async function stalling() {
      tap.send = () => Promise.reject(new Error("paused"));
      await abandon(heir, { capacity: 9000 });
      tap.send = (_, passOn) => passOn();
      await heir.add("late");
      return [ROWS];
    }
    await expect(filter.rebuild(stalling, { settle: 0 })).rejects.toThrow(
      /another rebuild took over/,
    );
    expect(await held(filter, ROWS, ["late"])).toEqual([300, 1]);
  });

  test("that is unfinished never expires, downloads whole, and gives way to one of another size", async () => {
    const [server, client] = await alone();
    const filter = await filled(client);
    await abandon(filter);
    await filter.addAll(series("first", 500));
    expect(new Set(keysOf(server).map((key) => server.cli("TTL", key)))).toEqual(new Set(["-1"]));
    expect(
      await held(BloomFilter.fromBytes(await filter.toBytes()), ROWS, series("first", 500)),
    ).toEqual([300, 500]);
    expect(Math.abs((await filter.estimatedCount()) - 900)).toBeLessThan(20);

    for (const capacity of [6000, 7000]) {
      await abandon(filter, { capacity });
      expect([await filter.add(capacity), await filter.add("first0")]).toEqual([true, false]);
    }
    expect(
      await held(
        await RedisBloomFilter.open(client, "f"),
        ROWS,
        series("first", 500),
        [6000, 7000],
      ),
    ).toEqual([300, 500, 2]);
    await filter.verify();
    await expect(filter.toBytes()).rejects.toThrow(/being rebuilt to another size/);
    await expect(filter.rebuild(() => [], { capacity: 8000 })).rejects.toThrow(
      /3 unfinished rebuilds/,
    );
    await filter.expire(1000);
    expect(keysOf(server).map((key) => server.cli("TTL", key))).not.toContain("-1");
    await filter.rebuild(...AT_ONCE_FROM_ROWS);
    expect([
      filter.capacity,
      keysOf(server).length,
      ...(await held(filter, ROWS, [7000], DELETED)),
    ]).toEqual([7000, 4, 300, 1, 0]);
  });

  test.each([RedisBloomFilter, released.RedisBloomFilter])(
    "gives way to an upload or a drop, and leaves no key behind: %#",
    async (Class) => {
      const [server, client] = await alone();
      const filter = await filled(client);
      const during = (work) =>
        expect(filter.rebuild(() => work().then(() => [ROWS]), { settle: 0 })).rejects.toThrow(
          /was replaced, dropped/,
        );
      await during(() =>
        Class.upload(client, "f", BloomFilter.from(["uploaded"], OPTIONS).toBytes()),
      );
      expect([...(await held(filter, ["uploaded"], ROWS)), keysOf(server).length]).toEqual([
        1, 0, 4,
      ]);
      await during(async () => (await Class.open(client, "f")).drop());
      await expect(RedisBloomFilter.open(client, "f")).rejects.toThrow(/no filter called/);
      expect(keysOf(server)).toEqual([]);
    },
  );

  test("keeps the answers of a batch that meets a seal part-way", async () => {
    const [server, client] = await alone();
    const filter = await filled(client);
    const rebuilder = await using(single("node-redis 6", server.url));
    const other = await RedisBloomFilter.open(rebuilder, "f");
    tapOn(rebuilder).send = (command, passOn) =>
      isSeal(command) && !command[3].endsWith(":0")
        ? Promise.reject(new Error("no database"))
        : passOn();
    await abandon(other);
    expect(await filter.addEach([...series("k", 200), "k0", ROWS[0]])).toEqual(
      new Uint8Array(202).fill(1, 0, 200),
    );
  });

  test("is followed by a query that meets a seal between its reads", async () => {
    const [server, client] = await alone();
    const rebuilder = await using(single("node-redis 6", server.url));
    const other = await filled(rebuilder);
    const tap = tapOn(rebuilder);
    tap.send = (command, passOn) =>
      isSeal(command) ? Promise.reject(new Error("no database")) : passOn();
    await abandon(other);
    tap.send = (_, passOn) => passOn();
    const filter = await RedisBloomFilter.open(client, "f");
    let sealing = null;
    tapOn(client).send = async (_, passOn) => {
      const reply = await passOn();
      sealing ??= abandon(other);
      return sealing.then(() => reply);
    };
    expect(await filter.has(ROWS[0])).toBe(true);
  });

  test("that ends during a create does not fail that, and keeps its own handle's adds from its call on", async () => {
    const [server, client] = await alone();
    const filter = await filled(await using(single("node-redis 6", server.url)));
    await filter.rebuild(() => [ROWS], { capacity: 6000, settle: 0 });
    let rebuilding = null;
    tapOn(client).send = async (command, passOn) => {
      if (command.includes("earlier"))
        rebuilding ??= Promise.all([
          filter.rebuild(() => [], { capacity: 7000, settle: 0 }),
          filter.add("mine"),
        ]);
      await rebuilding;
      return passOn();
    };
    const opened = await RedisBloomFilter.create(client, "f", OPTIONS);
    expect([opened.capacity, await opened.has("mine")]).toEqual([7000, true]);
  });

  test("that a full server left unfinished can be finished there, and one that meets a drop leaves nothing", async () => {
    const [server, client] = await alone();
    const [filter, tap] = [await filled(client), tapOn(client)];
    tap.send = (command, passOn) =>
      isSeal(command) ? Promise.reject(new Error("no database")) : passOn();
    await abandon(filter, { capacity: 9000 });
    tap.send = (_, passOn) => passOn();
    server.cli("CONFIG", "SET", "maxmemory", "1");
    await filter.rebuild(...AT_ONCE_FROM_ROWS);
    expect([filter.capacity, ...(await held(filter, ROWS, DELETED))]).toEqual([9000, 300, 0]);
    server.cli("CONFIG", "SET", "maxmemory", "0");

    const other = await RedisBloomFilter.open(await using(single("node-redis 6", server.url)), "f");
    tap.send = (command, passOn) => passOn().finally(() => command[0] === "hset" && other.drop());
    await expect(filter.rebuild(...AT_ONCE_FROM_ROWS)).rejects.toThrow(/was replaced, dropped/);
    expect(keysOf(server)).toEqual([]);
  });

  test("leaves in doubt a write that is resent after its segment was sealed", async () => {
    const [server, client] = await alone();
    const owner = await filled(client);
    const link = await faultyLink(server);
    const resending = await using(single("ioredis 6", link.url, { retryStrategy: () => null }));
    const filter = await RedisBloomFilter.open(resending, "f");
    resending.options.retryStrategy = () => 1e6;
    link.losesScriptReply = true;
    resending.once("close", () => abandon(owner).then(() => resending.connect()));
    await expect(filter.addEach(["x"])).rejects.toMatchObject({ inDoubt: [0] });
  });

  test("fails when a failover has lost a part of its source, and the next one mends that", async () => {
    const master = await serve(...AT_ONCE);
    const replica = await serve("--replicaof", "127.0.0.1", String(master.port));
    await inStep(replica);
    const [client, promoted] = await Promise.all(
      [master, replica].map(({ url }) => using(single("node-redis 6", url))),
    );
    const filter = await filled(client, "f", { capacity: 1e5, errorRate: 1e-12 });
    let parts = 0;
    tapOn(client).send = async (command, passOn) => {
      if (command[1]?.includes("bit.bor") && ++parts === 2) {
        await client.wait(1, 0);
        cutLink(master, replica);
      }
      if (parts < 3) return passOn();
      replica.cli("REPLICAOF", "NO", "ONE");
      return promoted.sendCommand(command, { typeMapping: { 36: Buffer } });
    };
    const source = series("new row", 1000);
    await expect(filter.rebuild(() => [source], { settle: 0 })).rejects.toThrow(
      /lost during its rebuild/,
    );
    expect(await held(filter, ROWS)).toEqual([300]);
    await filter.rebuild(() => [source], { settle: 0 });
    expect(await held(filter, source, ROWS)).toEqual([1000, 0]);
  });

  test("mends a filter that has lost a segment", async () => {
    const [server, client] = await alone();
    const filter = await filled(client);
    await abandon(filter);
    server.cli("DEL", ...keysOf(server, "f#*:1"));
    await expect(filter.hasEach(ROWS)).rejects.toMatchObject({ name: "FilterLostError" });
    await filter.rebuild(...AT_ONCE_FROM_ROWS);
    expect([...(await held(filter, ROWS, DELETED)), keysOf(server).length]).toEqual([300, 0, 4]);
  });

  test("that is refused, or that Redis has no room for, changes nothing", async () => {
    const [server, client] = await alone();
    const filter = await filled(client);
    const before = [keysOf(server), server.cli("HKEYS", "f#bloomkit")];
    server.cli("CONFIG", "SET", "maxmemory", "8mb");
    for (const [source, options, message] of [
      [[ROWS], {}, /source must be a function/],
      [() => [], { seed: 1 }, /unknown option "seed"/],
      [() => [], { settle: -1 }, /settle must be/],
      [() => [], { capacity: 0 }, /capacity must be/],
      [() => [], { signal: AbortSignal.abort() }, /aborted/],
      [
        () => [],
        { capacity: 2e6 },
        /no memory for the filter "f" and its rebuilt one together: .*OOM/,
      ],
    ]) {
      await expect(filter.rebuild(source, options)).rejects.toThrow(message);
      expect([keysOf(server), server.cli("HKEYS", "f#bloomkit")]).toEqual(before);
    }
    expect(await filter.add("more")).toBe(true);
  });

  test("stops for a signal or a bad key, and warns when its source overfills it", async () => {
    const [, client] = await alone();
    const filter = await filled(client);
    const stopping = new AbortController();
    const stalled = () => new Promise(() => stopping.abort());
    await expect(filter.rebuild(stalled, { settle: 0, signal: stopping.signal })).rejects.toThrow(
      /aborted/,
    );
    await expect(filter.rebuild(() => ROWS, { settle: 0 })).rejects.toThrow(
      /each batch of the source must be a collection of keys/,
    );
    await expect(filter.rebuild(() => [ROWS, [null]], { settle: 0 })).rejects.toMatchObject({
      index: 300,
    });
    expect(await held(filter, ROWS, DELETED)).toEqual([300, 100]);
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    for (const capacity of [300, 200]) await filter.rebuild(() => [ROWS], { capacity, settle: 0 });
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/at least 300 keys, but is for 200/), expect.anything()],
    ]);
  });

  test("that its first release left unfinished is followed, and finished", async () => {
    const client = await using(single("ioredis 6", (await serve()).url));
    await restore(client, "rebuilding");
    const filter = await RedisBloomFilter.create(client, "f", {
      capacity: 50,
      errorRate: 1e-9,
      segments: 2,
    });
    expect(await held(filter, series("before", 50), series("meanwhile", 50))).toEqual([50, 50]);
    await filter.rebuild(() => [["before0"]], { settle: 0 });
    expect([
      filter.capacity,
      ...(await held(filter, series("before", 50), series("meanwhile", 50))),
    ]).toEqual([200, 1, 50]);
  });
});
