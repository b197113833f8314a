import { hasRedis, RedisServer } from "@bloomkit/testkit/redis-server";
import { median } from "@bloomkit/tools/averages";
import { Redis } from "ioredis";
import { createClient, type RedisClientType } from "redis";
import { rounded, timedAsync } from "../support/measure.js";
import { type Outcome, skipped } from "./suite.js";

export const ROUNDS = 5;

/** Keys a second for each job, from interleaved rounds after one that warms up. */
export async function ratesOf<Name extends string>(
  jobs: Record<Name, [keys: number, job: () => Promise<unknown>]>,
): Promise<Record<Name, number>> {
  const names = Object.keys(jobs) as Name[];
  const seconds: number[][] = names.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [i, name] of names.entries()) seconds[i].push((await timedAsync(jobs[name][1]))[0]);
  }
  const rates = names.map((name, i) => [
    name,
    rounded(jobs[name][0] / median(seconds[i].slice(1))),
  ]);
  return Object.fromEntries(rates);
}

export async function onRedis(
  title: string,
  measure: (outcome: Outcome, io: Redis, node: RedisClientType) => Promise<void>,
): Promise<Outcome> {
  if (!hasRedis()) return skipped("Redis", "redis-server");
  const outcome: Outcome = { title, rows: [], verdicts: [] };
  const server = await RedisServer.start();
  const io = new Redis(server.url);
  const node: RedisClientType = createClient({ url: server.url });
  try {
    await node.connect();
    await measure(outcome, io, node);
  } finally {
    io.disconnect();
    node.destroy();
    await server.stop();
  }
  return outcome;
}
