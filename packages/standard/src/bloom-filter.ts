import { type AnyDefinition, newState } from "@bloomkit/core/internal";
import { ShareableFilter } from "./shareable-filter.js";
import { type BloomFilterOptions, STANDARD } from "./standard.js";

/**
 * The classic Bloom filter: it says whether a key is probably in a set or certainly not, in about 10
 * bits a key at a 1% error rate. Keys can be added, but not listed or deleted.
 *
 * @example
 * const seen = new BloomFilter({ capacity: 1_000_000, errorRate: 0.01 });
 * seen.add("https://example.com/");
 * seen.has("https://example.com/"); // true
 */
export class BloomFilter extends ShareableFilter {
  /** Makes an empty filter. Give at least `capacity`, the number of distinct keys that it is for. */
  constructor(options: BloomFilterOptions) {
    super(() => newState(STANDARD, options));
  }

  protected static override definition(): AnyDefinition {
    return STANDARD;
  }
}
