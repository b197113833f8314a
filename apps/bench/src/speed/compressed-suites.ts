import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { CompressedBloomFilter } from "@bloomkit/compressed";
import { subscribe } from "@bloomkit/compressed/feed";
import { publish } from "@bloomkit/compressed/node";
import { FuseFilter } from "@bloomkit/fuse";
import { makePacked } from "../support/datasets.js";
import { seeded } from "../support/random.js";
import { inScratch } from "../support/scratch.js";
import { atMost, type Outcome, type Verdict } from "./suite.js";

const WORKER = fileURLToPath(new URL("speed/compressed-worker.js", import.meta.url));
const BOUNDS: Record<string, number> = { hit: 1.3, miss: 1.3, open: 0.5, patch: 0.5 };

export async function compressed(): Promise<Outcome> {
  const rows: { keys: number; job: string; ratio: number }[] = [6e4, 1e6, 1e7].flatMap((keys) =>
    JSON.parse(
      execFileSync(process.execPath, ["--expose-gc", WORKER, String(keys)], { encoding: "utf8" }),
    ),
  );
  return {
    title: "Compressed: short strings at 1e-6, in nanoseconds a key",
    rows,
    verdicts: rows.map(({ keys, job, ratio }) =>
      atMost(`${job}, ${keys} keys`, ratio, BOUNDS[job] ?? 1.5),
    ),
  };
}

const NAMES = 60_000;
const errorRate = 1e-6;
const gzipped = (names: string[]): number =>
  gzipSync(names.toSorted().join("\n"), { level: 9 }).length;

function shuffledNames(): string[] {
  const random = seeded(1);
  const names: string[] = createRequire(import.meta.url)("disposable-email-domains/index.json");
  return names
    .map((name) => ({ name, place: random.uint32() }))
    .sort((a, b) => a.place - b.place)
    .map(({ name }) => name);
}

/** All the bytes that a client fetches for a day of 30 changes, once the feed has a long history. */
function aDayOfFeed(listAfter: (changes: number) => string[]): Promise<number> {
  return inScratch(async (folder) => {
    const publishDay = (day: number): Promise<unknown> =>
      publish(folder, { listed: listAfter(30 * day) }, { onWarning() {} });
    let bytes = 0;
    const fetch = async (url: string): Promise<Response> => {
      const body = readFileSync(join(folder, url));
      bytes += body.length;
      return new Response(body);
    };
    for (let day = 0; day < 80; day++) await publishDay(day);
    const saved = (await subscribe(".", { fetch })).toBytes();
    await publishDay(80);
    bytes = 0;
    await subscribe(".", { fetch, saved });
    return bytes;
  });
}

function fileSizes(): Verdict[] {
  const keys = makePacked("short strings", 0, 1e6);
  return [0.01, 1e-4, 1e-6, 1e-9].map((rate) => {
    const { byteLength } = CompressedBloomFilter.fromLists({ listed: keys }, { errorRate: rate });
    return atMost(
      `bits a key over log2(1 / ${rate})`,
      (8 * (byteLength - 300)) / 1e6 + Math.log2(rate),
      2.2,
    );
  });
}

export async function shipping(): Promise<Outcome> {
  const names = shuffledNames();
  // One change in five takes a name out.
  const ends = (changes: number): number[] => [
    Math.floor(changes / 5),
    NAMES + Math.ceil((4 * changes) / 5),
  ];
  const listAfter = (changes: number): string[] => names.slice(...ends(changes));
  const filterAfter = (changes: number): CompressedBloomFilter =>
    CompressedBloomFilter.from(listAfter(changes), { errorRate, capacity: 1.25 * NAMES });
  const [first, fuse] = [
    filterAfter(0),
    (changes: number) => FuseFilter.from(listAfter(changes), { errorRate }).byteLength,
  ];
  const updates = [4, 30, 200, 1000].map((changes) => {
    const [out, end] = ends(changes);
    return {
      changes,
      compressed: filterAfter(changes).patchFrom(first).length,
      fuse: fuse(changes),
      gzippedNames: gzipped([
        ...names.slice(0, out).map((name) => `-${name}`),
        ...names.slice(NAMES, end),
      ]),
    };
  });
  return {
    title: "The bytes to fetch for 60,000 real domain names at 1e-6, with room for a quarter more",
    rows: [
      {
        fetch: "the whole",
        compressed: first.byteLength,
        fuse: fuse(0),
        gzippedNames: gzipped(listAfter(0)),
      },
      ...updates.map(({ changes, ...sizes }) => ({ fetch: `${changes} changes`, ...sizes })),
    ],
    verdicts: [
      ...fileSizes(),
      ...updates.map(({ changes, compressed }) =>
        atMost(`a patch of ${changes} changes`, compressed, 4 * changes + 100),
      ),
      atMost("all that a client fetches for a day", await aDayOfFeed(listAfter), 4000),
    ],
  };
}
