import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { median } from "@bloomkit/tools/averages";
import { rounded } from "../support/measure.js";

const GNU_TIME = "/usr/bin/time";
const BIN = fileURLToPath(
  new URL("../node_modules/@bloomkit/cli/bin/bloomkit.js", import.meta.url),
);

export const hasGnuTime = (): boolean => spawnSync(GNU_TIME, ["--version"]).status === 0;

/** A program and its arguments, with a file to pipe into it if it needs one. */
export interface Job {
  command: string[];
  input?: string;
  /** Whether its output goes straight to /dev/null, as it is compared with a program that has none. */
  isQuiet?: boolean;
}

export const bloomkit = (...args: string[]): Job => ({ command: [process.execPath, BIN, ...args] });

export interface Timing {
  [column: string]: string | number;
  command: string;
  seconds: number;
  peakMB: number;
}

/** Seconds and peak megabytes, with the output going through a pipe to a reader that discards it. */
function measure({ command, input, isQuiet }: Job, directory: string): number[] {
  const figures = join(directory, "figures");
  // The shell reads the clock, as its own start may take longer than a short command does.
  const script = `set -eo pipefail; echo $EPOCHREALTIME; ${input ? 'cat "$0" |' : ""} "$@" ${isQuiet ? "" : "| cat "}> /dev/null; echo $EPOCHREALTIME`;
  const args = ["-c", script, input ?? "-", GNU_TIME, "-f", "%M", "-o", figures, ...command];
  const options = {
    cwd: directory,
    encoding: "utf8",
    // Extra certificates would double the time that any Node takes to start, and so flatter ours.
    env: { ...process.env, LC_ALL: "C", NODE_EXTRA_CA_CERTS: undefined },
  } as const;
  const { status, stdout, stderr } = spawnSync("bash", args, options);
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${stderr}`);
  const [start, end] = stdout.trim().split("\n").map(Number);
  return [end - start, (Number(readFileSync(figures, "utf8")) * 1024) / 1e6];
}

/** Runs the jobs in turn, in `directory`, and gives the medians of each. */
export function timeJobs(jobs: Record<string, Job>, directory: string, rounds: number): Timing[] {
  const samples = Array.from({ length: rounds }, () =>
    Object.values(jobs).map((job) => measure(job, directory)),
  );
  return Object.keys(jobs).map((command, i) => {
    const [seconds, peakMB] = [0, 1].map((figure) =>
      rounded(median(samples.map((round) => round[i][figure]))),
    );
    return { command, seconds, peakMB };
  });
}
