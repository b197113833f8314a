import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { guavaCommand } from "../support/java.js";
import { median, rounded } from "../support/measure.js";
import type { Sample, Trial } from "./trial.js";

export type Result = Trial & Sample;

const WORKER = fileURLToPath(new URL("speed/trial-worker.js", import.meta.url));

/** A trial's process. It prints a line when it is ready, and a sample for each line it is sent. */
function start(trial: Trial): { next(): Promise<Sample>; ask(): void; stop(): void } {
  const [command, ...args] =
    trial.subject === "Guava"
      ? guavaCommand(trial.count, trial.errorRate)
      : [
          process.execPath,
          "--expose-gc",
          "--max-old-space-size=8192",
          WORKER,
          JSON.stringify(trial),
        ];
  const child = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"] });
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async next() {
      const { done, value } = await replies.next();
      if (done) throw new Error(`the trial of ${trial.subject} ended early`);
      return JSON.parse(value);
    },
    ask: () => child.stdin.write("\n"),
    stop: () => child.kill(),
  };
}

/**
 * Runs each trial in its own process, one at a time and in turn, so that the machine's moods fall
 * on all alike. The first round warms up; the result is the median of the rest.
 */
export async function race(trials: readonly Trial[], rounds: number): Promise<Result[]> {
  const children = trials.map(start);
  const samples: Sample[][] = trials.map(() => []);
  try {
    await Promise.all(children.map((child) => child.next()));
    for (let round = 0; round <= rounds; round++) {
      for (const [i, child] of children.entries()) {
        child.ask();
        const sample = await child.next();
        if (round > 0) samples[i].push(sample);
      }
    }
  } finally {
    for (const child of children) child.stop();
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
