import type { HashingOptions } from "../keys/key.js";
import type { SizingOptions } from "../sizing/options.js";
import { SIZING_OPTIONS } from "../sizing/options.js";

/** The options of a filter of fixed size. Most programs give `capacity` and `errorRate`. */
export interface FilterOptions extends SizingOptions, HashingOptions {}

export const FILTER_OPTIONS = /* @__PURE__ */ SIZING_OPTIONS.concat("seed", "normalize");
