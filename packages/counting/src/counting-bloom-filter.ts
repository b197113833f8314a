import type { Key, Keys } from "@bloomkit/core";
import {
  type AnyDefinition,
  type FilterState,
  FixedFilter,
  matchingTable,
  newState,
  stateOf,
  tableIn,
} from "@bloomkit/core/internal";
import { answerEach, countAnswers } from "@bloomkit/core/internal/engine";
import type { Bytes } from "@bloomkit/core/internal/format";
import {
  type CounterBits,
  type CountingFilterOptions,
  cellMax,
  combineCells,
  countCellsFrom,
} from "@bloomkit/counters";
import type { Counting } from "./counters.js";
import { COUNTING } from "./counting.js";
import { flatten } from "./flatten.js";

/**
 * A Bloom filter with counters in place of bits, so that keys can be deleted and counted. It takes
 * four times the space of a standard filter. Every `add` counts, even of a key that is there already.
 *
 * @example
 * const sessions = new CountingBloomFilter({ capacity: 100_000 });
 * sessions.add("abc");
 * sessions.delete("abc");
 */
export class CountingBloomFilter extends FixedFilter<FilterState<Counting>> {
  /** Makes an empty filter. Give at least `capacity`, the most distinct keys it will hold at once. */
  constructor(options: CountingFilterOptions) {
    super(() => newState(COUNTING, options));
  }

  protected static override definition(): AnyDefinition {
    return COUNTING;
  }

  override intersection(other: this): this {
    const theirs = matchingTable(this, other);
    const common = this.clone();
    combineCells(tableIn(common), theirs, Math.min);
    return common;
  }

  /** The bits in each counter: 4, 8 or 16. */
  get counterBits(): CounterBits {
    return tableIn(this).cellBits as CounterBits;
  }

  /**
   * How many times a key was added and not deleted. It may read high but never low, except that it
   * stops at the most that a counter holds: 15, 255 or 65,535.
   */
  count(key: Key): number {
    return stateOf(this).operations.count.ofKey(key);
  }

  /** What `count` gives for each of many keys, in their order, faster than a loop. */
  countEach(keys: Keys): Uint16Array {
    return answerEach(stateOf(this), "count", keys, Uint16Array);
  }

  /**
   * Undoes one `add` of a key. Delete only keys that you added: deleting one that merely reads as
   * present makes other keys read as absent.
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

  /**
   * How many counters are full. A full counter stays full, so that no key is lost, but deletes can no
   * longer clear it. If there are many, choose a larger `counterBits`.
   */
  saturatedCounters(): number {
    return countCellsFrom(tableIn(this), cellMax(this.counterBits));
  }

  /**
   * The saved bytes of a standard filter with the same keys, for `BloomFilter.fromBytes`. They are at
   * most a quarter of the size, for readers who need no deletes.
   */
  flatten(): Bytes {
    return flatten(tableIn(this), stateOf(this).hashing);
  }
}
