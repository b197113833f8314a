import { graverOf, mayHaveRun } from "../errors.js";
import type { Generation } from "../generation.js";
import { FEW_PROBES, MAX_PROBES } from "../scripts/segment.js";
import type { Job } from "../ways.js";
import { IN_DOUBT } from "./call.js";

// What procedures share.

/** Waits for all of some work before it throws, so that no answer comes in afterwards. */
export async function allEnded(work: Iterable<Promise<unknown>>): Promise<void> {
  let failure: Error | undefined;
  for (const outcome of await Promise.allSettled(work))
    if (outcome.status === "rejected") failure = graverOf(failure, outcome.reason);
  if (failure) throw failure;
}

/** Cuts keys into runs that each fit one command. */
export function runsOf(keys: readonly number[], hashes: number): number[][] {
  const length = Math.floor(MAX_PROBES / hashes);
  return Array.from({ length: Math.ceil(keys.length / length) }, (_, i) =>
    keys.slice(i * length, (i + 1) * length),
  );
}

/** Has `write` send the keys a run at a time, so that they take effect in their order. */
export async function writeInRuns(
  { place }: Generation,
  job: Job,
  keys: readonly number[],
  hashes: number,
  write: (run: number[], isAlone: boolean) => Promise<void>,
): Promise<void> {
  const send = (run: number[]): Promise<void> =>
    write(run, keys.length * hashes <= FEW_PROBES).catch((error) => {
      if (mayHaveRun(error)) for (const key of run) job.answers[key] = IN_DOUBT;
      throw error;
    });
  if (place.connection.keepsOrder) return allEnded(runsOf(keys, hashes).map(send));
  for (const run of runsOf(keys, hashes)) await send(run);
}
