import { createInterface } from "node:readline";
import type { Keys } from "@bloomkit/core";
import { makeKeys, makePacked, type PlainKey } from "../support/datasets.js";
import { countOnes, heapInUse, timed } from "../support/measure.js";
import { type MakeSubject, SUBJECTS, type Subject, type SubjectName } from "./subjects.js";
import { MAX_OUTSIDERS, type Sample, type Trial } from "./trial.js";

// One trial in a process of its own. Each line from the parent asks for one round.

const trial: Trial & { subject: SubjectName } = JSON.parse(process.argv[2]);
const make: MakeSubject = await SUBJECTS[trial.subject]();
const generate = trial.path === "packed" ? makePacked : makeKeys;
const outsiderCount = Math.min(trial.count, MAX_OUTSIDERS);
const members = generate(trial.keys, 0, trial.count);
const outsiders = generate(trial.keys, trial.count, outsiderCount);

function addEvery(subject: Subject, keys: PlainKey[]): void {
  for (let i = 0; i < keys.length; i++) subject.add(keys[i]);
}

function countPresent(subject: Subject, keys: PlainKey[]): number {
  let present = 0;
  for (let i = 0; i < keys.length; i++) if (subject.has(keys[i])) present++;
  return present;
}

function insert(subject: Subject, keys: Keys): void {
  if (trial.path === "single") addEvery(subject, keys as PlainKey[]);
  else subject.addAll?.(keys);
}

function query(subject: Subject, keys: Keys): number {
  if (trial.path === "single") return countPresent(subject, keys as PlainKey[]);
  return countOnes(subject.hasEach?.(keys) ?? new Uint8Array());
}

let bytes: number | undefined;
// Kept alive, as a program's filter is, so that V8 does not discard the code compiled for it.
let subject: Subject = make(1, trial.errorRate);

function round(): Sample {
  const before = bytes === undefined ? heapInUse() : 0;
  subject = make(trial.count, trial.errorRate);
  const [addSeconds] = timed(() => insert(subject, members));
  bytes ??= subject.byteLength ?? heapInUse() - before;
  const [hitSeconds, found] = timed(() => query(subject, members));
  const [missSeconds, falsePositives] = timed(() => query(subject, outsiders));
  if (found !== trial.count) throw new Error(`${trial.subject} lost ${trial.count - found} keys`);
  return {
    add: (addSeconds * 1e9) / trial.count,
    hit: (hitSeconds * 1e9) / trial.count,
    miss: (missSeconds * 1e9) / outsiderCount,
    bytesPerKey: bytes / trial.count,
    measuredRate: falsePositives / outsiderCount,
  };
}

console.log("{}");
for await (const _ of createInterface({ input: process.stdin }))
  console.log(JSON.stringify(round()));
