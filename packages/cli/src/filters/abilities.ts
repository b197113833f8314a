import type { Keys } from "@bloomkit/core";
import { type FilterState, stateOf } from "@bloomkit/core/internal";
import { answerEach } from "@bloomkit/core/internal/engine";
import {
  type Able,
  type AnyFilter,
  can,
  isBuiltWhole,
  namesOf,
  USUAL,
  variantOf,
} from "@bloomkit/tools/variants";

// What a command needs of a filter of any variant.

export function thatAdds(filter: AnyFilter, path: string): Able<"add"> {
  if (can(filter, "add")) return filter;
  const { name } = variantOf(filter);
  throw new Error(
    isBuiltWhole(variantOf(filter))
      ? `${path}: a ${name} filter takes no keys once it is built: build it again from all its lists, or choose --type ${USUAL.sized}`
      : `${path}: this command needs a membership filter, and its type is ${name}`,
  );
}

export const TYPES_THAT_DELETE = namesOf(({ can }) => can.includes("delete"));

export function thatDeletes(filter: AnyFilter, path: string): Able<"delete"> {
  if (can(filter, "delete")) return filter;
  const able = TYPES_THAT_DELETE.map((type) => `a ${type} filter`).join(" or ");
  const flags = TYPES_THAT_DELETE.toReversed().map((type) => `--type ${type}`);
  throw new Error(
    `${path}: its type is ${variantOf(filter).name}, and only ${able} can remove keys: build it with ${flags.join(", or ")}`,
  );
}

/** Any variant, as a test of whether it may hold each key at all. */
export function asPresenceTest(filter: AnyFilter): { hasEach(keys: Keys): Uint8Array } {
  const state = stateOf<FilterState>(filter) as FilterState<"has" | "lookUp">;
  if ("has" in state.operations) {
    return { hasEach: (keys) => answerEach(state, "has", keys, Uint8Array) };
  }
  const lookUp = (keys: Keys): Uint16Array => answerEach(state, "lookUp", keys, Uint16Array);
  return { hasEach: (keys) => Uint8Array.from(lookUp(keys), Math.sign) };
}
