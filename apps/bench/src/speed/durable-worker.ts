import { execFileSync } from "node:child_process";
import { copyFileSync, fdatasync, openSync, rmSync, statSync, writeSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Key } from "@bloomkit/core";
import { saveFile } from "@bloomkit/core/node";
import { openDurable } from "@bloomkit/disk/node";
import { BloomFilter } from "@bloomkit/standard";
import { median } from "@bloomkit/tools/averages";
import { makeKeys } from "../support/datasets.js";
import { rounded, timed, timedAsync } from "../support/measure.js";

// A durable filter beside what each of its targets names, in interleaved rounds.

const [folder, capacity] = [process.argv[2], Number(process.argv[3])];
const [ROUNDS, KEYS] = [12, Math.min(capacity / 12, 500_000) | 0];
const options = { capacity, errorRate: 1e-6 };
const path = join(folder, "durable.bloom");
const [durable, plain] = [await openDurable(BloomFilter, path, options), new BloomFilter(options)];
// So that neither pays for the first touch of its memory.
plain.clear();

const rows: object[] = [];
function note(job: string, unit: string, ours: number, against: string, theirs: number): void {
  const megabytes = rounded(plain.byteLength / 1e6);
  rows.push({
    megabytes,
    job,
    unit,
    ours: rounded(ours),
    against,
    theirs: rounded(theirs),
    ratio: rounded(ours / theirs),
  });
}

/** Each has loops of its own, as a program's would. */
const JOBS: Record<string, ((keys: Key[]) => unknown)[]> = {
  add: [
    (keys) => {
      for (let i = 0; i < keys.length; i++) durable.add(keys[i]);
    },
    (keys) => {
      for (let i = 0; i < keys.length; i++) plain.add(keys[i]);
    },
  ],
  has: [
    (keys) => {
      for (let i = 0; i < keys.length; i++)
        if (!durable.has(keys[i])) throw new Error("a key was lost");
    },
    (keys) => {
      for (let i = 0; i < keys.length; i++)
        if (!plain.has(keys[i])) throw new Error("a key was lost");
    },
  ],
  addAll: [(keys) => durable.addAll(keys), (keys) => plain.addAll(keys)],
};

// These are means, so that the folds count.
for (const [job, pair] of Object.entries(JOBS)) {
  const seconds = [0, 0];
  for (let round = 0; round < ROUNDS; round++) {
    const keys = makeKeys("URLs", (job === "addAll" ? ROUNDS + round : round) * KEYS, KEYS);
    for (const i of round % 2 ? [0, 1] : [1, 0]) seconds[i] += timed(() => pair[i](keys))[0];
  }
  const [ours, theirs] = seconds.map((total) => (1e9 * total) / (ROUNDS * KEYS));
  note(job, "ns", ours, "the plain filter's", theirs);
}

await durable.flush();
const bare = openSync(join(folder, "bare"), "a");
const flushes: number[][] = [[], []];
for (let round = 0; round < 200; round++) {
  const before = statSync(path).size;
  durable.addAll(makeKeys("short strings", 100 * round, 100));
  flushes[0].push((await timedAsync(() => durable.flush()))[0]);
  const bytes = new Uint8Array(Math.max(0, statSync(path).size - before));
  flushes[1].push(
    (
      await timedAsync(() => {
        writeSync(bare, bytes);
        return promisify(fdatasync)(bare);
      })
    )[0],
  );
}
note(
  "flush of 100 keys",
  "µs",
  1e6 * median(flushes[0]),
  "a bare append and sync",
  1e6 * median(flushes[1]),
);

// The longest journal is the one from just before a fold.
const [crashed, saved, copy] = ["crashed", "saved", "copy"].map((name) => join(folder, name));
async function fill(until: (size: number, last: number) => boolean, from: number): Promise<number> {
  for (let [first, last] = [from, 0]; ; first += 10_000) {
    durable.addAll(makeKeys("integers", first, 10_000));
    await durable.flush();
    const { size } = statSync(path);
    if (until(size, last)) return Math.max(size, last);
    last = size;
  }
}
const isFolded = (size: number, last: number): boolean => size < last;
await fill(isFolded, 0);
const longest = await fill(isFolded, 1e8);
await fill((size) => size > longest - 2e5, 2e8);
copyFileSync(path, crashed);
await Promise.all([durable.close(), saveFile(plain, saved)]);
const OPENER = fileURLToPath(new URL("opening-worker.js", import.meta.url));
const secondsTo = (how: string, file: string): number =>
  Number(execFileSync(process.execPath, [OPENER, how, file], { encoding: "utf8" }));
const openings: number[][] = [[], []];
for (let round = 0; round < 5; round++) {
  copyFileSync(crashed, copy);
  // After a crash the file is on the disk, and opening it has only its journal to sync.
  await promisify(fdatasync)(openSync(copy, "r+"));
  openings[0].push(secondsTo("recover", copy));
  rmSync(copy);
  openings[1].push(secondsTo("load", saved));
}
note("recovery", "ms", 1e3 * median(openings[0]), "loadFile", 1e3 * median(openings[1]));
console.log(JSON.stringify(rows));
