import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { atMost, type ScaleRun } from "../speed/suite.js";
import type { Phase } from "./phase-worker.js";

const WORKER = fileURLToPath(new URL("scale/phase-worker.js", import.meta.url));
const ERROR_RATE = 0.01;

function runPhase(phase: Phase): Record<string, number> {
  const args = [WORKER, JSON.stringify(phase)];
  return JSON.parse(
    execFileSync(process.execPath, args, {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
    }),
  );
}

/** Builds and saves a filter at 1% in one process, and loads and samples it in another. */
export function inMemory(
  run: string,
  size: { capacity: number; keys: number },
  directory: string,
): ScaleRun {
  const path = join(directory, "scale.bloom");
  const row = {
    ...runPhase({ name: "build", ...size, path }),
    ...runPhase({ name: "load", ...size, path }),
  };
  const peak = Math.max(row.buildPeakBytes, row.loadPeakBytes);
  const noise = 3 * Math.sqrt(ERROR_RATE / row.sampled);
  return {
    row: { ...size, ...row },
    verdicts: [
      atMost(`${run}: false negatives`, row.falseNegatives, 0),
      atMost(
        `${run}: rate, less 3 standard errors`,
        Math.max(0, row.measuredRate - noise),
        ERROR_RATE,
      ),
      atMost(
        `${run}: peak memory, less 200 MB, against the filter`,
        (peak - 2e8) / row.bytes,
        1.15,
      ),
    ],
  };
}
