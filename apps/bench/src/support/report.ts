import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";
import Table from "cli-table3";

export type Row = Record<string, string | number | boolean | null>;

const ROOT = new URL("../", import.meta.url);
const PEERS = ["bloomfilter", "bloom-filters", "mnemonist"];

export function printTable(title: string, rows: readonly Row[]): void {
  if (rows.length === 0) return;
  const head = [...new Set(rows.flatMap(Object.keys))];
  const table = new Table({ head, style: { head: [], border: [], compact: true } });
  for (const row of rows) table.push(head.map((name) => String(row[name] ?? "")));
  console.log(`\n${title}\n${table}`);
}

function versionOf(name: string): string {
  return JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, ROOT), "utf8"))
    .version;
}

/** Writes the JSON that the docs draw their figures from. */
export function writeResults(name: string, results: object): void {
  const run = {
    date: new Date().toISOString().slice(0, 10),
    machine: `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`,
    versions: {
      Node: process.versions.node,
      ...Object.fromEntries(PEERS.map((peer) => [peer, versionOf(peer)])),
    },
  };
  mkdirSync(new URL("results/", ROOT), { recursive: true });
  const path = new URL(`results/${name}.json`, ROOT);
  writeFileSync(path, `${JSON.stringify({ ...run, ...results }, null, 1)}\n`);
  console.log(`\nWrote apps/bench/results/${name}.json`);
}

/** The figures that are in the docs now. */
export function readResults(name: string): Record<string, object> {
  return JSON.parse(readFileSync(new URL(`results/${name}.json`, ROOT), "utf8"));
}
