import { FilterFullError, type HashingOptions } from "@bloomkit/core";
import { checkWhole, refusal } from "@bloomkit/core/internal/checks";
import {
  badField,
  checkField,
  type Header,
  MAX_TABLES,
  storedLength,
} from "@bloomkit/core/internal/format";
import {
  checkErrorRate,
  checkMaxBytes,
  leastPassing,
  MAX_BITS,
  MAX_CAPACITY,
  overLimit,
  STANDARD_MODEL,
  smallestFor,
  standardRate,
} from "@bloomkit/core/internal/sizing";
import type { Shape } from "@bloomkit/core/internal/storage";

/** The options of a scalable filter, all of which have defaults. */
export interface ScalableFilterOptions extends HashingOptions {
  /**
   * The highest expected share of absent keys that the filter wrongly says yes to, however large it
   * grows. It is from 1e-15 to under 1, and the default is 0.01, which is 1%.
   */
  errorRate?: number;
  /**
   * How many distinct keys fit before the filter first grows. The default is 1,000. A good guess at
   * the final number makes the filter smaller and faster.
   */
  initialCapacity?: number;
  /**
   * Each new stage holds this many times the keys of the one before: from 1 to 64, and 2 by default.
   * A higher value gives fewer stages, so faster calls, but leaves more space unused.
   */
  growth?: number;
  /**
   * Each new stage has this many times the error rate of the one before: from 0.01 to 0.99, and 0.85
   * by default. A lower value saves space at first, and costs more as the filter grows.
   */
  tightening?: number;
  /** The most that `byteLength` may grow to. A key that does not fit gets a `FilterFullError`. */
  maxBytes?: number;
}

/** Where the header's parameters keep each number. */
export const ERROR_RATE = 0;
export const GROWTH = 1;
export const TIGHTENING = 2;
export const MAX_BYTES = 3;
export const LAST_STAGE_KEYS = 4;
const PARAMETERS = 5;

/** Under this, the 96 bits of probe state would no longer keep a large stage to its rate. */
const MIN_STAGE_RATE = 1e-21;
const MAX_GROWTH = 64;

/** P·(1 − r)·rⁱ, which sums to under P. By multiplying, since `**` differs between engines. */
function stageRate(parameters: readonly number[], stage: number): number {
  let rate = parameters[ERROR_RATE] * (1 - parameters[TIGHTENING]);
  for (let i = 0; i < stage; i++) rate *= parameters[TIGHTENING];
  return rate;
}

export function sizeStage(capacity: number, errorRate: number, segments = 1): Shape | undefined {
  // Only keys that set a bit use up capacity, so a full stage is fuller than n random keys make it.
  const shape = smallestFor(STANDARD_MODEL, capacity, errorRate / (1 + errorRate), segments);
  return shape && { ...shape, errorRate };
}

export function checkGrowth(growth: unknown): number {
  if (typeof growth === "number" && growth >= 1 && growth <= MAX_GROWTH) return growth;
  throw refusal("growth", `from 1 to ${MAX_GROWTH}`, growth, "number");
}

export function checkTightening(tightening: unknown): number {
  if (typeof tightening === "number" && tightening >= 0.01 && tightening <= 0.99) return tightening;
  throw refusal("tightening", "from 0.01 to 0.99", tightening, "number");
}

/** The options that gave a filter its header, but for its hashing. */
export function optionsOf({ tables, parameters }: Header): ScalableFilterOptions {
  const [errorRate, growth, tightening, maxBytes] = parameters;
  const limit = maxBytes < Number.MAX_SAFE_INTEGER ? { maxBytes } : {};
  return { errorRate, initialCapacity: tables[0].capacity, growth, tightening, ...limit };
}

/** The first stage, and the numbers that rule growth. */
export function firstStage(options: ScalableFilterOptions): Pick<Header, "tables" | "parameters"> {
  const {
    initialCapacity = 1000,
    growth = 2,
    tightening = 0.85,
    maxBytes = Number.MAX_SAFE_INTEGER,
  } = options;
  const parameters = [
    checkErrorRate(options.errorRate),
    checkGrowth(growth),
    checkTightening(tightening),
    checkMaxBytes(maxBytes),
    0,
  ];
  const capacity = checkWhole("initialCapacity", initialCapacity, 1, MAX_CAPACITY);
  const shape = sizeStage(capacity, stageRate(parameters, 0));
  if (!shape) throw overLimit(capacity);
  const needed = storedLength([shape], PARAMETERS);
  if (needed > maxBytes) {
    throw refusal(
      "maxBytes",
      `at least ${needed} for initialCapacity ${capacity}`,
      maxBytes,
      "number",
    );
  }
  return { tables: [shape], parameters };
}

/** The next stage: as large as `growth` asks, or else as large as `maxBytes` leaves room for. */
export function nextStage(
  { tables, parameters }: Pick<Header, "tables" | "parameters">,
  size = sizeStage,
): Shape {
  const full = (limit: string): Error =>
    new FilterFullError(`the filter is full: it has reached ${limit}`);
  const rate = stageRate(parameters, tables.length);
  if (tables.length === MAX_TABLES) throw full(`the limit of ${MAX_TABLES} stages`);
  if (rate < MIN_STAGE_RATE) throw full(`the lowest rate for a stage, ${MIN_STAGE_RATE}`);

  const maxBytes = Math.min(parameters[MAX_BYTES], MAX_BITS / 8);
  const fitting = (capacity: number): Shape | undefined => {
    const shape = size(capacity, rate);
    return shape && storedLength([...tables, shape], PARAMETERS) <= maxBytes ? shape : undefined;
  };
  if (!fitting(1))
    throw full(maxBytes === parameters[MAX_BYTES] ? `maxBytes, ${maxBytes}` : `${MAX_BITS} bits`);
  const wanted = Math.min(
    MAX_CAPACITY,
    Math.ceil(tables[tables.length - 1].capacity * parameters[GROWTH]),
  );
  return fitting(wanted) ?? (fitting(leastPassing(wanted, (n) => !fitting(n)) - 1) as Shape);
}

/** Throws unless a stored stage keeps to the rules, so that the filter can go on growing soundly. */
export function checkStage(stage: Shape, { tables, parameters }: Header, i: number): void {
  checkField("cellBits", stage.cellBits, 1);
  checkField("spill", stage.spill, 0);
  const rate = stageRate(parameters, i);
  if (stage.errorRate !== rate)
    throw badField(`stage ${i}'s errorRate`, stage.errorRate, `${rate}`);
  if (standardRate(stage, stage.capacity) > rate) {
    throw badField(`stage ${i}'s capacity`, stage.capacity, "what its bits hold at its rate");
  }
  if (i === tables.length - 1) {
    checkField("the last stage's count", parameters[LAST_STAGE_KEYS], 0, stage.capacity);
  }
}
