import { closeSync, createReadStream, openSync, readFileSync, readSync, statSync } from "node:fs";
import { loadFile } from "@bloomkit/core/node";
import { openFile } from "@bloomkit/disk/node";
import { FuseFilter } from "@bloomkit/fuse";
import { BlockedBloomFilter, BloomFilter, lines, streamLines } from "@bloomkit/standard";
import { median } from "@bloomkit/tools/averages";
import { makeKeys } from "../support/datasets.js";
import { countOnes, timedAsync } from "../support/measure.js";

// One job of the in-place suites, in a process of its own. It prints its figures.

const CLASSES = [BloomFilter, BlockedBloomFilter, FuseFilter];
const [job, path, argument] = process.argv.slice(2);
const CALLS = 100_000;
const keys = Array.from(makeKeys("URLs", 0, CALLS));

/** The median nanoseconds a call of two jobs that take turns. */
async function inTurns(...jobs: (() => unknown)[]): Promise<number[]> {
  const rounds: number[][] = [];
  for (let round = 0; round < 8; round++) {
    rounds.push([]);
    for (const each of jobs) rounds[round].push((await timedAsync(async () => each()))[0]);
  }
  return jobs.map((_, i) => (1e9 * median(rounds.slice(1).map((round) => round[i]))) / CALLS);
}

const JOBS: Record<string, () => Promise<unknown>> = {
  /** `argument` is how many reads a query makes. */
  async has() {
    const filter = await openFile(CLASSES, path);
    await filter.verify();
    const [descriptor, page, { size }] = [openSync(path, "r"), new Uint8Array(64), statSync(path)];
    const places = Array.from({ length: Number(argument) * CALLS }, (_, i) =>
      Math.floor(((i * 0.6180339887) % 1) * (size - 64)),
    );
    const times = await inTurns(
      async () => {
        for (const key of keys) await filter.has(key);
      },
      () => {
        for (const place of places) readSync(descriptor, page, 0, 64, place);
      },
    );
    closeSync(descriptor);
    return times;
  },

  /** `argument` is the list. */
  async loadAndCheck() {
    const filter = await loadFile(CLASSES, path);
    let found = 0;
    for await (const keys of streamLines(createReadStream(argument, { highWaterMark: 2 ** 18 })))
      found += countOnes(filter.hasEach(keys));
    return found;
  },

  /** `argument` is the list, which is read whole. */
  async hasEach() {
    return countOnes(await (await openFile(CLASSES, path)).hasEach(lines(readFileSync(argument))));
  },

  /** A filter that is too small for the engine shares its probes with the file's, which `argument` says to use. */
  async beside() {
    const small = BloomFilter.from(keys.slice(0, 10_000));
    const file = await openFile(CLASSES, path, { verify: false });
    for (const key of argument === "used" ? keys.slice(0, 20_000) : []) await file.has(key);
    const ask = (): number =>
      keys.reduce<number>((found, key) => found + Number(small.has(key)), 0);
    return Math.min(...(await inTurns(ask, ask, ask)));
  },
};

console.log(JSON.stringify(await JOBS[job]()));
