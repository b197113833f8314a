import { execFileSync } from "node:child_process";
import { appendFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { median } from "@bloomkit/tools/averages";
import { type Job, type Timing, timeJobs } from "../speed/command.js";
import { atLeast, atMost, type Outcome } from "../speed/suite.js";
import { rounded } from "../support/measure.js";
import { CHUNK_KEYS, urlChunk } from "./urls.js";

// A list whose filter is far larger than the processor's cache, with this checkout and an earlier one.

const HERE = fileURLToPath(new URL("../../..", import.meta.url));
const WORKER = fileURLToPath(new URL("scale/calls-worker.js", import.meta.url));
const [KEYS, CALL_KEYS, SMALL_KEYS, SHORT_KEYS] = [6e7, 4e6, 1e6, 1e5];
const [ROUNDS, QUICK_ROUNDS] = [3, 15];

/** One piece of work, as each checkout did it. */
type Times = [work: string, byCheckout: { seconds: number; peakMB?: number }[]];

function writeList(path: string, keys: number): string {
  for (let host = 1; host <= keys / CHUNK_KEYS; host++) appendFileSync(path, urlChunk(host).bytes);
  return path;
}

function timeCalls(checkouts: string[], list: string, keys: number, rounds: number): Times[] {
  const callBytes = (urlChunk(1).bytes.length * Math.min(keys, CALL_KEYS)) / CHUNK_KEYS;
  const run = (checkout: string): Record<string, [seconds: number, ones: number]> => {
    const args = [WORKER, checkout, list, String(keys), String(callBytes)];
    return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
  };
  const samples = Array.from({ length: rounds }, () => checkouts.map(run));
  return Object.keys(samples[0][0]).map((call) => {
    if (new Set(samples.flat().map((sample) => sample[call][1])).size > 1)
      throw new Error(`the checkouts give different answers to ${call}`);
    const seconds = (i: number): number => median(samples.map((round) => round[i][call][0]));
    return [call, checkouts.map((_, i) => ({ seconds: rounded(seconds(i)) }))];
  });
}

/** `FILTER` stands for a file of each checkout's own, and they must end with the same bytes. */
function timeCommand(
  checkouts: string[],
  directory: string,
  line: string,
  rounds: number,
): Timing[] {
  const jobOf = (checkout: string, i: number): [string, Job] => {
    const args = line.replace("FILTER", `${i}.bloom`).split(" ");
    const command = [process.execPath, join(checkout, "packages/cli/bin/bloomkit.js"), ...args];
    return [checkout, { command }];
  };
  const timings = timeJobs(Object.fromEntries(checkouts.map(jobOf)), directory, rounds);
  if (line.includes("FILTER")) execFileSync("cmp", ["0.bloom", "1.bloom"], { cwd: directory });
  return timings;
}

/** How many times as fast each should be. */
const TARGETS: Record<string, number> = {
  addAll: 1.6,
  addEach: 1.6,
  "hasEach of members": 1.3,
  build: 2.5,
  check: 1.7,
  "build --capacity 1B --memory 500MB": 2,
};
/** Anything else must be no slower, and a tenth either way is noise. */
const NO_SLOWER = 0.9;

export function longList(earlier: string, directory: string): Outcome {
  const checkouts = [HERE, resolve(earlier)];
  const [long, small] = [KEYS, SMALL_KEYS].map((keys) =>
    writeList(join(directory, `${keys}.txt`), keys),
  );
  writeList(join(directory, "short.txt"), SHORT_KEYS);
  const command = (work: string, line: string, rounds: number): Times => [
    work,
    timeCommand(checkouts, directory, line, rounds),
  ];
  const onLong = (work: string, more = ""): Times =>
    command(work, `${work}${more} ${KEYS}.txt`, ROUNDS);
  const times: Times[] = [
    ...timeCalls(checkouts, long, KEYS, ROUNDS),
    onLong("build", " -o FILTER"),
    onLong("check", " FILTER"),
    onLong("build --capacity 1B --memory 500MB", " -o FILTER"),
    onLong("dedupe --capacity 60M"),
    onLong("dedupe"),
    ...timeCalls(checkouts, small, SMALL_KEYS, QUICK_ROUNDS).map(
      ([call, figures]): Times => [`${call}, a million keys`, figures],
    ),
    command("build, 100,000 keys", "build short.txt -o FILTER", QUICK_ROUNDS),
    command("check, 100,000 keys", "check FILTER short.txt", QUICK_ROUNDS),
    command("--version", "--version", QUICK_ROUNDS),
  ];
  const rows = times.map(([work, [now, before]]) => ({
    work,
    seconds: now.seconds,
    earlierSeconds: before.seconds,
    timesAsFast: rounded(before.seconds / now.seconds, 2),
    peakMB: now.peakMB ?? null,
    earlierPeakMB: before.peakMB ?? null,
  }));
  const [sized, unsized] = rows.filter(({ work }) => work.startsWith("dedupe"));
  const commit = execFileSync("git", ["-C", earlier, "rev-parse", "--short=7", "HEAD"]);
  return {
    title: `Sixty million URLs at 1%, against the release at commit ${String(commit).trim()}`,
    rows,
    verdicts: [
      ...rows.map(({ work, seconds, earlierSeconds }) =>
        atLeast(`${work}: speed`, earlierSeconds / seconds, TARGETS[work] ?? NO_SLOWER),
      ),
      atMost("dedupe: time without a capacity", unsized.seconds / sized.seconds, 1.3),
      atMost("dedupe: memory without one", Number(unsized.peakMB) / Number(sized.peakMB), 1.3),
    ],
  };
}
