import { inMemory } from "./scale/in-memory.js";
import { longList } from "./scale/long-list.js";
import { boundedCommand, inRounds } from "./scale/on-disk.js";
import { type Outcome, type ScaleRun, skipped } from "./speed/suite.js";
import { printTable, type Row, readResults, writeResults } from "./support/report.js";
import { inScratch } from "./support/scratch.js";
import { chooseSections, earlierCheckout } from "./support/sections.js";

type Section = (directory: string) => ScaleRun | Outcome | Promise<ScaleRun>;

const { chosen, record } = chooseSections<Section>({
  longList(directory) {
    const earlier = earlierCheckout();
    return earlier ? longList(earlier, directory) : skipped("longList", "--against CHECKOUT");
  },
  // Over 5 GiB, with enough keys to touch every page.
  size: (directory) => inMemory("size", { capacity: 4.7e9, keys: 5e7 }, directory),
  keys: (directory) => inMemory("keys", { capacity: 2e9, keys: 2e9 }, directory),
  bounded: (directory) => boundedCommand(2e9, directory),
  tenBillion: (directory) => inRounds(1e10, directory),
});

const rows = new Map((readResults("scale").rows as Row[]).map((row) => [row.run, row]));
for (const [run, measure] of chosen) {
  console.log(`[${run}]`);
  const { verdicts, ...result } = await inScratch<ScaleRun | Outcome>(measure);
  // Each takes long, so it is kept as soon as it ends.
  if ("row" in result) {
    const figures = Object.entries(result.row).map(([figure, value]) => ({ figure, value }));
    printTable(run, figures);
    if (record)
      writeResults("scale", { rows: [...rows.set(run, { run, ...result.row }).values()] });
  } else {
    if (result.rows.length === 0) console.log(`\n${result.title}`);
    else if (record) writeResults("long-list", result);
    printTable(result.title, result.rows);
  }
  printTable("Targets", verdicts);
}
