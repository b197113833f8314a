import { storedLength } from "../format/layout.js";
import { checkOptions } from "../guards.js";
import { totalCells } from "../storage/shape.js";
import { STANDARD_MODEL } from "./model.js";
import { resolveShape, SIZING_OPTIONS, type SizingOptions } from "./options.js";

/** The filter that some options would give. */
export interface Plan {
  /** How many distinct keys it holds at `errorRate`. */
  capacity: number;
  /** Its highest expected false-positive rate, with `capacity` keys inside. */
  errorRate: number;
  /** Its number of bits. */
  bits: number;
  /** How many bits each key marks. */
  hashes: number;
  /** The size of its saved form, which is also about what it takes in memory. */
  bytes: number;
}

/**
 * Works out the size of a standard filter without making it. Give any two of `capacity`, `errorRate`
 * and `maxBytes`, and it finds the third.
 *
 * @example
 * plan({ capacity: 1e9, errorRate: 0.01 }).bytes; // about 1.2 GB
 */
export function plan(options: SizingOptions): Plan {
  checkOptions(options, SIZING_OPTIONS);
  const shape = resolveShape(STANDARD_MODEL, options);
  const { capacity, errorRate, hashes } = shape;
  return { capacity, errorRate, bits: totalCells(shape), hashes, bytes: storedLength([shape], 0) };
}
