import {
  allocateTable,
  checkErrorRate,
  checkMaxBytes,
  checkOptions,
  checkWhole,
  FilterFullError,
  type FilterState,
  HASHING_OPTIONS,
  type HashingOptions,
  type Header,
  isWhole,
  leastPassing,
  MAX_BITS,
  MAX_CAPACITY,
  overLimit,
  refusal,
  resolveHashing,
  type Shape,
  STANDARD_MODEL,
  smallestFor,
  standardRate,
  storedLength,
  type Table,
} from "@bloomkit/core/internal";

export interface ScalableFilterOptions extends HashingOptions {
  /** The most the expected false-positive rate may be, at any size. Default 0.01. */
  errorRate?: number;
  /** The keys that the first stage holds. Default 1,000. */
  initialCapacity?: number;
  /** Each stage holds this many times the keys of the one before. Default 2. */
  growth?: number;
  /** Each stage has this many times the rate of the one before. Default 0.85. */
  tightening?: number;
  /** The most `byteLength` may be. A key that does not fit gets a `FilterFullError`. */
  maxBytes?: number;
}

/** Where the header's parameters keep each number. */
export const ERROR_RATE = 0;
export const GROWTH = 1;
export const TIGHTENING = 2;
const MAX_BYTES = 3;
export const LAST_STAGE_KEYS = 4;
const PARAMETERS = 5;

/** The header counts tables in one byte. */
const MAX_STAGES = 255;
/** Under this, the 96 bits of probe state would no longer keep a large stage to its rate. */
const MIN_STAGE_RATE = 1e-21;
const MAX_GROWTH = 64;

/** P·(1 − r)·rⁱ, which sums to under P. By multiplying, since `**` differs between engines. */
export function stageRate(parameters: readonly number[], stage: number): number {
  let rate = parameters[ERROR_RATE] * (1 - parameters[TIGHTENING]);
  for (let i = 0; i < stage; i++) rate *= parameters[TIGHTENING];
  return rate;
}

export function sizeStage(capacity: number, errorRate: number): Shape | undefined {
  // Only keys that set a bit use up capacity, so a full stage is fuller than n random keys make it.
  const shape = smallestFor(STANDARD_MODEL, capacity, errorRate / (1 + errorRate), 1);
  return shape && { ...shape, errorRate };
}

/** Checks the numbers that rule growth, and returns them in the header's order. */
function checkRules(
  errorRate: unknown,
  growth: unknown,
  tightening: unknown,
  maxBytes: unknown,
): number[] {
  if (!(typeof growth === "number" && growth >= 1 && growth <= MAX_GROWTH)) {
    throw refusal("growth", `from 1 to ${MAX_GROWTH}`, growth, "number");
  }
  if (!(typeof tightening === "number" && tightening >= 0.01 && tightening <= 0.99)) {
    throw refusal("tightening", "from 0.01 to 0.99", tightening, "number");
  }
  return [checkErrorRate(errorRate), growth, tightening, checkMaxBytes(maxBytes)];
}

export function initialState(options: ScalableFilterOptions): FilterState {
  checkOptions(options, [
    "errorRate",
    "initialCapacity",
    "growth",
    "tightening",
    "maxBytes",
    ...HASHING_OPTIONS,
  ]);
  const {
    initialCapacity = 1000,
    growth = 2,
    tightening = 0.85,
    maxBytes = Number.MAX_SAFE_INTEGER,
  } = options;
  const hashing = resolveHashing(options);
  const parameters = [...checkRules(options.errorRate, growth, tightening, maxBytes), 0];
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
  return { variant: "scalable", hashing, tables: [allocateTable(shape)], parameters };
}

/** The next stage: as large as `growth` asks, or else as large as `maxBytes` leaves room for. */
export function nextStage({ tables, parameters }: FilterState): Table {
  const full = (limit: string): Error =>
    new FilterFullError(`the filter is full: it has reached ${limit}`);
  const rate = stageRate(parameters, tables.length);
  if (tables.length === MAX_STAGES) throw full(`the limit of ${MAX_STAGES} stages`);
  if (rate < MIN_STAGE_RATE) throw full(`the lowest rate for a stage, ${MIN_STAGE_RATE}`);

  const maxBytes = Math.min(parameters[MAX_BYTES], MAX_BITS / 8);
  const fitting = (capacity: number): Shape | undefined => {
    const shape = sizeStage(capacity, rate);
    return shape && storedLength([...tables, shape], PARAMETERS) <= maxBytes ? shape : undefined;
  };
  if (!fitting(1))
    throw full(maxBytes === parameters[MAX_BYTES] ? `maxBytes, ${maxBytes}` : `${MAX_BITS} bits`);
  const wanted = Math.min(
    MAX_CAPACITY,
    Math.ceil(tables[tables.length - 1].capacity * parameters[GROWTH]),
  );
  const shape = fitting(wanted) ?? fitting(leastPassing(wanted, (n) => !fitting(n)) - 1);
  try {
    return allocateTable(shape as Shape);
  } catch {
    throw full("the end of memory");
  }
}

/** Whether a header's stages keep to its rules, so that the filter can go on growing soundly. */
export function followsRules({ tables, parameters }: Header): boolean {
  try {
    checkRules(
      parameters[ERROR_RATE],
      parameters[GROWTH],
      parameters[TIGHTENING],
      parameters[MAX_BYTES],
    );
  } catch {
    return false;
  }
  const isStage = (shape: Shape, i: number): boolean =>
    shape.cellBits === 1 &&
    shape.spill === 0 &&
    shape.errorRate === stageRate(parameters, i) &&
    standardRate(shape, shape.capacity) <= shape.errorRate;
  return (
    parameters.length === PARAMETERS &&
    tables.every(isStage) &&
    isWhole(parameters[LAST_STAGE_KEYS], 0, tables[tables.length - 1].capacity)
  );
}
