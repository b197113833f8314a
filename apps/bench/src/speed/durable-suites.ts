import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Row } from "../support/report.js";
import { runtimePath } from "../support/runtimes.js";
import { inScratch } from "../support/scratch.js";
import { atMost, type Outcome, skipped } from "./suite.js";

const BOUNDS: Record<string, number> = { has: 1.1, add: 1.5, addAll: 1.5, recovery: 3 };

function rowsFrom(runtime: string, name: string, ...args: string[]): Promise<Row[]> {
  const worker = fileURLToPath(new URL(`speed/${name}-worker.js`, import.meta.url));
  return inScratch((folder) =>
    JSON.parse(
      execFileSync(runtime, ["--no-warnings", worker, folder, ...args], { encoding: "utf8" }),
    ),
  );
}

export async function durable(): Promise<Outcome> {
  const rows: Row[] = [];
  for (const capacity of ["3e6", "5e7"])
    rows.push(...(await rowsFrom(process.execPath, "durable", capacity)));
  return {
    title: "A durable standard filter of URLs at 1e-6",
    rows,
    verdicts: rows.map(({ megabytes, job, ratio }) =>
      atMost(`${job}, ${megabytes} MB`, Number(ratio), BOUNDS[String(job)] ?? 2),
    ),
  };
}

export async function sqlite(): Promise<Outcome> {
  const title =
    "A million URLs on Node 24, made safe after every thousand: nanoseconds a call, and the bytes a key on disk";
  if (!existsSync(runtimePath("node"))) return skipped("SQLite", "Node 24 in tests/runtimes");
  return { title, rows: await rowsFrom(runtimePath("node"), "sqlite"), verdicts: [] };
}
