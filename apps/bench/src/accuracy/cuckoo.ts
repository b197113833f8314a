import { chosenEngine } from "@bloomkit/core/internal/engine";
import { CuckooFilter, FilterFullError } from "@bloomkit/cuckoo";
import { makeKeys } from "../support/datasets.js";
import { countOnes, rounded } from "../support/measure.js";
import type { Row } from "../support/report.js";
import type { Findings } from "./experiment.js";

/** This rate gives the shortest fingerprints, with which keys crowd most. */
const WORST_RATE = 0.5;
const BATCH_KEYS = 100_000;

/** Adds keys from number `from` on, until one is refused or the filter has `most`. */
function fill(filter: CuckooFilter, from: number, most: number, batch = BATCH_KEYS): void {
  try {
    while (filter.size < most) {
      filter.addAll(makeKeys("integers", from + filter.size, Math.min(batch, most - filter.size)));
    }
  } catch (error) {
    if (!(error instanceof FilterFullError)) throw error;
  }
}

/** The engine gives the same bytes, and millions of small filters need its speed. */
function inEngine(capacity: number): CuckooFilter {
  const limits = chosenEngine()?.limits ?? {};
  const usual = { ...limits };
  Object.assign(limits, { leastBytes: 0, eagerBytes: 0 });
  const filter = new CuckooFilter({ capacity, errorRate: WORST_RATE });
  Object.assign(limits, usual);
  return filter;
}

/** The largest capacity that gets the same table as this one, and so the tightest fit. */
function tightest(capacity: number): number {
  const slotsOf = (keys: number): number =>
    new CuckooFilter({ capacity: keys, errorRate: WORST_RATE }).bits;
  let keys = capacity;
  while (slotsOf(keys + 1) === slotsOf(capacity)) keys++;
  return keys;
}

/** With no refusal in three million trials, the chance is under one in a million, with 95% confidence. */
export function cuckooSmall(): Findings {
  const trials = 3e6;
  const rows = [9, 20, 40, 100].map(tightest).map((capacity) => {
    const filter = inEngine(capacity);
    let refusals = 0;
    for (let trial = 0; trial < trials; trial++) {
      filter.clear();
      fill(filter, trial * capacity, capacity);
      if (filter.size < capacity) refusals++;
    }
    return { capacity, slots: filter.bits, trials, refusals };
  });
  return { title: "Small cuckoo filters, filled to capacity", rows };
}

/** Larger filters are too slow to try so often, so this shows how far off their first refusal is. */
export function cuckooLarge(): Findings {
  const rows = [
    [300, 1e5],
    [1000, 3e4],
    [1e4, 3000],
    [1e6, 30],
  ].map(([capacity, trials]) => {
    const filter = inEngine(capacity);
    const taken = Array.from({ length: trials }, (_, trial) => {
      filter.clear();
      fill(filter, trial * filter.bits, Infinity, Math.ceil(capacity / 10));
      return filter.size / capacity;
    });
    const mean = taken.reduce((sum, share) => sum + share) / trials;
    const spread = Math.sqrt(
      taken.reduce((sum, share) => sum + (share - mean) ** 2, 0) / (trials - 1),
    );
    const least = taken.reduce((a, b) => Math.min(a, b));
    return {
      capacity,
      trials,
      mean: rounded(mean, 4),
      least: rounded(least, 4),
      deviationsToSpare: Math.round((mean - 1) / spread),
    };
  });
  return { title: "Keys taken before the first refusal, as a multiple of capacity", rows };
}

export function cuckooRates(): Findings {
  const queries = 1e7;
  const rows: Row[] = [
    [1e5, 0.001],
    [1e6, 0.01],
    [1e6, 1e-5],
    [1e8, 0.01],
  ].map(([capacity, errorRate]) => {
    const filter = new CuckooFilter({ capacity, errorRate });
    const found = (from: number, count: number): number => {
      let sum = 0;
      for (let done = 0; done < count; done += BATCH_KEYS) {
        sum += countOnes(filter.hasEach(makeKeys("integers", from + done, BATCH_KEYS)));
      }
      return sum;
    };
    fill(filter, 0, capacity);
    const atCapacity = {
      capacity,
      bitsPerKey: rounded((8 * filter.byteLength) / capacity),
      refusedOrLost: capacity - found(0, capacity),
      promised: errorRate,
      theory: rounded(filter.currentErrorRate()),
      measured: rounded(found(1e9, queries) / queries),
    };
    fill(filter, 0, Infinity);
    return { ...atCapacity, fullAt: filter.size };
  });
  return { title: "Cuckoo filters at capacity, and the entries at which they were full", rows };
}
