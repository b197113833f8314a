import { createHash } from "node:crypto";
import { digestOf, resolveHashing } from "@bloomkit/core/internal/keys";
import { x86Hash128 } from "@bloomkit/core/murmur3";
import { median } from "@bloomkit/tools/averages";
import { makeKeys } from "../support/datasets.js";
import { rounded, timed } from "../support/measure.js";
import type { Findings } from "./experiment.js";

const KEYS = 100_000;
const ROUNDS = 6;
const hashing = resolveHashing({});

const HASHES: Record<string, (key: string) => number> = {
  "bloomkit's kernel": (key) => digestOf(key, hashing)[0],
  "MD5 (node:crypto)": (key) => createHash("md5").update(key).digest()[0],
  "murmurhash3js-revisited": (key) => x86Hash128(key).charCodeAt(0),
};

export function hashCost(): Findings {
  const keys = makeKeys("UUIDs", 0, KEYS) as string[];
  const hashes = Object.values(HASHES);
  const rounds = Array.from({ length: ROUNDS }, () =>
    hashes.map((hash) => timed(() => keys.reduce((all, key) => all ^ hash(key), 0))[0]),
  );
  const costs = hashes.map(
    (_, i) => (median(rounds.slice(1).map((round) => round[i])) * 1e9) / KEYS,
  );
  return {
    title: "The cost of hashing one UUID string",
    rows: Object.keys(HASHES).map((hash, i) => ({
      hash,
      nanoseconds: rounded(costs[i]),
      timesOurs: rounded(costs[i] / costs[0]),
    })),
  };
}
