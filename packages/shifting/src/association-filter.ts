// biome-ignore-all lint/complexity/noThisInStatic: `from` builds whichever subclass it is called on.

import type { Key, Keys } from "@bloomkit/core";
import {
  type AnyDefinition,
  classOf,
  type FilterClass,
  type FilterState,
  filterAround,
  StoredFilter,
  stateOf,
} from "@bloomkit/core/internal";
import { checkOptions } from "@bloomkit/core/internal/checks";
import { answerEach, hashBatches, hasherFor } from "@bloomkit/core/internal/engine";
import { resolveHashing } from "@bloomkit/core/internal/keys";
import { ANSWERS, ASSOCIATION, type Association, IN_A, IN_B, offsetOf } from "./association.js";
import { type BuiltFilterOptions, build, useFrom } from "./build.js";
import { DigestMap } from "./digest-map.js";

/**
 * Says which of two overlapping sets holds a key, and is never wrong about a member of either. It is
 * built once, by `from`, and takes no more keys afterwards.
 *
 * @example
 * const filter = ShiftingAssociationFilter.from(["a", "b"], ["b", "c"]);
 * filter.classify("b"); // "both", or now and then a vaguer answer such as "a"
 */
export class ShiftingAssociationFilter extends StoredFilter<FilterState<"lookUp">> {
  private constructor() {
    super(() => useFrom("ShiftingAssociationFilter"));
  }

  /**
   * Builds the filter from all the keys of set `a` and of set `b`. The option `errorRate` bounds how
   * often a key of neither set gets any answer but `"neither"`.
   */
  static from<F = ShiftingAssociationFilter>(
    this: FilterClass<F>,
    a: Keys,
    b: Keys,
    options: BuiltFilterOptions = {},
  ): F {
    checkOptions(options, ASSOCIATION.options);
    const hasher = hasherFor(resolveHashing(options));
    const members = new DigestMap();
    const gather = (keys: Keys, set: number): void => {
      const join = (sets: number): number => sets | set;
      for (const { digests, size } of hashBatches(keys, hasher)) {
        for (let i = 0; i < size; i++) members.update(digests, 4 * i, join);
      }
    };
    gather(a, IN_A);
    gather(b, IN_B);
    const state = build(ASSOCIATION, options, members, offsetOf);
    return filterAround(classOf<F>(this, ShiftingAssociationFilter), state);
  }

  protected static override definition(): AnyDefinition {
    return ASSOCIATION;
  }

  /**
   * Says where a key may be. For a member the answer is always true, and nearly always one of the
   * clear ones: `"a-only"`, `"b-only"` or `"both"`. The answer `"neither"` is certain.
   */
  classify(key: Key): Association {
    return ANSWERS[stateOf(this).operations.lookUp.ofKey(key)];
  }

  /** What `classify` gives for each of many keys, in their order, faster than a loop. */
  classifyEach(keys: Keys): Association[] {
    const places = answerEach(stateOf(this), "lookUp", keys, Uint8Array);
    const answers: Association[] = [];
    for (let i = 0; i < places.length; i++) answers.push(ANSWERS[places[i]]);
    return answers;
  }
}
