import { expect } from "vitest";
import { ones, pack, series, slicePacked } from "./keys.ts";

const POOL = 1_000_000;
let pool = null;

/** `count` keys, up to a million, that no test adds. Each `round` gets another stretch. */
export function outsiders(count, round = 0) {
  pool ??= pack(series("?", POOL));
  return slicePacked(pool, (round * count) % (POOL - count + 1), count);
}

/** The mean of some filters' rates, with its standard error: never under the Poisson one. */
export function summarize(hits, queries, expectedRate) {
  const rates = hits.map((count) => count / queries);
  const mean = rates.reduce((a, b) => a + b) / rates.length;
  const spread = rates.reduce((sum, rate) => sum + (rate - mean) ** 2, 0) / (rates.length - 1 || 1);
  return { mean, error: Math.sqrt(Math.max(spread, expectedRate / queries) / rates.length) };
}

/** The keys are fixed, so no result varies. This is half-way to the 1.3 times that must not pass. */
const MOST_EXCESS = 1.15;

/**
 * Fills many filters to `capacity` and expects their mean rate to be at most `errorRate`. Small filters vary
 * most, so there are more of them. Returns the mean.
 */
export function expectRateHolds({ build, capacity, errorRate, positives }) {
  const filters = Math.max(3, Math.min(300, Math.floor(100_000 / capacity)));
  const total = Math.min(3e7, Math.max(1000 / errorRate, 3e5));
  const queries = Math.min(POOL, Math.ceil(total / filters));
  const count = positives ?? ((filter, keys) => ones(filter.hasEach(keys)));
  let fromCells = 0;
  const hits = Array.from({ length: filters }, (_, round) => {
    const filter = build(series("", capacity, round * capacity));
    fromCells += (filter.currentErrorRate?.() ?? 0) / filters;
    return count(filter, outsiders(queries, round));
  });
  const { mean, error } = summarize(hits, queries, errorRate);
  expect(mean).toBeLessThanOrEqual(Math.min(errorRate + 3.5 * error, MOST_EXCESS * errorRate));
  // At the lowest rates there are too few hits to show a small excess, but the cells show it.
  expect(fromCells).toBeLessThanOrEqual(MOST_EXCESS * errorRate);
  return mean;
}

/** Expects a count of rare events to be within 4 standard deviations, plus `slack`, of theory. */
export function expectNear(count, expected, slack = 0) {
  expect(Math.abs(count - expected)).toBeLessThanOrEqual(
    4 * Math.sqrt(expected) + slack * expected,
  );
}
