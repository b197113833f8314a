import { ShiftingAssociationFilter } from "@bloomkit/shifting";
import { BloomFilter } from "@bloomkit/standard";
import { makeKeys, type PlainKey } from "./datasets.js";

/** Two sets of a million keys that share half of them. */
export function twoSets(): {
  a: PlainKey[];
  b: PlainKey[];
  members: PlainKey[];
  outsiders: PlainKey[];
} {
  const members = makeKeys("UUIDs", 0, 1.5e6);
  return {
    a: members.slice(0, 1e6),
    b: members.slice(0.5e6),
    members,
    outsiders: makeKeys("UUIDs", 2e6, 1.5e6),
  };
}

export interface Classifier {
  name: string;
  bytes: number;
  classify(key: PlainKey): string;
}

/** Both ways to tell two sets apart, each sized so that outsiders show at `errorRate`. */
export function classifiers(a: PlainKey[], b: PlainKey[], errorRate: number): Classifier[] {
  const filter = ShiftingAssociationFilter.from(a, b, { errorRate });
  const [inA, inB] = [a, b].map((keys) => BloomFilter.from(keys, { errorRate: errorRate / 2 }));
  return [
    { name: "association", bytes: filter.byteLength, classify: (key) => filter.classify(key) },
    {
      name: "two standard filters",
      bytes: inA.byteLength + inB.byteLength,
      // Two yeses are never a clear answer: either may be false.
      classify: (key) =>
        inA.has(key) ? (inB.has(key) ? "either" : "a-only") : inB.has(key) ? "b-only" : "neither",
    },
  ];
}
