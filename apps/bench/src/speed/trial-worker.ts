import { createInterface } from "node:readline";
import type { Keys } from "@bloomkit/core";
import { type FilterState, stateOf } from "@bloomkit/core/internal";
import type { BloomFilter } from "@bloomkit/standard";
import { makeKeys, makePacked, type PlainKey } from "../support/datasets.js";
import { countOnes, heapInUse, timed } from "../support/measure.js";
import { type MakeSubject, SUBJECTS, type Subject, type SubjectName } from "./subjects.js";
import { HALF_SET, type Operation, ROUND_KEYS, type Sample, type Trial } from "./trial.js";

// One trial in a process of its own. Each line from the parent asks for one round.

const trial: Trial & { subject: SubjectName } = JSON.parse(process.argv[2]);
const make: MakeSubject = await SUBJECTS[trial.subject]();
const generate = trial.path === "packed" ? makePacked : makeKeys;
const size = Math.min(trial.count, ROUND_KEYS);
const members = generate(trial.keys, 0, size);
const outsiders = generate(trial.keys, trial.count, size);

function addEvery(subject: Subject, keys: PlainKey[]): void {
  for (let i = 0; i < keys.length; i++) subject.add?.(keys[i]);
}

function countPresent(subject: Subject, keys: PlainKey[]): number {
  let present = 0;
  for (let i = 0; i < keys.length; i++) if (subject.has(keys[i])) present++;
  return present;
}

/** Gives the subject that has the keys. */
function insert(subject: Subject, keys: Keys): Subject {
  if (subject.build) return subject.build(keys);
  if (trial.path === "single") addEvery(subject, keys as PlainKey[]);
  else subject.addAll?.(keys);
  return subject;
}

function query(subject: Subject, keys: Keys): number {
  if (trial.path === "single") return countPresent(subject, keys as PlainKey[]);
  return countOnes(subject.hasEach?.(keys) ?? new Uint8Array());
}

const isLarge = trial.count > size;
let bytes: number | undefined;
let filled = 0;
// Kept alive, as a program's filter is, so that V8 does not discard the code compiled for it.
let subject: Subject = make(trial.fullOf ?? (isLarge ? trial.count : 1), trial.errorRate);

function nextKeys(): Keys {
  filled += size;
  return generate(trial.keys, filled - size, size);
}

while (isLarge && filled < trial.count - (trial.rounds + 1) * size) insert(subject, nextKeys());

function pass(): Sample {
  const added = isLarge ? nextKeys() : members;
  // Collecting here also keeps the garbage of making keys out of the timings.
  const before = isLarge || bytes === undefined ? heapInUse() : 0;
  if (trial.fullOf) {
    const [table] = stateOf<FilterState>(subject as BloomFilter).tables;
    for (const segment of table.data) segment.fill(HALF_SET);
  } else if (!isLarge) subject = make(trial.count, trial.errorRate);
  const startedAt = Date.now();
  const [addSeconds, built] = timed(() => insert(subject, added));
  subject = built;
  bytes ??= subject.byteLength ?? heapInUse() - before;
  const [hitSeconds, found] = timed(() => query(subject, members));
  // On a stalled machine a pass can outlast the keys, which are then right to be gone.
  const mayHaveExpired = Date.now() - startedAt > (subject.ttl ?? Number.POSITIVE_INFINITY);
  if (found !== size && !subject.losesKeys && !mayHaveExpired)
    throw new Error(`${trial.subject} lost ${size - found} keys`);
  const [missSeconds, falsePositives] = timed(() => query(subject, outsiders));
  return {
    add: (addSeconds * 1e9) / size,
    hit: (hitSeconds * 1e9) / size,
    miss: (missSeconds * 1e9) / size,
    bytesPerKey: bytes / trial.count,
    measuredRate: falsePositives / size,
    lostKeys: subject.losesKeys ? size - found : undefined,
  };
}

function round(): Sample {
  const passes = Array.from({ length: trial.repeats ?? 1 }, pass);
  const mean = (operation: Operation): number =>
    passes.reduce((sum, sample) => sum + sample[operation], 0) / passes.length;
  return { ...passes[0], add: mean("add"), hit: mean("hit"), miss: mean("miss") };
}

console.log("{}");
for await (const _ of createInterface({ input: process.stdin }))
  console.log(JSON.stringify(round()));
