import { association } from "./speed/association-suite.js";
import { dedupe } from "./speed/dedupe-suite.js";
import { redis } from "./speed/redis-suite.js";
import { guava, large, standard, unicode } from "./speed/standard-suites.js";
import { storage } from "./speed/storage-suite.js";
import type { Outcome, Suite } from "./speed/suite.js";
import { threads } from "./speed/threads-suite.js";
import { blocked, shifting, variants } from "./speed/variant-suites.js";
import { printTable, writeResults } from "./support/report.js";
import { chooseSections } from "./support/sections.js";

const { chosen, whole } = chooseSections<Suite>({
  standard,
  unicode,
  large,
  variants,
  shifting,
  association,
  blocked,
  guava,
  threads,
  storage,
  dedupe,
  redis,
});

console.log("add, hit and miss are nanoseconds a key: medians of interleaved rounds.");
const suites: Record<string, Outcome> = {};
for (const [name, run] of chosen) {
  suites[name] = await run();
  printTable(`[${name}] ${suites[name].title}`, suites[name].rows);
  printTable("Targets", suites[name].verdicts);
}
// The docs show one run, so a partial run leaves their figures alone.
if (whole) writeResults("bench", { suites });
