import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Phase } from "./scale/phase-worker.js";
import { atMost, type Verdict } from "./speed/suite.js";
import { printTable, type Row, writeResults } from "./support/report.js";
import { inScratch } from "./support/scratch.js";
import { chooseSections } from "./support/sections.js";

const WORKER = fileURLToPath(new URL("scale/phase-worker.js", import.meta.url));
const ERROR_RATE = 0.01;

const { chosen, record } = chooseSections({
  // Over 5 GiB, with enough keys to touch every page.
  size: { capacity: 4.7e9, keys: 5e7 },
  keys: { capacity: 2e9, keys: 2e9 },
});

function runPhase(phase: Phase): Record<string, number> {
  const args = [WORKER, JSON.stringify(phase)];
  return JSON.parse(
    execFileSync(process.execPath, args, {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
    }),
  );
}

const rows: Row[] = [];
const verdicts: Verdict[] = [];
for (const [run, size] of chosen) {
  console.log(
    `[${run}] ${size.keys.toLocaleString("en")} URLs in a filter for ${size.capacity.toLocaleString("en")} at 1%`,
  );
  const row = await inScratch((directory) => {
    const path = join(directory, "scale.bloom");
    return {
      ...runPhase({ name: "build", ...size, path }),
      ...runPhase({ name: "load", ...size, path }),
    };
  });
  const peak = Math.max(row.buildPeakBytes, row.loadPeakBytes);
  const noise = 3 * Math.sqrt(ERROR_RATE / row.sampled);
  rows.push({ run, ...size, ...row });
  verdicts.push(
    atMost(`${run}: false negatives`, row.falseNegatives, 0),
    atMost(
      `${run}: rate, less 3 standard errors`,
      Math.max(0, row.measuredRate - noise),
      ERROR_RATE,
    ),
    atMost(`${run}: peak memory, less 200 MB, against the filter`, (peak - 2e8) / row.bytes, 1.15),
  );
  printTable(
    run,
    Object.entries(row).map(([figure, value]) => ({ figure, value })),
  );
}
printTable("Targets", verdicts);
if (record) writeResults("scale", { rows });
