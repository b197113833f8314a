import { type ChildProcess, fork } from "node:child_process";
import { median, rounded } from "../support/measure.js";
import type { Sample, Trial } from "./trial.js";

export type Result = Trial & Sample;

const WORKER = new URL("speed/trial-worker.js", import.meta.url);

function nextMessage<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (code: number | null): void => reject(new Error(`a trial exited with ${code}`));
    child.once("exit", fail).once("message", (message) => {
      child.off("exit", fail);
      resolve(message as T);
    });
  });
}

/**
 * Runs each trial in its own process, one at a time and in turn, so that the machine's moods fall
 * on all alike. The first round warms up; the result is the median of the rest.
 */
export async function race(trials: readonly Trial[], rounds: number): Promise<Result[]> {
  const execArgv = ["--expose-gc", "--max-old-space-size=8192"];
  const children = trials.map((trial) => fork(WORKER, [JSON.stringify(trial)], { execArgv }));
  const samples: Sample[][] = trials.map(() => []);
  try {
    await Promise.all(children.map(nextMessage));
    for (let round = 0; round <= rounds; round++) {
      for (const [i, child] of children.entries()) {
        child.send("round");
        const sample = await nextMessage<Sample>(child);
        if (round > 0) samples[i].push(sample);
      }
    }
  } finally {
    for (const child of children) child.kill();
  }
  return trials.map((trial, i) => {
    const middle = (name: keyof Sample): number => rounded(median(samples[i].map((s) => s[name])));
    return {
      ...trial,
      add: middle("add"),
      hit: middle("hit"),
      miss: middle("miss"),
      bytesPerKey: middle("bytesPerKey"),
      measuredRate: middle("measuredRate"),
    };
  });
}
