import { checkOptions } from "../guards.js";
import { checkKeys, countable } from "../keys/collection.js";
import { HASHING_OPTIONS, type HashingOptions, type Keys, resolveHashing } from "../keys/key.js";
import type { CounterBits, RateModel } from "../sizing/model.js";
import { resolveShape, SIZING_OPTIONS, type SizingOptions } from "../sizing/options.js";
import { estimateKeys, estimateRate, meanOverFill } from "../storage/statistics.js";
import { allocateTable, type Table } from "../storage/table.js";
import { andInto, isCoveredBy, orInto } from "../storage/words.js";
import { MembershipFilter } from "./membership-filter.js";
import type { FilterState } from "./state.js";

export interface FilterOptions extends SizingOptions, HashingOptions {}

export interface CountingFilterOptions extends FilterOptions {
  /** The width of a counter. Default 4, which counts to 15. */
  counterBits?: CounterBits;
}

/** Checks the options that every fixed-size filter takes, and lets the variant's `own` pass. */
export function checkFilterOptions(options: unknown, ...own: string[]): void {
  checkOptions(options, [...SIZING_OPTIONS, ...HASHING_OPTIONS, ...own]);
}

export function emptyState(
  variant: string,
  model: RateModel,
  options: FilterOptions,
  shared?: boolean,
): FilterState {
  const hashing = resolveHashing(options);
  return {
    variant,
    hashing,
    tables: [allocateTable(resolveShape(model, options), shared)],
    parameters: [],
  };
}

/** A membership filter of one table, sized once. */
export abstract class FixedFilter extends MembershipFilter {
  /** A filter that holds `keys`, and is sized for their number unless the options size it. */
  static from<F extends FixedFilter, O extends FilterOptions>(
    this: new (
      options: O,
    ) => F,
    keys: Keys,
    options: NoInfer<O> = {} as O,
  ): F {
    const sized = options.capacity !== undefined || options.hashes !== undefined;
    const all = sized ? keys : countable(keys);
    const filter = new this(sized ? options : { ...options, capacity: checkKeys(all) || 1 });
    filter.addAll(all);
    return filter;
  }

  /** About how many distinct keys are inside. Like the other statistics, it reads every cell. */
  estimatedCount(): number {
    return estimateKeys(this.table);
  }

  /** The false-positive rate that the cells now in use give. */
  currentErrorRate(): number {
    return estimateRate(this.table);
  }

  /** The share of cells in use: about a half at capacity. */
  fillRatio(): number {
    return meanOverFill(this.table, (fill) => fill);
  }

  /** Takes in the keys of `other`, which must have the same shape, seed and normalisation. */
  merge(other: this): this {
    this.checkCompatible(other);
    this.mergeCells(other.table);
    return this;
  }

  /** A new filter with the keys of both. */
  union(other: this): this {
    return this.clone().merge(other);
  }

  /** A new filter with the keys common to both. It errs more than one built from those keys. */
  intersection(other: this): this {
    this.checkCompatible(other);
    const common = this.clone();
    common.intersectCells(other.table);
    return common;
  }

  /** Whether `other` says yes to every key that this filter says yes to. False is certain. */
  isSubsetOf(other: this): boolean {
    this.checkCompatible(other);
    return isCoveredBy(this.table, other.table);
  }

  clear(): void {
    for (const segment of this.table.data) segment.fill(0);
  }

  protected mergeCells(source: Table): void {
    orInto(this.table, source);
  }

  protected intersectCells(source: Table): void {
    andInto(this.table, source);
  }
}
