import { checkChoice, checkOptions } from "../guards.js";
import { HASHING_OPTIONS, type HashingOptions } from "../keys/key.js";
import type { CounterBits } from "../sizing/model.js";
import { SIZING_OPTIONS, type SizingOptions } from "../sizing/options.js";

/** The options of a filter of fixed size. Most programs give `capacity` and `errorRate`. */
export interface FilterOptions extends SizingOptions, HashingOptions {}

/** The options of a counting filter. Most programs give `capacity` and `errorRate`. */
export interface CountingFilterOptions extends FilterOptions {
  /**
   * The bits in each counter: 4, 8 or 16, which count to 15, 255 and 65,535. The default of 4 is
   * plenty unless the same key is added many times.
   */
  counterBits?: CounterBits;
}

/** How a stored filter is opened. */
export interface LoadOptions {
  /**
   * Load the filter into shared memory, so that `share()` can give it to worker threads. Only
   * `BloomFilter` and `BlockedBloomFilter` take this option.
   */
  shared?: boolean;
  /** The clock, in milliseconds. Only `ExpiringFilter` takes this option. The default is `Date.now`. */
  now?: () => number;
}

/** Checks the options that every fixed-size filter takes, and lets the variant's `own` pass. */
export function checkFilterOptions(options: unknown, ...own: string[]): void {
  checkOptions(options, [...SIZING_OPTIONS, ...HASHING_OPTIONS, ...own]);
}

export function checkShared(shared: unknown = false): boolean {
  return checkChoice("shared", shared, [false, true]);
}
