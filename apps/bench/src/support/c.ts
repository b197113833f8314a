import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { BloomFilter } from "@bloomkit/standard";
import { HALF_SET, type Trial } from "../speed/trial.js";
import { makeLines } from "./datasets.js";

const COMPILER = process.env.CC ?? "cc";

export function hasCompiler(): boolean {
  return spawnSync(COMPILER, ["--version"]).status === 0;
}

/** Compiles c/bloom.c and writes its keys in `directory`. Gives the command that runs the trial. */
export function cCommand(trial: Trial, directory: string): string[] {
  const { keys, count, errorRate, fullOf } = trial;
  const source = fileURLToPath(new URL("../c/bloom.c", import.meta.url));
  const program = join(directory, "bloom");
  execFileSync(COMPILER, ["-O3", "-march=native", "-o", program, source], { stdio: "inherit" });
  const lists = [0, count].map((from) => {
    const path = join(directory, `keys-from-${from}.txt`);
    for (const chunk of makeLines(keys, from, count)) appendFileSync(path, chunk);
    return path;
  });
  const filter = new BloomFilter({ capacity: fullOf ?? count, errorRate });
  const { bits, hashes, seed, segments } = filter;
  return [program, ...lists, ...[bits, hashes, seed, segments, fullOf ? HALF_SET : 0].map(String)];
}
