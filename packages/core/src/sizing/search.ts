import { cellGranule, MAX_BITS, MAX_HASHES, MAX_SEGMENT_CELLS } from "../limits.js";
import type { Shape } from "../storage/shape.js";
import type { RateModel } from "./model.js";

// These searches fix the shape that given options produce, which must never change.

/** Rates are compared with this margin, so that a tie falls the same way in every engine. */
export const MARGIN = 1 - 1e-9;

/** The least of `1 .. max` to pass a test that all larger numbers pass too; else `max + 1`. */
export function leastPassing(max: number, passes: (value: number) => boolean): number {
  let low = 0;
  let high = max + 1;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return high;
}

export function maxCells(model: RateModel): number {
  return MAX_BITS / model.cellBits;
}

/** Splits `total` cells into equal segments, at least `least` of them, and rates the result. */
export function arrange(
  model: RateModel,
  total: number,
  least: number,
  hashes: number,
  capacity: number,
): Shape {
  const { cellBits, spill } = model;
  const segments = Math.max(least, Math.ceil(total / MAX_SEGMENT_CELLS));
  const step = Math.max(model.cellStep, cellGranule(total / segments));
  const cells = step * Math.ceil(total / segments / step);
  const errorRate = model.rate({ segments, cells, hashes }, capacity);
  return { segments, cells, hashes, cellBits, spill, capacity, errorRate };
}

/** `total` cells with the fewest hashes that reach `goal`, or else with those that come nearest. */
export function tune(
  model: RateModel,
  total: number,
  segments: number,
  capacity: number,
  goal: number,
): Shape {
  let best = arrange(model, total, segments, model.hashStep, capacity);
  while (best.hashes < MAX_HASHES && best.errorRate > goal * MARGIN) {
    const next = arrange(model, total, segments, best.hashes + model.hashStep, capacity);
    if (next.errorRate > best.errorRate * MARGIN) break;
    best = next;
  }
  return best;
}

/** The smallest table that holds `capacity` keys at `errorRate`. None past the limit. */
export function smallestFor(
  model: RateModel,
  capacity: number,
  errorRate: number,
  segments: number,
): Shape | undefined {
  const sized = (total: number): Shape => tune(model, total, segments, capacity, errorRate);
  // The same range for every cell width, so that counters and bits get the same shape.
  const total = leastPassing(MAX_BITS, (m) => sized(m).errorRate <= errorRate * MARGIN);
  return total > maxCells(model) ? undefined : { ...sized(total), errorRate };
}
