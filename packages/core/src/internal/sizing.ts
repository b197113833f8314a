// From options to a shape.

export { cellGranule, MAX_BITS, MAX_CAPACITY, MAX_SEGMENTS, MIN_ERROR_RATE } from "../limits.js";
export {
  boundingLoad,
  chanceOfAny,
  type RateModel,
  STANDARD_MODEL,
  standardRate,
  unevenness,
} from "../sizing/model.js";
export { checkByModel, sizeByModel } from "../sizing/one-table.js";
export { checkErrorRate, checkMaxBytes, overLimit } from "../sizing/options.js";
export { leastPassing, smallestFor } from "../sizing/search.js";
export type { Geometry } from "../storage/shape.js";
