/** @module @bloomkit/core */

export {
  FilterFormatError,
  FilterFullError,
  type FormatFault,
  IncompatibleFilterError,
} from "./errors.js";
export { loadAny } from "./filter/load-any.js";
export type { FilterOptions } from "./filter/options.js";
export type { CountingFilterOptions, LoadOptions } from "./filter/released-options.js";
export { whichHave } from "./filter/which-have.js";
export type { HashingOptions, Key, Keys, Normalization, PackedKeys } from "./keys/key.js";
export { lines } from "./lines/lines.js";
export { streamLines } from "./lines/stream-lines.js";
export type { SizingOptions } from "./sizing/options.js";
export { type Plan, plan } from "./sizing/plan.js";
export { textbookBits, textbookErrorRate, textbookHashes } from "./sizing/textbook.js";
