import type { FilterOptions } from "@bloomkit/core";
import { type Definition, FilterState } from "@bloomkit/core/internal";
import { checkField } from "@bloomkit/core/internal/format";
import { checkByModel, sizeByModel } from "@bloomkit/core/internal/sizing";
import type { AskedTable } from "@bloomkit/core/internal/storage";
import { BUILD_OPTIONS, type BuiltFilterOptions } from "./build.js";
import { multiplicityModel } from "./models.js";
import { MAX_OFFSET, matchingOffsets, WINDOW } from "./windows.js";

/** The options of a multiplicity filter, all of which have defaults. */
export interface MultiplicityFilterOptions extends BuiltFilterOptions {
  /**
   * The largest count that a key may have, up to 65,535. The default is the largest that is given. A
   * query's time grows with it.
   */
  maxCount?: number;
}

export const COUNT_LIMIT = 65_535;

/** The largest count at whose offset a key matches, or 0. */
function largestMatch(table: AskedTable, digests: Int32Array, at: number): number {
  // The spill is what the largest count needs, so it says which that is.
  for (let top = (table.spill - MAX_OFFSET + 1) | 0; top > 0; top -= WINDOW) {
    const base = Math.max(0, top - WINDOW);
    const found = matchingOffsets(table, digests, at, base, (1 << (top - base)) - 1);
    if (found !== 0) return base + 32 - Math.clz32(found);
  }
  return 0;
}

export const MULTIPLICITY: Definition<
  FilterOptions & { maxCount: number },
  FilterState<"lookUp">
> = {
  name: "multiplicity",
  can: [],
  options: /* @__PURE__ */ BUILD_OPTIONS.concat("maxCount"),
  size: (options) => sizeByModel(multiplicityModel(options.maxCount), options, [options.maxCount]),
  ownOptions: ({ parameters: [maxCount] }) => ({ maxCount }),
  parameters: { maxCount: (name, value) => checkField(name, value, 1, COUNT_LIMIT) },
  checkTable: (table, { parameters: [maxCount] }) =>
    checkByModel(table, multiplicityModel(maxCount)),
  rule: { probes: { lookUp: largestMatch } },
  open: (header, options) => new FilterState(MULTIPLICITY, header, options),
  traits: ["maxCount", "bits", "hashes", "segments"],
};
