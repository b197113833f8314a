import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { median } from "@bloomkit/tools/averages";
import { cCommand } from "../support/c.js";
import { guavaCommand } from "../support/java.js";
import { rounded } from "../support/measure.js";
import { inScratch } from "../support/scratch.js";
import type { Sample, Trial } from "./trial.js";

export type Result = Trial & Sample;

const WORKER = fileURLToPath(new URL("speed/trial-worker.js", import.meta.url));

function commandOf(trial: Trial, directory: string): string[] {
  if (trial.subject === "Guava") return guavaCommand(trial);
  if (trial.subject === "C") return cCommand(trial, directory);
  const { runtime = process.execPath } = trial;
  return [runtime, "--expose-gc", "--max-old-space-size=8192", WORKER, JSON.stringify(trial)];
}

interface Runner {
  pid?: number;
  next(): Promise<Sample>;
  ask(): void;
  stop(): void;
}

/** A trial's process. It prints a line when it is ready, and a sample for each line it is sent. */
function start([command, ...args]: string[]): Runner {
  const child = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"] });
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    pid: child.pid,
    async next() {
      const { done, value } = await replies.next();
      if (done) throw new Error(`a trial ended early: ${args.join(" ")}`);
      return JSON.parse(value);
    },
    ask: () => child.stdin.write("\n"),
    stop: () => child.kill(),
  };
}

/**
 * Cores of a shared host can differ in speed by half for minutes on end, so every trial's main thread
 * gets the same one, where `taskset` exists. Compilers and collectors stay free to use the others.
 */
function pinToOneCore(pid: number | undefined): void {
  spawnSync("taskset", ["-p", "1", String(pid)]);
}

/**
 * Runs each trial in its own process, one at a time and in turn, so that the machine's moods fall
 * on all alike. The first round warms up; the result is the median of the rest.
 */
export function race(trials: readonly Trial[]): Promise<Result[]> {
  return inScratch((directory) => raceIn(directory, trials));
}

async function raceIn(directory: string, trials: readonly Trial[]): Promise<Result[]> {
  const children = trials.map((trial) => commandOf(trial, directory)).map(start);
  const samples: Sample[][] = trials.map(() => []);
  try {
    await Promise.all(children.map((child) => child.next()));
    for (const child of children) pinToOneCore(child.pid);
    for (let round = 0; round <= trials[0].rounds; round++) {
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
    const { measuredRate, lostKeys } = samples[i][trial.rounds - 1];
    const middle = (name: Exclude<keyof Sample, "lostKeys">): number =>
      rounded(median(samples[i].map((s) => s[name])));
    return {
      ...trial,
      add: middle("add"),
      hit: middle("hit"),
      miss: middle("miss"),
      bytesPerKey: middle("bytesPerKey"),
      measuredRate: rounded(measuredRate),
      ...(lostKeys === undefined ? {} : { lostKeys }),
    };
  });
}
