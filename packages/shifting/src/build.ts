import type { FilterOptions } from "@bloomkit/core";
import { type Definition, FILTER_OPTIONS, type FilterState } from "@bloomkit/core/internal";
import { resolveHashing } from "@bloomkit/core/internal/keys";
import type { DigestMap } from "./digest-map.js";
import { setAtOffset } from "./windows.js";

// Association and multiplicity filters are built once, from every key at hand.

/** The options of a filter whose capacity is the number of distinct keys that it is built from. */
export type BuiltFilterOptions = Omit<FilterOptions, "capacity">;

export const BUILD_OPTIONS = /* @__PURE__ */ FILTER_OPTIONS.filter((name) => name !== "capacity");

/** Sizes a filter for `keys`, and sets each key's bits at the offset that its value calls for. */
export function build<Options extends FilterOptions>(
  definition: Definition<Options, FilterState<"lookUp">>,
  options: Options,
  keys: DigestMap,
  offsetOf: (value: number, h4: number) => number,
): FilterState {
  const sizes = definition.size({ ...options, capacity: keys.size || 1 });
  const state = definition.open(
    { variant: definition.name, hashing: resolveHashing(options), ...sizes },
    {},
  );
  keys.forEach((digests, at, value) => {
    setAtOffset(state.tables[0], digests, at, offsetOf(value, digests[at + 3]));
  });
  return state;
}

export function useFrom(name: string): never {
  throw new TypeError(`${name} is built by ${name}.from(), not by its constructor`);
}
