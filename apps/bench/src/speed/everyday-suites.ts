import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { makeKeys, makeLines } from "../support/datasets.js";
import { inScratch } from "../support/scratch.js";
import { bloomkit, hasGnuTime, type Job, type Timing, timeJobs } from "./command.js";
import { atLeast, atMost, type Outcome, skipped, type Verdict } from "./suite.js";

// The command's everyday jobs, each beside the least that could do it.

const BARE_LOOP = fileURLToPath(new URL("speed/bare-loop-worker.js", import.meta.url));
const ROUNDS = 5;

const quiet = (...args: string[]): Job => ({ ...bloomkit(...args), isQuiet: true });
const bareLoop = (...args: string[]): Job => ({ command: [process.execPath, BARE_LOOP, ...args] });
const shortKeys = (from: number, count: number): string[] =>
  (makeKeys("short strings", from, count) as string[]).map((key) => key.slice(5));

function timeAgainst(rows: Timing[], ours: string, theirs: string, bound: number): Verdict {
  const [first, second] = [ours, theirs].map((name) => rows.find((row) => row.command === name));
  return atMost(
    `${ours}: time against ${theirs}`,
    Number(first?.seconds) / Number(second?.seconds),
    bound,
  );
}

export async function overhead(): Promise<Outcome> {
  if (!hasGnuTime()) return skipped("overhead", "GNU time");
  return inScratch((directory) => {
    for (const length of [9e6, 1e6]) {
      for (const chunk of makeLines("URLs", 0, length))
        appendFileSync(join(directory, "urls"), chunk);
    }
    for (const chunk of makeLines("URLs", 0, 1e6)) appendFileSync(join(directory, "listed"), chunk);
    // One in sixteen of the URLs' sites.
    const sites = Array.from(
      { length: 4096 },
      (_, i) => `site-${i.toString(16).padStart(4, "0")}.example`,
    );
    appendFileSync(join(directory, "listed"), sites.join("\n"));
    timeJobs({ build: bloomkit("build", "listed", "-o", "f") }, directory, 1);
    const jobs = {
      dedupe: quiet("dedupe", "urls", "--capacity", "10M"),
      "a bare loop of addEach": bareLoop("dedupe", "urls", "1e7"),
      check: quiet("check", "f", "urls"),
      "a bare loop of hasEach": bareLoop("check", "urls", "f"),
      "check --domains": quiet("check", "f", "urls", "--domains"),
    };
    const rows = timeJobs(jobs, directory, ROUNDS);
    return {
      title: "Ten million URLs, with the output discarded, against a filter of a million",
      rows,
      verdicts: [
        timeAgainst(rows, "dedupe", "a bare loop of addEach", 1.4),
        timeAgainst(rows, "check", "a bare loop of hasEach", 1.4),
        timeAgainst(rows, "check --domains", "check", 4),
      ],
    };
  });
}

export async function shortDedupe(): Promise<Outcome> {
  if (!hasGnuTime()) return skipped("shortDedupe", "GNU time");
  return inScratch((directory) => {
    const urls = shortKeys(0, 3e6).map(
      (key, i) => `https://www.site-${i % 1000}.example/a/${key}\n`,
    );
    // Every fourth line repeats an earlier one.
    const lines = urls.map((url, i) => (i % 3 === 2 ? url + urls[Math.floor(i / 2)] : url));
    writeFileSync(join(directory, "urls"), lines.join(""));
    const jobs = {
      "bloomkit dedupe --capacity 4M": bloomkit("dedupe", "urls", "--capacity", "4M"),
      "LC_ALL=C sort -u": { command: ["sort", "-u", "urls"] },
    };
    const rows = timeJobs(jobs, directory, ROUNDS);
    return {
      title: "Deduplicating four million URLs of 40 bytes, a quarter of them repeats",
      rows,
      verdicts: [
        atLeast("dedupe --capacity: speed against sort", rows[1].seconds / rows[0].seconds, 3.5),
      ],
    };
  });
}

export async function exceptions(): Promise<Outcome> {
  if (!hasGnuTime()) return skipped("exceptions", "GNU time");
  return inScratch((directory) => {
    for (const [i, name] of ["blocked", "popular"].entries()) {
      const names = shortKeys(i * 1e6, 1e6).map((key) => `${key}.example\n`);
      writeFileSync(join(directory, name), names.join(""));
    }
    const build = ["build", "blocked", "--type", "fuse", "-o", "f"];
    const jobs = {
      build: bloomkit(...build),
      "build --except": bloomkit(...build, "--except", "popular"),
    };
    const rows = timeJobs(jobs, directory, ROUNDS);
    return {
      title: "A fuse filter of a million domains, with and without a million exceptions",
      rows,
      verdicts: [timeAgainst(rows, "build --except", "build", 3)],
    };
  });
}
