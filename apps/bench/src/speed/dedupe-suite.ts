import { appendFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { makeLines } from "../support/datasets.js";
import { inScratch } from "../support/scratch.js";
import { bloomkit, hasGnuTime, timeJobs } from "./command.js";
import { atLeast, atMost, type Outcome, skipped } from "./suite.js";

const KEYS = 1e7;
const ROUNDS = 3;

export async function dedupe(): Promise<Outcome> {
  if (!hasGnuTime()) return skipped("dedupe", "GNU time");
  return inScratch((directory) => {
    const urls = join(directory, "urls.txt");
    for (const length of [0.9 * KEYS, 0.1 * KEYS]) {
      for (const chunk of makeLines("URLs", 0, length)) appendFileSync(urls, chunk);
    }
    const jobs = {
      "bloomkit dedupe --capacity 10M": bloomkit("dedupe", urls, "--capacity", "10M"),
      "bloomkit dedupe": bloomkit("dedupe", urls),
      "bloomkit dedupe, from a pipe": { ...bloomkit("dedupe"), input: urls },
      "LC_ALL=C sort -u": { command: ["sort", "-u", urls] },
    };
    const awk = { "awk '!seen[$0]++', run once": { command: ["awk", "!seen[$0]++", urls] } };
    const rows = [...timeJobs(jobs, directory, ROUNDS), ...timeJobs(awk, directory, 1)];
    const [sized, fromFile, fromPipe, sort] = rows;
    return {
      title: `Deduplicating ten million URLs (${Math.round(statSync(urls).size / 1e6)} MB), a tenth of them repeats`,
      rows,
      verdicts: [
        atLeast("dedupe --capacity: speed against sort", sort.seconds / sized.seconds, 3),
        atMost("dedupe --capacity: peak MB", sized.peakMB, 200),
        ...[fromFile, fromPipe].flatMap(({ command, seconds, peakMB }) => [
          atLeast(`${command}: speed against sort`, sort.seconds / seconds, 2),
          atMost(`${command}: peak MB`, peakMB, 250),
        ]),
      ],
    };
  });
}
