import { plan } from "@bloomkit/core";
import { CountingBloomFilter } from "@bloomkit/counting";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import { makeKeys } from "../support/datasets.js";
import { countOnes, rounded } from "../support/measure.js";
import type { Row } from "../support/report.js";
import type { Findings } from "./experiment.js";

const ERROR_RATE = 0.01;
const STEP = 1e6;
const integers = (from: number, count: number): (string | number)[] =>
  makeKeys("integers", from, count);

export function counting(): Findings {
  const outsiders = integers(1e9, STEP);
  const filter = CountingBloomFilter.from(integers(0, STEP), { errorRate: ERROR_RATE });
  const rows = [1, 2, 3, 4, 5].map((turnovers) => {
    const present = integers(turnovers * STEP, STEP);
    filter.addAll(present);
    filter.deleteAll(integers((turnovers - 1) * STEP, STEP));
    return {
      turnovers,
      falseNegatives: STEP - countOnes(filter.hasEach(present)),
      fullCounters: filter.saturatedCounters(),
      promised: ERROR_RATE,
      measured: rounded(countOnes(filter.hasEach(outsiders)) / STEP),
    };
  });
  return { title: "A counting filter whose million keys are all replaced, again and again", rows };
}

export function scalable(): Findings {
  const outsiders = integers(1e9, STEP);
  const rows: Row[] = [];
  for (const initialCapacity of [1, 100, 1000]) {
    const filter = new ScalableBloomFilter({ initialCapacity, errorRate: ERROR_RATE });
    let added = 0;
    for (const keys of [1e4, 1e5, 1e6, 1e7, 5e7]) {
      while (added < keys) {
        const count = Math.min(STEP, keys - added);
        filter.addAll(integers(added, count));
        added += count;
      }
      rows.push({
        initialCapacity,
        keys,
        stages: filter.stages.length,
        timesRightSized: rounded(filter.byteLength / plan({ capacity: keys }).bytes),
        promised: ERROR_RATE,
        theory: rounded(filter.currentErrorRate()),
        measured: rounded(countOnes(filter.hasEach(outsiders)) / STEP),
      });
    }
  }
  return { title: "Scalable filters as they grow", rows };
}
