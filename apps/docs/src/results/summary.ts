import { meanTime, type Row, suites } from "./data.js";

/** Two runs of the same code can differ by this much, so a smaller ratio is no gain and no loss. */
const NOISE = 1.3;

/** How many times as fast one contender of a race is as another. */
const raced = (suite: string, ours: string, theirs: string): number =>
  meanTime(suites[suite].rows, theirs) / meanTime(suites[suite].rows, ours);

/** A figure of the last row that has some text in it. */
function figure(suite: string, text: string, column: string): number {
  const row = suites[suite].rows.findLast((row) => Object.values(row).includes(text));
  return Number(row?.[column]);
}

const ofRows = (suite: string, column: string, above: string, below: string): number =>
  figure(suite, above, column) / figure(suite, below, column);

const ofColumns = (suite: string, text: string, above: string, below: string): number =>
  figure(suite, text, above) / figure(suite, text, below);

const PACKED = "standard, packed";

const SPEEDS: [job: string, against: string, timesAsFast: number][] = [
  ["Single calls", "bloomfilter", raced("standard", "standard", "bloomfilter")],
  ["Single calls", "bloom-filters", raced("standard", "standard", "bloom-filters")],
  ["Single calls", "Guava on the JVM", raced("guava", "standard", "Guava")],
  [
    "Single calls without WebAssembly",
    "bloomfilter",
    raced("standard", "standard, portable", "bloomfilter"),
  ],
  ["An array of keys", "bloomfilter", raced("standard", "standard, array", "bloomfilter")],
  ["Packed keys", "bloomfilter", raced("standard", PACKED, "bloomfilter")],
  ["Packed keys, in 1.2 MB", "C", raced("standard", PACKED, "C, packed")],
  ["Packed keys, in 72 MB", "C", raced("mb72", PACKED, "C, packed")],
  ["Packed keys, in 480 MB", "C", raced("mb480", PACKED, "C, packed")],
  ["Our reader of Guava's files", "Guava on the JVM", raced("guava", "@bloomkit/guava", "Guava")],
  [
    "bloomkit dedupe, on a file",
    "sort -u",
    ofRows("dedupe", "seconds", "LC_ALL=C sort -u", "bloomkit dedupe"),
  ],
  [
    "bloomkit check, in place",
    "pwqfilter",
    ofRows("inPlacePeer", "seconds", "pwqfilter --count", "check --count --memory 135MB"),
  ],
  ["Durable adds", "SQLite", ofRows("sqlite", "add", "SQLite", "durable scalable filter")],
  [
    "A durable batch, in 180 MB",
    "a plain filter",
    ofColumns("durable", "addAll", "theirs", "ours"),
  ],
  [
    "A batch of adds in Redis",
    "pipelined SETBIT",
    ofColumns("redis", "node-redis", "addAll", "SETBIT"),
  ],
  [
    "Single queries on node-redis",
    "a plain GET",
    ofColumns("redisSingles", "node-redis", "has", "GET"),
  ],
  [
    "100 queries of a grown filter in Redis",
    "a fixed filter",
    ofColumns("redisScalable", "ioredis", "by 100", "fixed by 100"),
  ],
];

function inWords(ratio: number): string {
  if (ratio < NOISE && ratio > 1 / NOISE) return "level";
  const times = Number(Math.max(ratio, 1 / ratio).toPrecision(2));
  return ratio > 1 ? `${times} times as fast` : `${times} times as slow`;
}

/** The main comparisons, from our greatest lead to our greatest loss. */
export const summary: Row[] = SPEEDS.toSorted((a, b) => b[2] - a[2]).map(
  ([job, against, ratio]) => ({ job, against, "we are": inWords(ratio) }),
);
