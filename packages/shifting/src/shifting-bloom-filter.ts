import type { FilterOptions } from "@bloomkit/core";
import { type AnyDefinition, FixedFilter, newState, tableIn } from "@bloomkit/core/internal";
import { meanOverFill } from "@bloomkit/core/internal/storage";
import { SHIFTING } from "./shifting.js";
import { MAX_OFFSET } from "./windows.js";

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

  override currentErrorRate(): number {
    return meanOverFill(tableIn(this), (fill) => {
      // Two bits are clear together more often than chance, as a key can set them together.
      const bothClear = (1 - fill) ** (2 - 1 / (2 * MAX_OFFSET));
      return Math.max(0, 2 * fill - 1 + bothClear) ** (this.hashes / 2);
    });
  }
}
