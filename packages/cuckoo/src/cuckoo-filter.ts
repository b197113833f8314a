// biome-ignore-all lint/complexity/noThisInStatic: `from` builds whichever subclass it is called on.

import { bucketRate } from "@bloomkit/buckets";
import type { Key, Keys } from "@bloomkit/core";
import {
  type AnyDefinition,
  MembershipFilter,
  newState,
  stateOf,
  tableIn,
} from "@bloomkit/core/internal";
import { checkOptions } from "@bloomkit/core/internal/checks";
import { countAnswers } from "@bloomkit/core/internal/engine";
import { checkKeys, countable } from "@bloomkit/core/internal/keys";
import { CUCKOO, type CuckooFilterOptions, withRoomFor } from "./cuckoo.js";
import type { CuckooState } from "./state.js";

/**
 * A filter that can delete, in about a quarter of a counting filter's memory. Each `add` stores an
 * entry, even for a key that is there already, and each `delete` takes one away. An add that finds no
 * room throws `FilterFullError` and changes nothing, as does a ninth copy of one key.
 *
 * @example
 * const sessions = new CuckooFilter({ capacity: 100_000 });
 * sessions.add("abc");
 * sessions.delete("abc");
 */
export class CuckooFilter extends MembershipFilter<CuckooState> {
  /** Makes an empty filter. Give at least `capacity`, the most distinct keys it will hold at once. */
  constructor(options: CuckooFilterOptions) {
    super(() => newState(CUCKOO, options));
  }

  /**
   * Makes a filter with an entry for each of `keys`. Unless you give a `capacity`, that is their number,
   * or a few times more if their repeats need it. Give one if more keys will follow.
   */
  static from<F extends CuckooFilter>(
    this: new (
      options: CuckooFilterOptions,
    ) => F,
    keys: Keys,
    options: Partial<CuckooFilterOptions> = {},
  ): F {
    checkOptions(options, CUCKOO.options);
    const all = options.capacity === undefined ? countable(keys) : keys;
    const fill = (capacity: number): F => {
      const filter = new this({ ...options, capacity });
      filter.addAll(all);
      return filter;
    };
    return options.capacity === undefined
      ? withRoomFor(checkKeys(all) || 1, fill)
      : fill(options.capacity);
  }

  protected static override definition(): AnyDefinition {
    return CUCKOO;
  }

  /** The exact number of entries: the adds, less the deletes that gave true. */
  get size(): number {
    return stateOf(this).size;
  }

  /**
   * Undoes one `add` of a key. Delete only keys that you added: deleting one that merely reads as
   * present takes away another key's entry.
   *
   * @returns False, with nothing changed, if the key is certainly absent.
   */
  delete(key: Key): boolean {
    return stateOf(this).operations.remove.ofKey(key) === 1;
  }

  /**
   * Undoes one `add` of each of many keys, faster than a loop of `delete` and with the same warning.
   *
   * @returns How many of them were found and deleted.
   */
  deleteAll(keys: Keys): number {
    return countAnswers(stateOf(this), "remove", keys);
  }

  /** The same as `size`, under the name that the other filters use. A repeated key counts each time. */
  estimatedCount(): number {
    return this.size;
  }

  /** The false-positive rate with the entries that are inside now. */
  currentErrorRate(): number {
    return bucketRate(tableIn(this), this.size, 0);
  }

  /** The share of slots in use, from 0 to 1. A large filter reaches 0.94 at capacity, and is full at 0.97. */
  fillRatio(): number {
    return this.size / this.bits;
  }

  /** Removes every key. The filter keeps its size in memory and its options. */
  clear(): void {
    stateOf(this).clear();
  }
}
