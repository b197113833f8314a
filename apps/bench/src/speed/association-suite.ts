import { median } from "@bloomkit/tools/averages";
import type { PlainKey } from "../support/datasets.js";
import { rounded, timed } from "../support/measure.js";
import { type Classifier, classifiers, twoSets } from "../support/two-sets.js";
import type { Outcome } from "./suite.js";

const ROUNDS = 5;

function nanosecondsEach({ classify }: Classifier, keys: PlainKey[]): number {
  const [seconds] = timed(() =>
    keys.reduce<number>((length, key) => length + classify(key).length, 0),
  );
  return (seconds * 1e9) / keys.length;
}

export async function association(): Promise<Outcome> {
  const { a, b, members, outsiders } = twoSets();
  const both = classifiers(a, b, 0.01);
  const rounds = Array.from({ length: ROUNDS + 1 }, () =>
    both.map((classifier) => [members, outsiders].map((keys) => nanosecondsEach(classifier, keys))),
  ).slice(1);
  const rows = both.map(({ name, bytes }, i) => ({
    subject: name,
    hit: rounded(median(rounds.map((round) => round[i][0]))),
    miss: rounded(median(rounds.map((round) => round[i][1]))),
    bytesPerKey: rounded(bytes / members.length),
  }));
  return {
    title: "Telling apart two sets of a million UUIDs that share half, at 1%",
    rows,
    verdicts: [],
  };
}
