import type { FilterOptions } from "@bloomkit/core";
import { type AnyDefinition, FixedFilter, newState } from "@bloomkit/core/internal";
import { SHIFTING } from "./shifting.js";

/**
 * A Bloom filter that sets its bits in nearby pairs, so that it makes half as many trips to memory as
 * a standard one, in about the same space. It pays off for single adds to a large filter at a low rate.
 */
export class ShiftingBloomFilter extends FixedFilter {
  /** Makes an empty filter. Give at least `capacity`, the number of distinct keys that it is for. */
  constructor(options: FilterOptions) {
    super(() => newState(SHIFTING, options));
  }

  protected static override definition(): AnyDefinition {
    return SHIFTING;
  }
}
