import { storedLength } from "../format/layout.js";
import { checkWhole, refusal } from "../guards.js";
import { MAX_BITS, MAX_CAPACITY, MAX_HASHES, MAX_SEGMENTS, MIN_ERROR_RATE } from "../limits.js";
import type { Shape } from "../storage/shape.js";
import type { RateModel } from "./model.js";
import { arrange, leastPassing, MARGIN, maxCells, smallestFor, tune } from "./search.js";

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

/** Checks a filter's sizing options and works out its shape, allocating nothing. */
export function resolveShape(model: RateModel, options: SizingOptions): Shape {
  const { errorRate, maxBytes, bits, hashes, segments = 1 } = options;
  const rate = checkErrorRate(errorRate);
  const bytesOf = (shape: Shape): number => storedLength([shape], model.parameters);
  let { capacity } = options;
  // The cells that the options fix or afford, if they do.
  let total = 0;
  checkWhole("segments", segments, 1, MAX_SEGMENTS);

  if (bits !== undefined || hashes !== undefined) {
    if (errorRate) throw refusal("errorRate", "absent with bits", errorRate);
    total = checkWhole("bits", bits, 1, maxCells(model));
    if (hashes !== undefined || capacity === undefined) {
      const k = checkWhole("hashes", hashes, 1, MAX_HASHES);
      if (k % model.hashStep) throw refusal("hashes", "even", k, "number");
      capacity ??= Math.floor((total * Math.LN2) / k) || 1;
    }
  }
  if (maxBytes !== undefined) {
    checkMaxBytes(maxBytes);
    const tooLarge = (m: number): boolean => bytesOf(arrange(model, m, segments, 1, 1)) > maxBytes;
    const tooMany = (n: number): boolean =>
      tune(model, total, segments, n, rate).errorRate > rate * MARGIN;
    total ||= leastPassing(maxCells(model), tooLarge) - 1 || 1;
    if (errorRate) capacity ??= leastPassing(MAX_CAPACITY, tooMany) - 1 || 1;
  }

  const keys = checkWhole("capacity", capacity, 1, MAX_CAPACITY);
  const shape =
    errorRate || !total
      ? smallestFor(model, keys, rate, segments)
      : settled(
          hashes
            ? arrange(model, total, segments, hashes, keys)
            : tune(model, total, segments, keys, MIN_ERROR_RATE),
        );
  if (!shape) throw overLimit(keys);
  if (maxBytes && bytesOf(shape) > maxBytes) {
    throw refusal("maxBytes", `at least ${bytesOf(shape)}`, maxBytes, "number");
  }
  return shape;
}

/** Rounds a computed rate up to single precision, so that every engine stores the same bytes. */
function settled(shape: Shape): Shape {
  const rate = Math.fround(shape.errorRate * 1.0000001);
  return { ...shape, errorRate: Math.min(1, Math.max(rate, MIN_ERROR_RATE)) };
}
