import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { loadFile, saveFile } from "@bloomkit/core/node";
import { BloomFilter } from "@bloomkit/standard";
import { median } from "@bloomkit/tools/averages";
import { countOnes, heapInUse, timed } from "./support/measure.js";
import { inScratch } from "./support/scratch.js";

// The main job on a real blocklist: build, save, load and check.

const ERROR_RATE = 0.001;
const ROUNDS = 5;
const LOOKALIKES = ["mail.", "my", "www.", "get", "mx1.", "the", "go", "e-"];

const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000).toLocaleString("en")} KB`;
const percent = (share: number): string => `${(100 * share).toFixed(3)}%`;

/**
 * Millions of keys a second for each job: the median of rounds in which they take turns. Every job
 * gets new strings, as from a file or a request, so that a Set cannot reuse hashes from a round before.
 */
function speedsOn(keys: string[], ...jobs: ((keys: string[]) => unknown)[]): string[] {
  const json = JSON.stringify(keys);
  const rounds = Array.from({ length: ROUNDS }, () =>
    jobs.map((job) => {
      const fresh = JSON.parse(json);
      return timed(() => job(fresh))[0];
    }),
  );
  return jobs.map((_, i) => {
    const seconds = median(rounds.map((round) => round[i]));
    return (keys.length / seconds / 1e6).toFixed(1).padStart(8);
  });
}

function readBlocklist(): Set<string> {
  const path = createRequire(import.meta.url).resolve("disposable-email-domains/index.json");
  return new Set(JSON.parse(readFileSync(path, "utf8")));
}

const emptyHeap = heapInUse();
const listed = readBlocklist();
const setBytes = heapInUse() - emptyHeap;

const domains = [...listed];
const build = (keys: string[]): BloomFilter => BloomFilter.from(keys, { errorRate: ERROR_RATE });
const built = build(domains);
const filter = await inScratch(async (directory) => {
  const path = join(directory, "blocklist.bloom");
  await saveFile(built, path);
  return loadFile(BloomFilter, path);
});

const unlisted = LOOKALIKES.flatMap((prefix) => domains.map((domain) => prefix + domain)).filter(
  (domain) => !listed.has(domain),
);
const found = countOnes(filter.hasEach(listed));
const falsePositives = countOnes(filter.hasEach(unlisted));
const noise = (2 * Math.sqrt(ERROR_RATE * unlisted.length)) / unlisted.length;
const count = (n: number): string => n.toLocaleString("en");

const asked = [...domains, ...unlisted.slice(0, domains.length)];
const [building, buildingSet] = speedsOn(domains, build, (keys) => new Set(keys));
const [inBatch, singly, inSet] = speedsOn(
  asked,
  (keys) => filter.hasEach(keys),
  (keys) => keys.filter((key) => filter.has(key)),
  (keys) => keys.filter((key) => listed.has(key)),
);

console.log(`
Built a filter of ${count(listed.size)} disposable email domains, then saved and loaded it.
It runs ${filter.accelerated ? "on the WebAssembly engine" : "in plain JavaScript, as WebAssembly is not available here"}.
`);
for (const domain of ["mailinator.com", "guerrillamail.com", "example.org", "wikipedia.org"]) {
  console.log(`  ${domain.padEnd(20)}${filter.has(domain) ? "probably listed" : "not listed"}`);
}
console.log(`
Size      ${kilobytes(filter.byteLength)}, against ${kilobytes(setBytes)} for a Set of the same strings
Listed    ${count(found)} of ${count(listed.size)} found
Unlisted  ${count(falsePositives)} of ${count(unlisted.length)} lookalikes wrongly found
Rate      ${percent(falsePositives / unlisted.length)} measured (sampling noise ±${percent(noise)}), ${percent(ERROR_RATE)} promised

Millions of keys a second   Filter     Set
Building                  ${building}${buildingSet}
Checking one at a time    ${singly}${inSet}
Checking in a batch       ${inBatch}
`);
if (found !== listed.size) throw new Error("the filter lost a listed domain");
