import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { median } from "@bloomkit/tools/averages";
import { rounded, timedAsync } from "../support/measure.js";
import { atLeast, type Outcome } from "./suite.js";
import type { Task } from "./thread-worker.js";

const KEYS = 2e6;
const ROUNDS = 9;
const CLASSES = { standard: BloomFilter, blocked: BlockedBloomFilter };

/** Nanoseconds of wall time a key for `workers` to add all the keys, and then to find them. */
async function round(variant: Task["variant"], workers: Worker[]): Promise<number[]> {
  const handle = new CLASSES[variant]({ capacity: KEYS, shared: true }).share();
  const share = KEYS / workers.length;
  const times: number[] = [];
  for (const method of ["addAll", "hasEach"] as const) {
    const run = (worker: Worker, i: number): Promise<unknown> => {
      worker.postMessage({
        variant,
        handle,
        method,
        from: i * share,
        to: (i + 1) * share,
      } satisfies Task);
      return once(worker, "message");
    };
    const [seconds] = await timedAsync(() => Promise.all(workers.map(run)));
    times.push((seconds * 1e9) / KEYS);
  }
  return times;
}

export async function threads(): Promise<Outcome> {
  const url = new URL("speed/thread-worker.js", import.meta.url);
  const pair = [0, 1].map(() => new Worker(url, { workerData: KEYS }));
  const outcome: Outcome = {
    title: "Workers on one shared filter: two million packed UUIDs at 1%",
    rows: [],
    verdicts: [],
  };
  try {
    await Promise.all(pair.map((worker) => once(worker, "message")));
    for (const variant of ["standard", "blocked"] as const) {
      const samples: number[][][] = [[], []];
      for (let i = 0; i <= ROUNDS; i++) {
        for (const n of [0, 1]) samples[n].push(await round(variant, pair.slice(0, n + 1)));
      }
      const [one, two] = samples.map((times, n) => {
        const [add, hit] = [0, 1].map((op) =>
          rounded(median(times.slice(1).map((time) => time[op]))),
        );
        return { subject: variant, workers: n + 1, add, hit };
      });
      outcome.rows.push(one, two);
      outcome.verdicts.push(
        atLeast(`${variant}: two workers' queries against one's`, one.hit / two.hit, 1.6),
      );
    }
  } finally {
    await Promise.all(pair.map((worker) => worker.terminate()));
  }
  return outcome;
}
