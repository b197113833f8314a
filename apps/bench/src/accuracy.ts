import { cuckooLarge, cuckooRates, cuckooSmall } from "./accuracy/cuckoo.js";
import { distributions } from "./accuracy/distributions.js";
import type { Experiment, Findings } from "./accuracy/experiment.js";
import { expiring, fuse } from "./accuracy/expiring-and-fuse.js";
import { counting, scalable } from "./accuracy/growth-and-churn.js";
import { hashCost } from "./accuracy/hash-cost.js";
import { association, membership, multiplicity } from "./accuracy/shifting.js";
import { smallFilters } from "./accuracy/small-filters.js";
import { spatial } from "./accuracy/spatial.js";
import { printTable, readResults, writeResults } from "./support/report.js";
import { chooseSections } from "./support/sections.js";

const { chosen, record } = chooseSections<Experiment>({
  hashCost,
  distributions,
  smallFilters,
  counting,
  scalable,
  membership,
  association,
  multiplicity,
  spatial,
  cuckooRates,
  cuckooSmall,
  cuckooLarge,
  expiring,
  fuse,
});

const experiments: Record<string, Findings> = {};
for (const [name, run] of chosen) {
  experiments[name] = await run();
  printTable(`[${name}] ${experiments[name].title}`, experiments[name].rows);
}
if (record)
  writeResults("accuracy", {
    experiments: { ...readResults("accuracy").experiments, ...experiments },
  });
