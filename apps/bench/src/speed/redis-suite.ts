import { RedisBloomFilter, type RedisClient, RedisExpiringFilter } from "@bloomkit/redis";
import { makeKeys } from "../support/datasets.js";
import { rounded } from "../support/measure.js";
import { seeded } from "../support/random.js";
import { onRedis, ratesOf } from "./on-redis.js";
import { atLeast, atMost, type Outcome } from "./suite.js";

const KEYS = 40_000;
const PIPELINE_KEYS = 500;

const filterOn = (client: RedisClient, name: string): Promise<RedisBloomFilter> =>
  RedisBloomFilter.create(client, name, { capacity: 1e6 });

/** Sends one SETBIT or GETBIT for each offset, in one pipeline. */
type SendBits = (write: boolean, offsets: number[]) => Promise<unknown>;

async function compare(
  name: string,
  filter: RedisBloomFilter,
  sendBits: SendBits,
  outcome: Outcome,
): Promise<void> {
  const keys = makeKeys("UUIDs", 0, KEYS);
  const random = seeded(1);
  // The baseline is given its offsets, so it pays nothing for hashing.
  const pipelines = Array.from({ length: KEYS / PIPELINE_KEYS }, () =>
    Array.from({ length: PIPELINE_KEYS * filter.hashes }, () => random.uint32() % filter.bits),
  );
  const baseline = async (write: boolean): Promise<void> => {
    for (const offsets of pipelines) await sendBits(write, offsets);
  };
  const { addAll, SETBIT, hasEach, GETBIT } = await ratesOf({
    addAll: [KEYS, () => filter.addAll(keys)],
    SETBIT: [KEYS, () => baseline(true)],
    hasEach: [KEYS, () => filter.hasEach(keys)],
    GETBIT: [KEYS, () => baseline(false)],
  });
  outcome.rows.push({ client: name, addAll, SETBIT, hasEach, GETBIT });
  outcome.verdicts.push(
    atLeast(`${name}: addAll against pipelined SETBIT`, addAll / SETBIT, 3),
    atLeast(`${name}: hasEach against pipelined GETBIT`, hasEach / GETBIT, 3),
  );
}

const CALLERS = 100;
const BURST = 50_000;

interface Strings {
  get(key: string): Promise<unknown>;
  set(key: string, value: string): Promise<unknown>;
}

/** Each caller makes one call at a time, until the keys run out. */
async function asCallers(
  callers: number,
  keys: string[],
  call: (key: string) => Promise<unknown>,
): Promise<void> {
  let next = 0;
  const caller = async (): Promise<void> => {
    while (next < keys.length) await call(keys[next++]);
  };
  await Promise.all(Array.from({ length: callers }, caller));
}

async function compareSingles(
  name: string,
  filter: RedisBloomFilter,
  client: Strings,
  outcome: Outcome,
): Promise<void> {
  const keys = makeKeys("UUIDs", 0, BURST) as string[];
  const [many, few] = [keys.slice(0, KEYS), keys.slice(0, KEYS / 10)];
  const has = (key: string): Promise<boolean> => filter.has(key);
  const get = (key: string): Promise<unknown> => client.get(key);
  let calls = 0;
  const mixed = (key: string): Promise<boolean> =>
    ++calls % 20 ? filter.has(key) : filter.add(key);
  const rates = await ratesOf({
    add: [KEYS, () => asCallers(CALLERS, many, (key) => filter.add(key))],
    SET: [KEYS, () => asCallers(CALLERS, many, (key) => client.set(key, "1"))],
    has: [KEYS, () => asCallers(CALLERS, many, has)],
    GET: [KEYS, () => asCallers(CALLERS, many, get)],
    "has, with 5% adds": [KEYS, () => asCallers(CALLERS, many, mixed)],
    "has, alone": [few.length, () => asCallers(1, few, has)],
    "GET, alone": [few.length, () => asCallers(1, few, get)],
    "has, in a burst": [BURST, () => Promise.all(keys.map(has))],
  });
  outcome.rows.push({ client: name, ...rates });
  outcome.verdicts.push(
    atLeast(`${name}: has against GET`, rates.has / rates.GET, 0.8),
    atLeast(
      `${name}: has with 5% adds against GET`,
      rates["has, with 5% adds"] / rates.GET,
      name === "ioredis" ? 0.8 : 0.6,
    ),
    atLeast(`${name}: add against SET`, rates.add / rates.SET, 0.5),
    atLeast(`${name}: has against GET, alone`, rates["has, alone"] / rates["GET, alone"], 0.7),
  );
}

export async function redisSingles(): Promise<Outcome> {
  const title = `Redis on loopback: calls a second, each for one key, from ${CALLERS} callers or from one alone`;
  return onRedis(title, async (outcome, io, node) => {
    await compareSingles("ioredis", await filterOn(io, "a"), io, outcome);
    await compareSingles("node-redis", await filterOn(node, "b"), node, outcome);
  });
}

export async function redis(): Promise<Outcome> {
  const title = "Redis on loopback: keys a second in batches, in a filter for a million at 1%";
  return onRedis(title, async (outcome, io, node) => {
    const viaIoRedis: SendBits = (write, offsets) => {
      const pipeline = io.pipeline();
      for (const offset of offsets)
        write ? pipeline.setbit("bits", offset, 1) : pipeline.getbit("bits", offset);
      return pipeline.exec();
    };
    const viaNodeRedis: SendBits = (write, offsets) => {
      const pipeline = node.multi();
      for (const offset of offsets)
        write ? pipeline.setBit("bits", offset, 1) : pipeline.getBit("bits", offset);
      return pipeline.execAsPipeline();
    };
    await compare("ioredis", await filterOn(io, "a"), viaIoRedis, outcome);
    await compare("node-redis", await filterOn(node, "b"), viaNodeRedis, outcome);
  });
}

export async function redisExpiring(): Promise<Outcome> {
  const title = `Keys that expire, on ioredis: new keys a second from ${CALLERS} callers, and the server's bytes for each of a million`;
  return onRedis(title, async (outcome, io) => {
    const [ttl, capacity] = [3_600_000, 1e6];
    const filter = await RedisExpiringFilter.create(io, "recent", { capacity, ttl });
    const used = async (): Promise<number> =>
      Number(/used_memory:(\d+)/.exec(await io.info("memory"))?.[1]);
    const keys = makeKeys("UUIDs", 0, 10 * KEYS) as string[];
    const taken = [0, 0];
    const fresh = (side: number): string[] => keys.slice(taken[side] * KEYS, ++taken[side] * KEYS);
    await filter.add("first");
    const [segment] = await io.keys("recent#*:0");
    const before = await used();
    const rates = await ratesOf({
      add: [KEYS, () => asCallers(CALLERS, fresh(0), (key) => filter.add(key))],
      "SET NX PX": [
        KEYS,
        () => asCallers(CALLERS, fresh(1), (key) => io.set(key, "1", "PX", ttl, "NX")),
      ],
    });
    outcome.rows.push(
      {
        call: "add",
        perSecond: rates.add,
        bytesPerKey: rounded(Number(await io.memory("USAGE", segment)) / capacity),
      },
      {
        call: "SET NX PX",
        perSecond: rates["SET NX PX"],
        bytesPerKey: rounded(((await used()) - before) / (taken[1] * KEYS)),
      },
    );
    outcome.verdicts.push(
      atLeast("expiring: add against SET NX PX", rates.add / rates["SET NX PX"], 1),
      atMost("expiring: bits a key at 1%", (8 * filter.byteLength) / capacity, 21),
    );
  });
}
