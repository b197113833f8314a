import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { median } from "@bloomkit/tools/averages";
import { rounded } from "../support/measure.js";
import { runtimePath } from "../support/runtimes.js";
import type { Program } from "./guest-worker.js";
import { atLeast, atMost, type Outcome } from "./suite.js";

// What the engine costs the program around it.

const WORKER = fileURLToPath(new URL("speed/guest-worker.js", import.meta.url));
const ROUNDS = 3;

function run(program: Program, node = process.execPath): Record<string, number> {
  const args = ["--expose-gc", WORKER, JSON.stringify(program)];
  return JSON.parse(execFileSync(node, args, { encoding: "utf8" }));
}

/** The fourth is dropped just after it has moved in, and the last starts in the engine. */
const USES = [
  { filters: 5000, capacity: 6e4, keys: 1000 },
  { filters: 1000, capacity: 1e6, keys: 1000 },
  { filters: 100, capacity: 2e7, keys: 1000 },
  { filters: 60, capacity: 1e6, keys: 170_000 },
  { filters: 6, capacity: 3e8, keys: 1000 },
];

export async function brief(): Promise<Outcome> {
  const rows = [0, 140].flatMap((heapMB) =>
    USES.map((use) => {
      const rounds = Array.from({ length: ROUNDS }, () =>
        [true, false].map((engine) => run({ name: "brief", engine, heapMB, ...use })),
      );
      const ratio = (figure: string): number =>
        rounded(median(rounds.map(([ours, portable]) => ours[figure] / portable[figure])));
      return { heapMB, ...use, processorTime: ratio("seconds"), peakMemory: ratio("peakMB") };
    }),
  );
  return {
    title:
      "Filters that are made, used and dropped: the cost with the engine on, as a multiple of that with it off",
    rows,
    verdicts: (["processorTime", "peakMemory"] as const).map((figure) =>
      atMost(`brief use: the worst ${figure}`, Math.max(...rows.map((row) => row[figure])), 2),
    ),
  };
}

export async function workers(): Promise<Outcome> {
  const rows = [process.execPath, runtimePath("node")].filter(existsSync).map((node) => ({
    node: execFileSync(node, ["--version"], { encoding: "utf8" }).trim(),
    ...run({ name: "workers", workers: 64, filters: 500 }, node),
  }));
  return {
    title:
      "64 workers with 500 busy filters each: how many are in the engine, and the memories left for others",
    rows,
    verdicts: rows.map((row) =>
      atLeast(`memories left on ${row.node}`, Reflect.get(row, "memoriesLeft"), 1000),
    ),
  };
}
