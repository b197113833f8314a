import { type Key, RedisBloomFilter, RedisScalableBloomFilter } from "@bloomkit/redis";
import { BloomFilter } from "@bloomkit/standard";
import type { Redis } from "ioredis";
import { makeKeys, makePacked } from "../support/datasets.js";
import { rounded } from "../support/measure.js";
import { onRedis, ROUNDS, ratesOf } from "./on-redis.js";
import { atLeast, atMost, type Outcome } from "./suite.js";

const INITIAL = 1000;
const GROWN = 1000 * INITIAL;
const KEYS = 20_000;

async function serverBytes(io: Redis, name: string): Promise<number> {
  const sizes = (await io.keys(`${name}#*`)).map((key) => io.memory("USAGE", key));
  return (await Promise.all(sizes)).reduce((sum: number, size) => sum + Number(size), 0);
}

async function askByHundreds(
  filter: Pick<RedisBloomFilter, "hasEach">,
  keys: Key[],
): Promise<void> {
  for (let at = 0; at < keys.length; at += 100) await filter.hasEach(keys.slice(at, at + 100));
}

export function redisScalable(): Promise<Outcome> {
  const title =
    "A million keys at 1% in Redis, grown from a thousand: keys a second in batches, and the server's bytes a key";
  return onRedis(title, async (outcome, io, node) => {
    const [members, others] = [makePacked("UUIDs", 0, GROWN), makeKeys("UUIDs", 100 * GROWN, KEYS)];
    await (await RedisBloomFilter.create(io, "fixed", { capacity: GROWN })).addAll(members);
    for (const growth of [2, 4]) {
      const name = `growth of ${growth}`;
      const options = { initialCapacity: INITIAL, growth };
      await (await RedisScalableBloomFilter.create(io, name, options)).addAll(members);
      const [bytes, fixedBytes] = await Promise.all(
        [name, "fixed"].map((each) => serverBytes(io, each)),
      );
      for (const [i, [client, connection]] of Object.entries({
        ioredis: io,
        "node-redis": node,
      }).entries()) {
        const growing = await RedisScalableBloomFilter.open(connection, name);
        const fixed = await RedisBloomFilter.open(connection, "fixed");
        const first = GROWN + (2 * growth + i) * KEYS * (ROUNDS + 1);
        const batches = Array.from({ length: ROUNDS + 1 }, (_, n) =>
          makeKeys("UUIDs", first + n * KEYS, KEYS),
        );
        const [ours, theirs] = [batches.values(), batches.values()];
        // The fixed filter's speed is the same past its capacity.
        const asking = await ratesOf({
          hasEach: [KEYS, () => growing.hasEach(others)],
          "fixed hasEach": [KEYS, () => fixed.hasEach(others)],
          "by 100": [KEYS, () => askByHundreds(growing, others)],
          "fixed by 100": [KEYS, () => askByHundreds(fixed, others)],
        });
        const adding = await ratesOf({
          addAll: [KEYS, () => growing.addAll(ours.next().value ?? [])],
          "fixed addAll": [KEYS, () => fixed.addAll(theirs.next().value ?? [])],
        });
        const sizes = { bytes: rounded(bytes / GROWN), "fixed bytes": rounded(fixedBytes / GROWN) };
        outcome.rows.push({ filter: name, client, ...adding, ...asking, ...sizes });
        outcome.verdicts.push(
          atLeast(
            `${name}, ${client}: addAll against the fixed filter`,
            adding.addAll / adding["fixed addAll"],
            0.4,
          ),
          atLeast(
            `${name}, ${client}: outsiders against the fixed filter`,
            asking.hasEach / asking["fixed hasEach"],
            0.25,
          ),
        );
      }
    }
  });
}

export function redisRebuild(): Promise<Outcome> {
  const count = 1e7;
  return onRedis("Ten million keys at 1% into Redis, in seconds", async (outcome, io, node) => {
    const keys = makePacked("UUIDs", 0, count);
    const filter = await RedisBloomFilter.create(io, "rebuilt", { capacity: count });
    const writer = await RedisBloomFilter.open(node, "rebuilt");
    const meanwhile = makeKeys("UUIDs", count, 10_000);
    const rates = await ratesOf({
      "a local build and upload": [
        1,
        () => RedisBloomFilter.upload(io, "uploaded", BloomFilter.from(keys).toBytes()),
      ],
      rebuild: [1, () => filter.rebuild(() => [keys], { settle: 0 })],
      "rebuild, with 10,000 adds meanwhile": [
        1,
        () => filter.rebuild(() => writer.addAll(meanwhile).then(() => [keys]), { settle: 0 }),
      ],
    });
    for (const [job, rate] of Object.entries(rates)) {
      outcome.rows.push({ job, seconds: rounded(1 / rate) });
      if (job.startsWith("rebuild"))
        outcome.verdicts.push(
          atMost(
            `${job}, against a local build and upload`,
            rates["a local build and upload"] / rate,
            2,
          ),
        );
    }
  });
}
