import { type MakeSubject, SUBJECTS, type SubjectName } from "../speed/subjects.js";
import { makeKeys } from "../support/datasets.js";
import { rounded } from "../support/measure.js";
import type { Row } from "../support/report.js";
import type { Findings } from "./experiment.js";

const FILTERS = 200;
const ERROR_RATE = 1e-5;
/** Queries for each filter. The slower libraries get fewer, so their figures are rougher. */
const QUERIES: [SubjectName, number][] = [
  ["standard", 200_000],
  ["bloomfilter", 200_000],
  ["mnemonist", 40_000],
  ["bloom-filters", 2000],
];

export async function smallFilters(): Promise<Findings> {
  const outsiders = makeKeys("short strings", 1e6, 200_000);
  const rows: Row[] = [];
  for (const [subject, queries] of QUERIES) {
    const make: MakeSubject = await SUBJECTS[subject]();
    for (const capacity of [10, 100, 1000]) {
      let falsePositives = 0;
      for (let round = 0; round < FILTERS; round++) {
        const filter = make(capacity, ERROR_RATE);
        for (const key of makeKeys("short strings", round * capacity, capacity)) filter.add?.(key);
        for (let i = 0; i < queries; i++) if (filter.has(outsiders[i])) falsePositives++;
      }
      const measured = falsePositives / (FILTERS * queries);
      rows.push({
        subject,
        capacity,
        promised: ERROR_RATE,
        falsePositives,
        measured: rounded(measured),
        timesPromised: rounded(measured / ERROR_RATE),
      });
    }
  }
  return { title: `Small filters at a low rate, averaged over ${FILTERS} of each`, rows };
}
