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
import {
  atIndex,
  checkOptions,
  checkWhole,
  isWhole,
  refusal,
} from "@bloomkit/core/internal/checks";
import { answerEach } from "@bloomkit/core/internal/engine";
import { digestOf, type Hashing, resolveHashing } from "@bloomkit/core/internal/keys";
import { build, useFrom } from "./build.js";
import { DigestMap } from "./digest-map.js";
import { COUNT_LIMIT, MULTIPLICITY, type MultiplicityFilterOptions } from "./multiplicity.js";

type Entry = readonly [key: Key, count: number];

/** Adds up each key's counts. Returns the largest total. */
function gather(
  entries: Iterable<Entry>,
  hashing: Hashing,
  limit: number,
  totals: DigestMap,
): number {
  if (typeof entries !== "object" || !entries?.[Symbol.iterator]) {
    throw refusal("entries", "an iterable of [key, count] pairs", entries);
  }
  const range = `an integer from 1 to ${limit}, the limit of maxCount`;
  let largest = 1;
  let index = 0;
  for (const entry of entries) {
    try {
      if (!Array.isArray(entry)) throw refusal("an entry", "a [key, count] pair", entry);
      const [key, count] = entry;
      if (!isWhole(count, 1, limit)) throw refusal("count", range, count, "number");
      totals.update(digestOf(key, hashing), 0, (total) => {
        if (total + count > limit)
          throw refusal("a key's total count", range, total + count, "number");
        largest = Math.max(largest, total + count);
        return total + count;
      });
    } catch (error) {
      throw atIndex(error, index);
    }
    index++;
  }
  return largest;
}

/**
 * Stores a count for each key, in little more space than a Bloom filter takes for the keys alone. A
 * count never reads low. It is built once, by `from`, and takes no more keys afterwards.
 *
 * @example
 * const filter = ShiftingMultiplicityFilter.from(new Map([["the", 12], ["of", 7]]));
 * filter.count("the"); // 12
 */
export class ShiftingMultiplicityFilter extends StoredFilter<FilterState<"lookUp">> {
  private constructor() {
    super(() => useFrom("ShiftingMultiplicityFilter"));
  }

  /**
   * Builds the filter from `[key, count]` pairs, such as a `Map`. A key listed twice has its counts
   * added. The option `errorRate` bounds how often a key that is not listed reads above 0.
   */
  static from<F = ShiftingMultiplicityFilter>(
    this: FilterClass<F>,
    entries: Iterable<Entry>,
    options: MultiplicityFilterOptions = {},
  ): F {
    checkOptions(options, MULTIPLICITY.options);
    const { maxCount: limit = COUNT_LIMIT } = options;
    const totals = new DigestMap();
    const largest = gather(
      entries,
      resolveHashing(options),
      checkWhole("maxCount", limit, 1, COUNT_LIMIT),
      totals,
    );
    const maxCount = options.maxCount ?? largest;
    const state = build(MULTIPLICITY, { ...options, maxCount }, totals, (count) => count - 1);
    return filterAround(classOf<F>(this, ShiftingMultiplicityFilter), state);
  }

  protected static override definition(): AnyDefinition {
    return MULTIPLICITY;
  }

  /** The largest count that the filter can give. */
  get maxCount(): number {
    return stateOf(this).parameters[0];
  }

  /** A key's count, or now and then a higher one. 0 means that the key is certainly absent. */
  count(key: Key): number {
    return stateOf(this).operations.lookUp.ofKey(key);
  }

  /** What `count` gives for each of many keys, in their order, faster than a loop. */
  countEach(keys: Keys): Uint16Array {
    return answerEach(stateOf(this), "lookUp", keys, Uint16Array);
  }
}
