import type { FilterOptions } from "@bloomkit/core";
import {
  type Definition,
  FILTER_OPTIONS,
  type FilterState,
  type Membership,
} from "@bloomkit/core/internal";
import { STANDARD_MODEL, sizeByModel } from "@bloomkit/core/internal/sizing";
import { BITS, openBits } from "./bits.js";
import { STANDARD_FORM } from "./forms.js";

/** The options of a standard or blocked filter. Most programs give `capacity` and `errorRate`. */
export interface BloomFilterOptions extends FilterOptions {
  /**
   * Keep the bits in shared memory, so that `share()` can give the filter to worker threads. Adds
   * are slower there. The default is false.
   */
  shared?: boolean;
}

export const STANDARD: Definition<
  BloomFilterOptions,
  FilterState<Membership>
> = /* @__PURE__ */ (() => ({
  ...STANDARD_FORM,
  can: ["add", "merge"],
  options: /* @__PURE__ */ FILTER_OPTIONS.concat("shared"),
  loadOptions: ["shared"],
  size: (options) => sizeByModel(STANDARD_MODEL, options),
  rule: BITS,
  open: (header, options) => openBits(STANDARD, header, options),
}))();
