import { CompressedBloomFilter } from "@bloomkit/compressed";
import { disableSimd, enableSimd } from "@bloomkit/core/simd";
import { FuseFilter } from "@bloomkit/fuse";
import { BloomFilter } from "@bloomkit/standard";
import { median } from "@bloomkit/tools/averages";
import { makeKeys, makePacked } from "../support/datasets.js";
import { heapInUse, rounded, timed } from "../support/measure.js";

// The compressed filter beside the filter that each of its targets names, in interleaved rounds.

const count = Number(process.argv[2]);
const errorRate = 1e-6;
const ROUNDS = count > 1e6 ? 3 : count > 1e5 ? 9 : 41;

/** Nanoseconds a key for our job and for the other. */
function compared(job: string, against: string, ...jobs: (() => unknown)[]): object {
  const rounds = Array.from({ length: ROUNDS + 1 }, () => jobs.map((work) => timed(work)[0]));
  const [ours, theirs] = jobs.map(
    (_, i) => (1e9 * median(rounds.slice(1).map((round) => round[i]))) / count,
  );
  return {
    keys: count,
    job,
    ours: rounded(ours),
    against,
    theirs: rounded(theirs),
    ratio: rounded(ours / theirs),
  };
}

function building(): object[] {
  const keys = makePacked("short strings", 0, count);
  const builds = [CompressedBloomFilter, FuseFilter].map(
    (Class) => () => Class.from(keys, { errorRate }),
  );
  return [compared("build", "the fuse filter's", ...builds)];
}

function using(): object[] {
  const [members, others] = [0, count].map((from) => makeKeys("short strings", from, count));
  const options = { errorRate, capacity: 1.25 * count };
  const filter = CompressedBloomFilter.from(members, options);
  const bytes = filter.toBytes();
  const patch = CompressedBloomFilter.from(
    [...members.slice(5), ...others.slice(0, 25)],
    options,
  ).patchFrom(filter);
  const adding = (): unknown => BloomFilter.from(members, { errorRate });
  disableSimd();
  const portable = BloomFilter.from(members, { errorRate });
  enableSimd();
  // Each has a loop of its own, as a program's would.
  const ours = (keys: typeof members): number => {
    let found = 0;
    for (let i = 0; i < keys.length; i++) if (filter.has(keys[i])) found++;
    return found;
  };
  const theirs = (keys: typeof members): number => {
    let found = 0;
    for (let i = 0; i < keys.length; i++) if (portable.has(keys[i])) found++;
    return found;
  };
  if (ours(members) !== count) throw new Error("the compressed filter lost keys");
  const [has, add] = ["the portable standard filter's", "adding the keys to a standard filter"];
  const rows = [
    compared(
      "hit",
      has,
      () => ours(members),
      () => theirs(members),
    ),
    compared(
      "miss",
      has,
      () => ours(others),
      () => theirs(others),
    ),
    compared("open", add, () => CompressedBloomFilter.fromBytes(bytes), adding),
    compared("patch", add, () => filter.patched(patch), adding),
  ];
  // The first collection finds the buffers, and the second waits until they are freed.
  const settled = (): number => Math.min(heapInUse(), heapInUse());
  const before = settled();
  const open = Array.from({ length: 20 }, () => CompressedBloomFilter.fromBytes(bytes));
  const [held, stored] = [(settled() - before) / open.length, bytes.length].map((size) =>
    rounded(size / count),
  );
  const memory = { ours: held, against: "its file", theirs: stored, ratio: rounded(held / stored) };
  return [...rows, { keys: count, job: "memory, in bytes", ...memory }];
}

console.log(JSON.stringify(count > 1e6 ? building() : using()));
