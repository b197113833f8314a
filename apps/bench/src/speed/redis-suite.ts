import { RedisBloomFilter } from "@bloomkit/redis";
import { hasRedis, RedisServer } from "@bloomkit/testkit/redis-server";
import { Redis } from "ioredis";
import { createClient } from "redis";
import { makeKeys } from "../support/datasets.js";
import { median, rounded, timedAsync } from "../support/measure.js";
import { seeded } from "../support/random.js";
import { atLeast, type Outcome } from "./suite.js";

const KEYS = 40_000;
const PIPELINE_KEYS = 500;
const ROUNDS = 5;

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
  const jobs = [
    () => filter.addAll(keys),
    () => baseline(true),
    () => filter.hasEach(keys),
    () => baseline(false),
  ];
  const seconds: number[][] = jobs.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [i, job] of jobs.entries()) seconds[i].push((await timedAsync<unknown>(job))[0]);
  }
  const [addAll, SETBIT, hasEach, GETBIT] = seconds.map((times) =>
    rounded(KEYS / median(times.slice(1))),
  );
  outcome.rows.push({ client: name, addAll, SETBIT, hasEach, GETBIT });
  outcome.verdicts.push(
    atLeast(`${name}: addAll against pipelined SETBIT`, addAll / SETBIT, 3),
    atLeast(`${name}: hasEach against pipelined GETBIT`, hasEach / GETBIT, 3),
  );
}

export async function redis(): Promise<Outcome> {
  if (!hasRedis())
    return { title: "Redis: skipped, as redis-server is missing", rows: [], verdicts: [] };
  const outcome: Outcome = {
    title: "Redis on loopback: keys a second, in a filter for a million at 1%",
    rows: [],
    verdicts: [],
  };
  const server = await RedisServer.start();
  const io = new Redis(server.url);
  const node = await createClient({ url: server.url }).connect();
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
  try {
    await compare(
      "ioredis",
      await RedisBloomFilter.create(io, "a", { capacity: 1e6 }),
      viaIoRedis,
      outcome,
    );
    await compare(
      "node-redis",
      await RedisBloomFilter.create(node, "b", { capacity: 1e6 }),
      viaNodeRedis,
      outcome,
    );
  } finally {
    io.disconnect();
    node.destroy();
    await server.stop();
  }
  return outcome;
}
