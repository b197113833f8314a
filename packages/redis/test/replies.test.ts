import { setTimeout as sleep } from "node:timers/promises";
import { RedisBloomFilter, RedisCountingBloomFilter } from "@bloomkit/redis";
import { BloomFilter } from "@bloomkit/standard";
import { describeWith, ones, sameBytes, series } from "@bloomkit/testkit";
import { faultyLink } from "@bloomkit/testkit/faulty-link";
import { hasRedis } from "@bloomkit/testkit/redis-server";
import { expect, onTestFinished, test, vi } from "vitest";
import { single } from "./clients.mjs";
import { keysOf, serve, tapOn, using } from "./servers.ts";

const OPTIONS = { capacity: 5000, errorRate: 1e-9 };
const KEYS = series("k", 1000);

/** A real client whose every command goes through `tap.send(command, passOn)`. */
async function tapped(server) {
  const client = await using(single("node-redis 6", server.url));
  return [client, tapOn(client)];
}

describeWith("redis-server", hasRedis(), "replies", () => {
  test.each([
    ["bitfield_ro", (filter, key) => filter.has(key)],
    ["eval", (filter, key) => filter.addAll(series(key, 10))],
    ["getrange", (filter) => filter.toBytes()],
    ["hmget", (filter) => filter.verify()],
  ])("that belong to an earlier %s are refused", async (name, call) => {
    const [client, tap] = await tapped(await serve());
    const filter = await RedisBloomFilter.upload(
      client,
      "f",
      BloomFilter.from(["a"], OPTIONS).toBytes(),
    );
    let first = null;
    tap.send = async (command, passOn) => {
      const reply = await passOn();
      if (command[0] !== name) return reply;
      first ??= reply;
      return first;
    };
    await call(filter, "b");
    await expect(call(filter, "a")).rejects.toMatchObject({
      name: "ConnectionLostError",
      message: expect.stringMatching(/reply of another.*node-redis 6/),
    });
  });

  test("that refuse a client's own greeting leave a write in doubt", async () => {
    const [client, tap] = await tapped(await serve());
    const filter = await RedisBloomFilter.create(client, "f", OPTIONS);
    tap.send = (_, passOn) =>
      passOn().then(() =>
        Promise.reject(new Error("ERR unknown subcommand 'SETINFO'. Try CLIENT HELP.")),
      );
    await expect(filter.addEach(["a", "b"])).rejects.toMatchObject({
      name: "ConnectionLostError",
      inDoubt: [0, 1],
    });
  });

  test("that belong to another filter are not taken for a lost segment", async () => {
    const [client, tap] = await tapped(await serve());
    const [f, g] = await Promise.all(
      ["f", "g"].map((name) => RedisBloomFilter.create(client, name, OPTIONS)),
    );
    let previous = null;
    tap.send = async (command, passOn) => {
      const [reply, earlier] = [await passOn(), previous];
      if (command[0] !== "bitfield_ro") return reply;
      previous = reply;
      return earlier ?? reply;
    };
    await f.has("a");
    await expect(g.has("a")).rejects.toMatchObject({ name: "ConnectionLostError" });
  });

  test("that are lost leave a batch's other answers, and say which keys are in doubt", async () => {
    const [client, tap] = await tapped(await serve());
    const filter = await RedisBloomFilter.create(client, "f", { ...OPTIONS, segments: 2 });
    let scripts = 0;
    tap.send = async (command, passOn) => {
      const isLost = command[0] === "eval" && ++scripts === 3;
      const reply = await passOn();
      if (isLost) throw new Error("Socket closed unexpectedly");
      return reply;
    };
    const { answers, refused, inDoubt } = await filter.addEach(KEYS).catch((error) => error);
    const present = await filter.hasEach(KEYS);
    expect(Math.min(ones(answers), refused.length, inDoubt.length)).toBeGreaterThan(0);
    expect(KEYS.map((_, i) => Number(!refused.includes(i)))).toEqual([...present]);
    expect(KEYS.map((_, i) => answers[i] + Number(inDoubt.includes(i)))).toEqual([...present]);
  });

  test("that are slow do not let an earlier upload replace a later one", async () => {
    const [client, tap] = await tapped(await serve());
    const bytesOf = (key) => BloomFilter.from([key], OPTIONS).toBytes();
    const slow = new TransformStream();
    const first = RedisBloomFilter.upload(client, "f", slow.readable);
    const second = RedisBloomFilter.upload(client, "f", bytesOf("late"));
    await new Promise((written) => {
      tap.send = (command, passOn) => passOn().finally(() => command[0] === "eval" && written());
    });
    await new Blob([bytesOf("early")]).stream().pipeTo(slow.writable);
    await Promise.all([first, second]);
    expect(await (await RedisBloomFilter.open(client, "f")).has("late")).toBe(true);
  });

  test("that node-redis 5 pairs wrongly after a reconnect never deny a member", async () => {
    const link = await faultyLink(await serve());
    const client = await using(single("node-redis 5", link.url));
    await RedisBloomFilter.upload(client, "f", BloomFilter.from(["a"], OPTIONS).toBytes());
    const [first, second, third] = await Promise.all(
      [1, 2, 3].map(() => RedisBloomFilter.open(client, "f")),
    );
    const askedAgain = new Promise((resolve) =>
      client.once("connect", () => {
        resolve(second.has("a"));
        third.has("b").catch(() => {});
      }),
    );
    // The client hears of the reset just before it writes this command, and then waits for its reply all the same.
    await sleep(1);
    link.reset();
    first.has("a").catch(() => {});
    await expect(askedAgain).rejects.toThrow(/reply of another/);
  });

  test("in Redis 6.2's words for a full server fail only the writes", async () => {
    const server = await serve();
    const [client, tap] = await tapped(server);
    const filter = await RedisBloomFilter.upload(
      client,
      "f",
      BloomFilter.from(["a"], OPTIONS).toBytes(),
    );
    server.cli("CONFIG", "SET", "maxmemory", "1");
    tap.send = (_, passOn) =>
      passOn().catch((error) => Promise.reject(new Error(`@user_script: 5: -${error.message}`)));
    const outcomes = await Promise.allSettled([filter.has("b"), filter.add("a"), filter.has("a")]);
    expect(outcomes.map(({ value, reason }) => value ?? reason.message)).toEqual([
      false,
      expect.stringMatching(/-OOM/),
      true,
    ]);
  });

  test("that keep coming let a queue of any length wait", async () => {
    const [client, tap] = await tapped(await serve());
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    onTestFinished(() => vi.useRealTimers());
    const filter = await RedisBloomFilter.create(client, "f", { ...OPTIONS, segments: 6 });
    let queue = Promise.resolve();
    tap.send = (_, passOn) => {
      const reply = queue.then(async () => {
        vi.advanceTimersByTime(10_000);
        return passOn();
      });
      queue = reply.then(() => sleep(1));
      return reply;
    };
    expect(ones(await filter.hasEach(KEYS.slice(0, 100)))).toBe(0);
  });
});

describeWith("redis-server", hasRedis(), "requests", () => {
  test("have at most 3,999 arguments, keep reads out of scripts, and send a lone add by its digest", async () => {
    const server = await serve();
    const [client, tap] = await tapped(server);
    const filter = await RedisBloomFilter.create(client, "f", { capacity: 100_000 });
    const commands = [];
    tap.send = (command, passOn) => commands.push(command) && passOn();
    await filter.addAll(KEYS);
    expect(ones(await filter.hasEach(KEYS))).toBe(KEYS.length);
    expect(Math.max(...commands.map((command) => command.length))).toBeLessThanOrEqual(3999);

    await filter.add("first");
    commands.length = 0;
    const calls = [...KEYS.slice(0, 20).map((key) => filter.has(key)), filter.add("second")];
    expect(ones(await Promise.all(calls))).toBe(21);
    const scripts = commands.filter(([name]) => name.startsWith("eval"));
    expect(scripts.map(([name]) => name)).toEqual(["evalsha"]);
    expect(scripts[0].join().length).toBeLessThan(250);
    server.cli("SCRIPT", "FLUSH");
    expect(await Promise.all([filter.add("third"), filter.add("third")])).toEqual([true, false]);
  });

  test("extend large segments one short step at a time", async () => {
    const server = await serve();
    const [client, tap] = await tapped(server);
    const options = { capacity: 2e7, segments: 3 };
    const filter = await RedisBloomFilter.create(client, "f", options);
    const lengthOf = (key) => Number(server.cli("STRLEN", key));
    const steps = [];
    let extending = 0;
    tap.send = async (command, passOn) => {
      const before = command[0].startsWith("eval") && lengthOf(command[3]);
      if (before === false || before > 7.9e6) return passOn();
      extending++;
      const reply = await passOn();
      steps.push([extending--, lengthOf(command[3]) - before]);
      return reply;
    };
    await filter.addAll(KEYS);
    expect(steps).toHaveLength(12);
    expect(steps.filter(([together, bytes]) => together > 1 || bytes > 2 ** 21)).toEqual([]);
    expect(sameBytes(await filter.toBytes(), BloomFilter.from(KEYS, options).toBytes())).toBe(true);
  });
});

describeWith("redis-server", hasRedis(), "a filter", () => {
  test("whose segments a hosted server would not move warns, with a number that does", async () => {
    const client = await using(single("ioredis 6", (await serve()).url));
    const warning = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    onTestFinished(() => warning.mockRestore());
    const options = { capacity: 1e9, counterBits: 16 };
    await RedisCountingBloomFilter.create(client, "f", options);
    const segments = Number(/segments: (\d+)/.exec(warning.mock.calls[0][0])[1]);
    await RedisCountingBloomFilter.create(client, "g", { ...options, segments });
    expect(warning).toHaveBeenCalledOnce();
  });

  test.each([false, true])(
    "that is uploaded after a flush is followed, and an empty one is not: %#",
    async (isMadeFirst) => {
      const server = await serve();
      const client = await using(single("ioredis 6", server.url));
      const filter = await RedisBloomFilter.create(client, "f", OPTIONS);
      server.cli("FLUSHALL");
      if (isMadeFirst) await RedisBloomFilter.create(client, "f", OPTIONS);
      await expect(filter.has("a")).rejects.toMatchObject({ name: "FilterLostError" });
      await RedisBloomFilter.upload(client, "f", BloomFilter.from(["a"]).toBytes());
      expect([await filter.has("a"), filter.capacity, keysOf(server).length]).toEqual([true, 1, 2]);
    },
  );
});

test.each([
  [{ send() {}, getBuffer() {} }, /Bun's built-in one/],
  [{ multi() {}, createScript() {} }, /@upstash\/redis/],
])("a client that cannot carry bytes is refused by name: %#", async (client, message) => {
  await expect(RedisBloomFilter.open(client, "f")).rejects.toThrow(message);
});
