import { storedLength } from "../format/layout.js";
import { cellGranule, MAX_BITS, MAX_HASHES, MAX_SEGMENT_CELLS, MIN_ERROR_RATE } from "../limits.js";
import { type Geometry, type Shape, totalCells } from "../storage/shape.js";
import type { RateModel } from "./model.js";

// These searches fix the shape that given options produce, which must never change.

/** The least whole number in `1 .. max` that passes a test which all larger ones pass; else max + 1. */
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

/** Splits at least `total` cells into equal segments, at least `least` of them. */
export function arrange(model: RateModel, total: number, least: number, hashes: number): Geometry {
  const segments = Math.max(least, Math.ceil(total / MAX_SEGMENT_CELLS));
  const step = Math.max(model.cellStep, cellGranule(total / segments));
  return { segments, cells: step * Math.ceil(total / segments / step), hashes };
}

export function shapeOf(
  { cellBits, spill }: RateModel,
  { segments, cells, hashes }: Geometry,
  capacity: number,
  errorRate: number,
): Shape {
  return { segments, cells, hashes, cellBits, spill, capacity, errorRate };
}

export function bytesOf(model: RateModel, geometry: Geometry): number {
  return storedLength([shapeOf(model, geometry, 0, 0)], model.parameters);
}

/** The margin makes an exact tie fall the same way in every engine, whatever its last digit. */
export function holds(model: RateModel, geometry: Geometry, keys: number, rate: number): boolean {
  return model.rate(geometry, keys) <= rate * (1 - 1e-9);
}

/** The smallest table that holds `keys` at `rate`, with the fewest hashes. None past the limit. */
export function smallestFor(
  model: RateModel,
  keys: number,
  rate: number,
  segments: number,
): Geometry | undefined {
  const { hashStep } = model;
  const max = maxCells(model);
  // At half fill each hash halves the rate, so the best count is at or below this one.
  let k = 0;
  for (let odds = model.outcomes; odds > rate && k < MAX_HASHES; odds /= 2 ** hashStep) {
    k += hashStep;
  }
  let best: Geometry | undefined;
  for (; k > 0; k -= hashStep) {
    const total = leastPassing(max, (m) =>
      holds(model, arrange(model, m, segments, k), keys, rate),
    );
    const found = total > max ? undefined : arrange(model, total, segments, k);
    if (best && (!found || totalCells(found) > totalCells(best))) break;
    best = found;
  }
  return best;
}

/** The count of hashes that gives a table of `total` cells its best rate. */
export function bestHashes(
  model: RateModel,
  total: number,
  segments: number,
  keys: number,
): number {
  const rateWith = (k: number): number => model.rate(arrange(model, total, segments, k), keys);
  let hashes = model.hashStep;
  while (
    hashes < MAX_HASHES &&
    rateWith(hashes) > MIN_ERROR_RATE &&
    rateWith(hashes + model.hashStep) < rateWith(hashes) * (1 - 1e-9)
  ) {
    hashes += model.hashStep;
  }
  return hashes;
}

/** The most cells whose stored form fits in `maxBytes`: 0 if none does. */
export function cellsWithin(model: RateModel, maxBytes: number, segments: number): number {
  const overflows = (m: number): boolean =>
    bytesOf(model, arrange(model, m, segments, 1)) > maxBytes;
  return leastPassing(maxCells(model), overflows) - 1;
}
