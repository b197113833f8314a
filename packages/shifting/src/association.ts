import type { FilterOptions } from "@bloomkit/core";
import { type Definition, FilterState } from "@bloomkit/core/internal";
import { checkByModel, sizeByModel } from "@bloomkit/core/internal/sizing";
import type { AskedTable } from "@bloomkit/core/internal/storage";
import { BUILD_OPTIONS } from "./build.js";
import { associationModel } from "./models.js";
import { choice, MAX_OFFSET, matchingOffsets } from "./windows.js";

/**
 * Where a key may be. `"a-only"`, `"b-only"` and `"both"` are clear answers. `"a"` and `"b"` leave
 * the other set open; `"exactly-one"` and `"either"` do not say which. `"neither"` is certain.
 */
export type Association =
  "a-only" | "b-only" | "both" | "a" | "b" | "exactly-one" | "either" | "neither";

export const IN_A = 1;
export const IN_B = 2;
const HALF = MAX_OFFSET / 2;

/** By which offsets match: 4 for that of A only, 2 for both, 1 for B only. */
export const ANSWERS: readonly Association[] = [
  "neither",
  "b-only",
  "both",
  "b",
  "a-only",
  "exactly-one",
  "a",
  "either",
];

export function offsetOf(sets: number, h4: number): number {
  if (sets === IN_A) return 0;
  const steps = choice(h4, HALF * HALF);
  const both = 1 + (steps % HALF);
  return sets === IN_B ? both + 1 + ((steps / HALF) | 0) : both;
}

/** The place in `ANSWERS` of a key's association. */
function classify(table: AskedTable, digests: Int32Array, at: number): number {
  const both = offsetOf(IN_A | IN_B, digests[at + 3]);
  const bOnly = offsetOf(IN_B, digests[at + 3]);
  const found = matchingOffsets(table, digests, at, 0, 1 | (1 << both) | (1 << bOnly));
  return ((found & 1) << 2) | (((found >> both) & 1) << 1) | (found >> bOnly);
}

export const ASSOCIATION: Definition<FilterOptions, FilterState<"lookUp">> = {
  name: "association",
  can: [],
  options: BUILD_OPTIONS,
  size: (options) => sizeByModel(associationModel(), options),
  checkTable: (table) => checkByModel(table, associationModel()),
  rule: { probes: { lookUp: classify } },
  open: (header, options) => new FilterState(ASSOCIATION, header, options),
};
