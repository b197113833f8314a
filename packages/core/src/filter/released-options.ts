import type { FilterOptions } from "./options.js";

// Options that belong to variants. Core's own code reads none but `shared`: they are here only because
// programs import these two types from core.

/**
 * The options of a counting filter.
 *
 * @deprecated Import it from `@bloomkit/counting` or `@bloomkit/redis`.
 */
export interface CountingFilterOptions extends FilterOptions {
  /** The bits in each counter. */
  counterBits?: 4 | 8 | 16;
}

/** How a stored filter is opened. Each class takes only the options that are its own. */
export interface LoadOptions {
  /**
   * Load the filter into shared memory, so that `share()` can give it to worker threads. Only
   * `BloomFilter` and `BlockedBloomFilter` take this option.
   */
  shared?: boolean;
  /** The clock, in milliseconds. Only `ExpiringFilter` takes this option. The default is `Date.now`. */
  now?: () => number;
}
