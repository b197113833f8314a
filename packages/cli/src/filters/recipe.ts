import type { Normalization } from "@bloomkit/core";
import { type Able, emptyFilter, namesOf, USUAL, variantNamed } from "@bloomkit/tools/variants";
import { guardedMemory } from "../system/memory.js";
import { warn } from "../terminal/messages.js";
import { thatAdds } from "./abilities.js";

/** What the flags say of a new filter. */
export interface Recipe {
  type?: string;
  capacity?: number;
  errorRate?: number;
  normalize?: Normalization;
  segments?: number;
}

/** The choices of `--type` for a filter that takes keys. One that expires comes from `--within`. */
export const TYPES_THAT_ADD = namesOf(({ can }) => can.includes("add") && !can.includes("expire"));

/** A new filter. With no type and no capacity, it is one that grows. `more` is options of its own. */
export function createFilter(recipe: Recipe, more = {}, storage = guardedMemory): Able<"add"> {
  const { capacity, errorRate, normalize, segments } = recipe;
  const { type = capacity === undefined ? USUAL.unsized : USUAL.sized } = recipe;
  const variant = variantNamed(type);
  if (capacity === undefined && variant.options.includes("capacity")) {
    throw new Error(`a ${type} filter needs --capacity here, as the keys cannot be counted first`);
  }
  const split = segments === undefined ? {} : { segments };
  const options = { capacity, errorRate, normalize, ...split, ...more };
  return thatAdds(emptyFilter(variant, options, storage), type);
}

/** Warns of options that an existing filter overrules. */
export function warnOfUnused(
  name: string,
  type: string,
  filter: Required<Omit<Recipe, "type" | "segments">> & { initialCapacity?: number },
  asked: Recipe,
): void {
  const flags = {
    "--type": [type, asked.type],
    "--capacity": [filter.initialCapacity ?? filter.capacity, asked.capacity],
    "--error-rate": [filter.errorRate, asked.errorRate],
    "--normalize": [filter.normalize, asked.normalize],
  };
  for (const [flag, [own, given = own]] of Object.entries(flags)) {
    if (given !== own) warn(`${name} exists, and keeps its own ${flag} of ${own}, not ${given}`);
  }
}
