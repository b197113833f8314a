import { storedLength } from "../format/layout.js";
import { checkOptions } from "../guards.js";
import { totalCells } from "../storage/shape.js";
import { type RateModel, STANDARD_MODEL } from "./model.js";
import { resolveShape, SIZING_OPTIONS, type SizingOptions } from "./options.js";

/** The filter that some options would give. */
export interface Plan {
  capacity: number;
  errorRate: number;
  bits: number;
  hashes: number;
  /** Its `byteLength`. */
  bytes: number;
}

export function planWith(model: RateModel, options: SizingOptions): Plan {
  checkOptions(options, SIZING_OPTIONS);
  const shape = resolveShape(model, options);
  const { capacity, errorRate, hashes } = shape;
  return {
    capacity,
    errorRate,
    bits: totalCells(shape),
    hashes,
    bytes: storedLength([shape], model.parameters),
  };
}

/** Sizes a standard filter without allocating it. Any two of keys, rate and memory give the third. */
export function plan(options: SizingOptions): Plan {
  return planWith(STANDARD_MODEL, options);
}
