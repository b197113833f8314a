import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { geometricMean } from "@bloomkit/tools/averages";
import { runtimePath } from "../support/runtimes.js";
import { atLeast, type Outcome } from "./suite.js";

const WORKER = fileURLToPath(new URL("speed/fresh-worker.js", import.meta.url));

type Times = Record<"add" | "has" | "addAll" | "hasEach", number>;

export async function fresh(): Promise<Outcome> {
  const runs = [process.execPath, runtimePath("node"), runtimePath("bun")]
    .filter(existsSync)
    .map((program) => {
      const run = (argument: string): string =>
        execFileSync(program, [argument], { encoding: "utf8" });
      const version = run("--version").trim();
      const runtime = version.startsWith("v") ? `Node ${version.slice(1)}` : `Bun ${version}`;
      const times: Times[] = JSON.parse(run(WORKER));
      const gains = times.flatMap(({ add, has, addAll, hasEach }) => [add / addAll, has / hasEach]);
      return {
        rows: times.map((row) => ({ runtime, ...row })),
        verdict: atLeast(`${runtime}: batch speed against single calls`, geometricMean(gains), 1.5),
      };
    });
  return {
    title: "Arrays of 100,000 strings that were just made, at 1%",
    rows: runs.flatMap(({ rows }) => rows),
    verdicts: runs.map(({ verdict }) => verdict),
  };
}
