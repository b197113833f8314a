import { storedLength } from "../format/layout.js";
import { checkWhole, refusal } from "../guards.js";
import { MAX_BITS, MAX_CAPACITY, MAX_HASHES, MAX_SEGMENTS, MIN_ERROR_RATE } from "../limits.js";
import type { Shape } from "../storage/shape.js";
import type { RateModel } from "./model.js";
import { arrange, leastPassing, MARGIN, maxCells, smallestFor, tune } from "./search.js";

/**
 * How large a filter is. Most programs give `capacity`, and perhaps `errorRate`. Any two of
 * `capacity`, `errorRate` and `maxBytes` decide the third, or `bits` and `hashes` fix the shape.
 */
export interface SizingOptions {
  /**
   * How many distinct keys the filter is for, from 1 to 2⁴⁰. It takes more and loses none of them,
   * but its false-positive rate then climbs past `errorRate`.
   */
  capacity?: number;
  /**
   * The highest expected share of absent keys that the filter wrongly says yes to, with `capacity`
   * keys inside. It is from 1e-15 to under 1, and the default is 0.01, which is 1%.
   */
  errorRate?: number;
  /**
   * The most that `byteLength` may be. With `capacity` it gives the best rate that fits, and with
   * `errorRate` the largest capacity. With both, a filter that would be larger is a `RangeError`.
   */
  maxBytes?: number;
  /**
   * The filter's exact number of bits or counters, in place of `errorRate`. Give `hashes` or
   * `capacity` with it. It is rounded up where the filter's layout needs that.
   */
  bits?: number;
  /** How many places each key marks, from 1 to 128. It can be given only with an exact size. */
  hashes?: number;
  /**
   * The least number of equal parts to split the filter into, up to 65,536. Each key lives in one
   * part. Leave it out unless you want more Redis keys: a large filter takes more parts by itself.
   */
  segments?: number;
}

export const SIZING_OPTIONS: readonly string[] = [
  "capacity",
  "errorRate",
  "maxBytes",
  "bits",
  "hashes",
  "segments",
];

export function checkErrorRate(errorRate: unknown = 0.01): number {
  if (typeof errorRate === "number" && errorRate >= MIN_ERROR_RATE && errorRate < 1)
    return errorRate;
  throw refusal("errorRate", `at least ${MIN_ERROR_RATE} and under 1`, errorRate, "number");
}

export function checkMaxBytes(maxBytes: unknown): number {
  return checkWhole("maxBytes", maxBytes, 1, 2 ** 53 - 1);
}

export function overLimit(capacity: number): RangeError {
  return new RangeError(`capacity ${capacity} needs more than the limit of ${MAX_BITS} bits`);
}

export function checkCapacity(capacity: unknown): number {
  return checkWhole("capacity", capacity, 1, MAX_CAPACITY);
}

/** Rounds a computed rate up to single precision, so that every engine stores the same bytes. */
function settled(shape: Shape): Shape {
  const rate = Math.fround(shape.errorRate * 1.0000001);
  return { ...shape, errorRate: Math.min(1, Math.max(rate, MIN_ERROR_RATE)) };
}

function bytesOf(model: RateModel, shape: Shape): number {
  return storedLength([shape], model.parameters);
}

/** The smallest shape for `capacity` keys at `errorRate`. */
function byRate(model: RateModel, capacity: unknown, errorRate: number, segments: number): Shape {
  const keys = checkCapacity(capacity);
  const shape = smallestFor(model, keys, errorRate, segments);
  if (!shape) throw overLimit(keys);
  return shape;
}

/** The shape of `cells` cells with the best rate for `capacity` keys. */
function byCells(model: RateModel, capacity: unknown, cells: number, segments: number): Shape {
  return settled(tune(model, cells, segments, checkCapacity(capacity), MIN_ERROR_RATE));
}

/** The shape that `bits` gives, with `hashes` or else with `capacity`. */
function explicitShape(
  model: RateModel,
  { bits, hashes, capacity, errorRate }: SizingOptions,
  segments: number,
): Shape {
  if (bits === undefined) {
    throw new TypeError(
      `hashes can be given only with bits: leave it out, and the best number is chosen`,
    );
  }
  if (errorRate !== undefined) {
    throw new TypeError(`errorRate cannot be given with bits, which already decides it`);
  }
  const cells = checkWhole("bits", bits, 1, maxCells(model));
  if (hashes === undefined) {
    if (capacity === undefined) throw new TypeError(`bits needs hashes or capacity with it`);
    return byCells(model, capacity, cells, segments);
  }
  checkWhole("hashes", hashes, 1, MAX_HASHES);
  if (hashes % model.hashStep !== 0) throw refusal("hashes", "even", hashes, "number");
  const halfFull = Math.max(1, Math.floor((cells * Math.LN2) / hashes));
  return settled(arrange(model, cells, segments, hashes, checkCapacity(capacity ?? halfFull)));
}

/** The shape that `maxBytes` affords, with the best rate or else with the largest capacity. */
function budgetShape(
  model: RateModel,
  { capacity, errorRate }: SizingOptions,
  segments: number,
  maxBytes: number,
): Shape {
  const isTooLarge = (cells: number): boolean =>
    bytesOf(model, arrange(model, cells, segments, 1, 1)) > maxBytes;
  const cells = Math.max(1, leastPassing(maxCells(model), isTooLarge) - 1);
  if (errorRate === undefined) {
    if (capacity === undefined) throw new TypeError("maxBytes needs capacity or errorRate with it");
    return byCells(model, capacity, cells, segments);
  }
  const areTooMany = (keys: number): boolean =>
    tune(model, cells, segments, keys, errorRate).errorRate > errorRate * MARGIN;
  const keys = capacity ?? Math.max(1, leastPassing(MAX_CAPACITY, areTooMany) - 1);
  return byRate(model, keys, errorRate, segments);
}

/** Checks a filter's sizing options and works out its shape, allocating nothing. */
export function resolveShape(model: RateModel, options: SizingOptions): Shape {
  const { capacity, maxBytes, bits, hashes, segments = 1 } = options;
  const errorRate = checkErrorRate(options.errorRate);
  checkWhole("segments", segments, 1, MAX_SEGMENTS);
  if (maxBytes !== undefined) checkMaxBytes(maxBytes);

  let shape: Shape;
  if (bits !== undefined || hashes !== undefined) {
    shape = explicitShape(model, options, segments);
  } else if (maxBytes !== undefined) {
    shape = budgetShape(model, options, segments, maxBytes);
  } else {
    shape = byRate(model, capacity, errorRate, segments);
  }

  const needed = bytesOf(model, shape);
  if (maxBytes !== undefined && needed > maxBytes) {
    throw refusal("maxBytes", `at least ${needed}`, maxBytes, "number");
  }
  return shape;
}
