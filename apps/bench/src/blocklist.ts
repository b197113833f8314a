import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { loadFile, saveFile } from "@bloomkit/core/node";
import { BloomFilter } from "@bloomkit/standard";
import { countOnes, heapInUse, timed } from "./support/measure.js";
import { inScratch } from "./support/scratch.js";

// The main job on a real blocklist: build, save, load and check.

const ERROR_RATE = 0.001;
const LOOKALIKES = ["mail.", "my", "www.", "get", "mx1.", "the", "go", "e-"];

const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000).toLocaleString("en")} KB`;
const percent = (share: number): string => `${(100 * share).toFixed(3)}%`;

function readBlocklist(): Set<string> {
  const path = createRequire(import.meta.url).resolve("disposable-email-domains/index.json");
  return new Set(JSON.parse(readFileSync(path, "utf8")));
}

const emptyHeap = heapInUse();
const listed = readBlocklist();
const setBytes = heapInUse() - emptyHeap;

const [seconds, built] = timed(() => BloomFilter.from(listed, { errorRate: ERROR_RATE }));
const filter = await inScratch(async (directory) => {
  const path = join(directory, "blocklist.bloom");
  await saveFile(built, path);
  return loadFile(BloomFilter, path);
});

const unlisted = LOOKALIKES.flatMap((prefix) =>
  [...listed].map((domain) => prefix + domain),
).filter((domain) => !listed.has(domain));
const found = countOnes(filter.hasEach(listed));
const falsePositives = countOnes(filter.hasEach(unlisted));
const noise = (2 * Math.sqrt(ERROR_RATE * unlisted.length)) / unlisted.length;
const count = (n: number): string => n.toLocaleString("en");

console.log(`
Built a filter of ${count(listed.size)} disposable email domains in ${Math.round(seconds * 1000)} ms, then saved and loaded it.
`);
for (const domain of ["mailinator.com", "guerrillamail.com", "example.org", "wikipedia.org"]) {
  console.log(`  ${domain.padEnd(20)}${filter.has(domain) ? "probably listed" : "not listed"}`);
}
console.log(`
Size      ${kilobytes(filter.byteLength)}, against ${kilobytes(setBytes)} for a Set of the same strings
Listed    ${count(found)} of ${count(listed.size)} found
Unlisted  ${count(falsePositives)} of ${count(unlisted.length)} lookalikes wrongly found
Rate      ${percent(falsePositives / unlisted.length)} measured (sampling noise ±${percent(noise)}), ${percent(ERROR_RATE)} promised
`);
if (found !== listed.size) throw new Error("the filter lost a listed domain");
