import type { Key, Keys } from "@bloomkit/core";
import {
  type AnyDefinition,
  type FilterState,
  matchingTable,
  newState,
  StoredFilter,
  stateOf,
  tableIn,
} from "@bloomkit/core/internal";
import { checkWhole } from "@bloomkit/core/internal/checks";
import { answerEach, countAnswers, PortableOperation } from "@bloomkit/core/internal/engine";
import { digestOf } from "@bloomkit/core/internal/keys";
import {
  estimateKeys,
  estimateOverlap,
  estimateRate,
  fillOf,
  type Table,
} from "@bloomkit/core/internal/storage";
import { raiseLabels } from "./labels.js";
import { SPATIAL, type SpatialFilterOptions } from "./spatial.js";
import { type AreaStatistics, survey } from "./statistics.js";

/**
 * Says which of many sets, called areas and numbered from 1, holds a key. A member never reads as
 * absent or as a lower area, but may read as a higher one, so give the highest numbers to the areas
 * that matter most.
 *
 * @example
 * const zones = new SpatialBloomFilter({ areas: 3, capacity: 10_000 });
 * zones.add("cell-17", 2);
 * zones.areaOf("cell-17"); // 2
 */
export class SpatialBloomFilter extends StoredFilter<FilterState<"lookUp">> {
  /** Makes an empty filter. Give at least `areas`, and `capacity` for the keys of all of them. */
  constructor(options: SpatialFilterOptions) {
    super(() => newState(SPATIAL, options));
  }

  protected static override definition(): AnyDefinition {
    return SPATIAL;
  }

  /** How many areas there are. They are numbered from 1 to this. */
  get areas(): number {
    return stateOf(this).parameters[0];
  }

  /** The number of cells, each of which holds an area's number. It is the same as `bits`. */
  get cells(): number {
    return this.bits;
  }

  /**
   * Puts a key in an area. A key that is put in two areas reads as the higher one.
   *
   * @returns True if the key was certainly in no area before.
   */
  add(key: Key, area: number): boolean {
    checkWhole("area", area, 1, this.areas);
    return raiseLabels(tableIn(this), digestOf(key, stateOf(this).hashing), 0, area) === 1;
  }

  /**
   * Puts many keys in one area, faster than a loop of `add`. If one is refused, the keys before it
   * stay, and the error has its `index`.
   *
   * @returns How many of them were certainly in no area before.
   */
  addAll(keys: Keys, area: number): number {
    checkWhole("area", area, 1, this.areas);
    const { tables, hashing, engine } = stateOf(this);
    const raise = (table: Table, digests: Int32Array, at: number): number =>
      raiseLabels(table, digests, at, area);
    const add = new PortableOperation(raise, tables, hashing);
    return countAnswers({ hashing, engine, operations: { add } }, "add", keys);
  }

  /** A key's area, or now and then a higher one. `undefined` means that it is certainly in none. */
  areaOf(key: Key): number | undefined {
    return stateOf(this).operations.lookUp.ofKey(key) || undefined;
  }

  /** What `areaOf` gives for each of many keys, in their order and with 0 for none. */
  areaOfEach(keys: Keys): Uint16Array {
    return answerEach(stateOf(this), "lookUp", keys, Uint16Array);
  }

  /** Whether a key may be in any area. False is certain. */
  has(key: Key): boolean {
    return this.areaOf(key) !== undefined;
  }

  /**
   * Adds all the keys of `other` to this filter, each in its area, and returns this filter.
   *
   * @throws `IncompatibleFilterError` unless both have the same areas, size, seed and normalisation.
   */
  merge(other: SpatialBloomFilter): this {
    SPATIAL.merge?.(tableIn(this), matchingTable(this, other));
    return this;
  }

  /**
   * A new filter with the keys of both this filter and `other`, which stay as they are.
   *
   * @throws `IncompatibleFilterError` unless both have the same areas, size, seed and normalisation.
   */
  union(other: SpatialBloomFilter): this {
    return this.clone().merge(other);
  }

  /** Removes every key. The filter keeps its size and options. */
  clear(): void {
    stateOf(this).clear();
  }

  /** Estimates of each area's size and errors, from area 1 up. It reads the whole filter. */
  areaStatistics(): AreaStatistics[] {
    return survey(tableIn(this), this.areas).areas;
  }

  /** The estimated chance that no member at all reads as another area. It reads the whole filter. */
  safeness(): number {
    return survey(tableIn(this), this.areas).safeness;
  }

  /** About how many distinct keys are inside, over all areas. It reads the whole filter. */
  estimatedCount(): number {
    return estimateKeys(tableIn(this));
  }

  /**
   * About how many distinct keys this filter and `other` both hold, in any areas. It is never less
   * than 0.
   *
   * @throws `IncompatibleFilterError` unless both have the same areas, size, seed and normalisation.
   */
  estimatedOverlap(other: SpatialBloomFilter): number {
    return estimateOverlap(tableIn(this), matchingTable(this, other));
  }

  /** The chance that a key in no area reads as being in one, with the keys that are inside now. */
  currentErrorRate(): number {
    return estimateRate(tableIn(this));
  }

  /** The share of cells in use, from 0 to 1: about a half at capacity. It reads the whole filter. */
  fillRatio(): number {
    return fillOf(tableIn(this));
  }
}
