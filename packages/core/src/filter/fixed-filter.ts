import { checkKeys, countable } from "../keys/collection.js";
import type { Keys } from "../keys/key.js";
import { estimateKeys, estimateOverlap, estimateRate, fillOf } from "../storage/statistics.js";
import { andInto, isCoveredBy, orInto } from "../storage/words.js";
import { type Membership, MembershipFilter } from "./membership-filter.js";
import type { FilterOptions } from "./options.js";
import { stateOf } from "./sealed.js";
import type { FilterState } from "./state.js";
import { matchingTable, tableIn } from "./stored-filter.js";

/** `T`, but no source for inferring it. TypeScript has `NoInfer` only from 5.4. */
type Exactly<T> = [T][T extends unknown ? 0 : never];

/** A membership filter of one table, whose size is set when it is made. */
export abstract class FixedFilter<
  State extends FilterState<Membership> = FilterState<Membership>,
> extends MembershipFilter<State> {
  /**
   * Makes a filter that holds `keys`. Its `capacity` is their number unless the options set its size,
   * so give a larger `capacity` if more keys will follow.
   *
   * @example
   * const filter = BloomFilter.from(["a", "b"], { errorRate: 0.001 });
   */
  static from<F extends { addAll(keys: Keys): number }, O extends FilterOptions>(
    this: new (
      options: O,
    ) => F,
    keys: Keys,
    options: Exactly<O> = {} as O,
  ): F {
    const sized = options.capacity !== undefined || options.hashes !== undefined;
    const all = sized ? keys : countable(keys);
    const filter = new this(sized ? options : { ...options, capacity: checkKeys(all) || 1 });
    filter.addAll(all);
    return filter;
  }

  /** About how many distinct keys are inside. It reads the whole filter, so call it sparingly. */
  estimatedCount(): number {
    return estimateKeys(tableIn(this));
  }

  /**
   * About how many distinct keys this filter and `other` both hold, and never less than 0. Use it in
   * place of an intersection's `estimatedCount()`, which reads far too high.
   *
   * @throws `IncompatibleFilterError` unless both have the same size, seed and normalisation.
   */
  estimatedOverlap(other: this): number {
    return estimateOverlap(tableIn(this), matchingTable(this, other));
  }

  /**
   * The false-positive rate with the keys that are inside now. Above `errorRate`, the filter is past
   * its capacity. It reads the whole filter, so call it sparingly.
   */
  currentErrorRate(): number {
    return estimateRate(tableIn(this));
  }

  /** The share of cells in use, from 0 to 1: about a half at capacity. It reads the whole filter. */
  fillRatio(): number {
    return fillOf(tableIn(this));
  }

  /**
   * Adds all the keys of `other` to this filter, and returns this filter.
   *
   * @throws `IncompatibleFilterError` unless both have the same size, seed and normalisation.
   */
  merge(other: this): this {
    const { definition, guard } = stateOf(this);
    const { merge = orInto } = definition;
    guard?.("merge");
    merge(tableIn(this), matchingTable(this, other));
    return this;
  }

  /**
   * A new filter with the keys of both this filter and `other`, which stay as they are.
   *
   * @throws `IncompatibleFilterError` unless both have the same size, seed and normalisation.
   */
  union(other: this): this {
    return this.clone().merge(other);
  }

  /**
   * A new filter with every key that this filter and `other` both hold. It gives more false positives
   * than one built from just those keys, and its `estimatedCount()` reads high: to count them, use
   * `estimatedOverlap`.
   *
   * @throws `IncompatibleFilterError` unless both have the same size, seed and normalisation.
   */
  intersection(other: this): this {
    const theirs = matchingTable(this, other);
    const common = this.clone();
    andInto(tableIn(common), theirs);
    return common;
  }

  /**
   * Whether `other` says yes to every key that this filter says yes to. False is certain: this filter
   * has a key that `other` lacks.
   *
   * @throws `IncompatibleFilterError` unless both have the same size, seed and normalisation.
   */
  isSubsetOf(other: this): boolean {
    return isCoveredBy(tableIn(this), matchingTable(this, other));
  }

  /** Removes every key. The filter keeps its size and options. */
  clear(): void {
    stateOf(this).clear();
  }
}
