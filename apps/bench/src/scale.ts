import { inMemory } from "./scale/in-memory.js";
import { boundedCommand, inRounds } from "./scale/on-disk.js";
import type { ScaleRun } from "./speed/suite.js";
import { printTable, type Row, readResults, writeResults } from "./support/report.js";
import { inScratch } from "./support/scratch.js";
import { chooseSections } from "./support/sections.js";

const { chosen, record } = chooseSections<(directory: string) => ScaleRun | Promise<ScaleRun>>({
  // Over 5 GiB, with enough keys to touch every page.
  size: (directory) => inMemory("size", { capacity: 4.7e9, keys: 5e7 }, directory),
  keys: (directory) => inMemory("keys", { capacity: 2e9, keys: 2e9 }, directory),
  bounded: (directory) => boundedCommand(2e9, directory),
  tenBillion: (directory) => inRounds(1e10, directory),
});

const rows = new Map((readResults("scale").rows as Row[]).map((row) => [row.run, row]));
for (const [run, measure] of chosen) {
  console.log(`[${run}]`);
  const { row, verdicts } = await inScratch(measure);
  printTable(
    run,
    Object.entries(row).map(([figure, value]) => ({ figure, value })),
  );
  printTable("Targets", verdicts);
  // Each takes long, so it is kept as soon as it ends.
  if (record) writeResults("scale", { rows: [...rows.set(run, { run, ...row }).values()] });
}
