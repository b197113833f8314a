import { type AnyDefinition, newState } from "@bloomkit/core/internal";
import { BLOCKED } from "./blocked.js";
import { ShareableFilter } from "./shareable-filter.js";
import type { BloomFilterOptions } from "./standard.js";

/**
 * A Bloom filter that keeps all of a key's bits within 64 bytes, so that each key costs one trip to
 * memory. It is faster than `BloomFilter` from about ten million keys up, above all in batches, and
 * takes 4% more space at a 1% error rate and 16% more at 0.01%.
 */
export class BlockedBloomFilter extends ShareableFilter {
  /** Makes an empty filter. Give at least `capacity`, the number of distinct keys that it is for. */
  constructor(options: BloomFilterOptions) {
    super(() => newState(BLOCKED, options));
  }

  protected static override definition(): AnyDefinition {
    return BLOCKED;
  }
}
