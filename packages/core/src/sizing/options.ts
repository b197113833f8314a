import { checkNumber, checkWhole, wrongValue } from "../guards.js";
import { MAX_BITS, MAX_CAPACITY, MAX_HASHES, MAX_SEGMENTS, MIN_ERROR_RATE } from "../limits.js";
import { type Geometry, type Shape, totalCells } from "../storage/shape.js";
import type { RateModel } from "./model.js";
import {
  arrange,
  bestHashes,
  bytesOf,
  cellsWithin,
  holds,
  leastPassing,
  maxCells,
  shapeOf,
  smallestFor,
} from "./search.js";

/** Give `capacity`, or `bits` and `hashes`, or `maxBytes` and `errorRate`. */
export interface SizingOptions {
  /** How many distinct keys the filter is for. */
  capacity?: number;
  /** The most the expected false-positive rate may be, with `capacity` keys inside. Default 0.01. */
  errorRate?: number;
  /** The most `byteLength` may be. Without `errorRate`, it gives the best rate that fits. */
  maxBytes?: number;
  /** An explicit size, rounded up where equal segments need it. */
  bits?: number;
  /** An explicit number of probes for each key. */
  hashes?: number;
  /** The least number of segments. A large filter takes more by itself. */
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
  const expected = `at least ${MIN_ERROR_RATE} and under 1`;
  return checkNumber("errorRate", errorRate, expected, (p) => p >= MIN_ERROR_RATE && p < 1);
}

export function checkCapacity(capacity: unknown, name = "capacity"): number {
  return checkWhole(name, capacity, 1, MAX_CAPACITY);
}

export function checkMaxBytes(maxBytes: unknown): number {
  return checkWhole("maxBytes", maxBytes, 1, Number.MAX_SAFE_INTEGER);
}

/** Checks a filter's sizing options and works out its shape, allocating nothing. */
export function resolveShape(model: RateModel, options: SizingOptions): Shape {
  const { capacity, errorRate, maxBytes, bits, hashes, segments = 1 } = options;
  checkWhole("segments", segments, 1, MAX_SEGMENTS);
  if (bits !== undefined || hashes !== undefined) return explicitShape(model, options, segments);
  if (maxBytes === undefined)
    return shapeForRate(model, checkCapacity(capacity), options, segments);

  const total = cellsWithin(model, checkMaxBytes(maxBytes), segments);
  if (errorRate === undefined)
    return shapeForBudget(model, checkCapacity(capacity), total, options);
  const rate = checkErrorRate(errorRate);
  const overfull = (keys: number): boolean => {
    const k = bestHashes(model, total, segments, keys);
    return total === 0 || !holds(model, arrange(model, total, segments, k), keys, rate);
  };
  const keys = capacity === undefined ? leastPassing(MAX_CAPACITY, overfull) - 1 || 1 : capacity;
  const shape = shapeForRate(model, checkCapacity(keys), options, segments);
  const needed = bytesOf(model, shape);
  if (needed > maxBytes) {
    throw wrongValue("maxBytes", `at least ${needed} for capacity ${keys} at ${rate}`, maxBytes);
  }
  return shape;
}

function shapeForRate(
  model: RateModel,
  capacity: number,
  options: SizingOptions,
  segments: number,
): Shape {
  const rate = checkErrorRate(options.errorRate);
  const geometry = smallestFor(model, capacity, rate, segments);
  if (!geometry) {
    throw new RangeError(
      `capacity ${capacity} at errorRate ${rate} needs more than the limit of ${MAX_BITS} bits`,
    );
  }
  return shapeOf(model, geometry, capacity, rate);
}

function shapeForBudget(
  model: RateModel,
  capacity: number,
  total: number,
  { maxBytes, segments = 1 }: SizingOptions,
): Shape {
  if (total === 0) {
    const least = bytesOf(model, arrange(model, 1, segments, 1));
    throw wrongValue("maxBytes", `at least ${least}`, maxBytes);
  }
  // Memory beyond what the lowest rate takes would buy nothing.
  const ample = smallestFor(model, capacity, MIN_ERROR_RATE, segments);
  if (ample && totalCells(ample) <= total) return shapeOf(model, ample, capacity, MIN_ERROR_RATE);
  const k = bestHashes(model, total, segments, capacity);
  return withOwnRate(model, arrange(model, total, segments, k), capacity);
}

function explicitShape(model: RateModel, options: SizingOptions, segments: number): Shape {
  const { capacity, bits, hashes } = options;
  if (options.errorRate !== undefined || options.maxBytes !== undefined) {
    throw new TypeError("an explicit size and hashes cannot be given with errorRate or maxBytes");
  }
  const total = checkWhole("bits", bits, 1, maxCells(model));
  if (capacity !== undefined) checkCapacity(capacity);
  const k =
    hashes === undefined && capacity
      ? bestHashes(model, total, segments, capacity)
      : checkWhole("hashes", hashes, 1, MAX_HASHES);
  if (k % model.hashStep) throw wrongValue("hashes", `a multiple of ${model.hashStep}`, k);
  const halfFilling = Math.floor((total * Math.LN2) / k) || 1;
  return withOwnRate(model, arrange(model, total, segments, k), capacity ?? halfFilling);
}

function withOwnRate(model: RateModel, geometry: Geometry, capacity: number): Shape {
  // Rounded up to single precision, so that every engine stores the same bytes.
  const rate = Math.fround(model.rate(geometry, capacity) * (1 + 1e-7));
  return shapeOf(model, geometry, capacity, Math.min(1, Math.max(rate, MIN_ERROR_RATE)));
}
