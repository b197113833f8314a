import {
  type Batch,
  checkFilterOptions,
  digestOf,
  emptyState,
  type FilterOptions,
  FixedFilter,
  type Key,
  meanOverFill,
  plainVariant,
  type Variant,
} from "@bloomkit/core/internal";
import { membershipModel } from "./models.js";
import { hasPairs, MAX_OFFSET, setPairs } from "./windows.js";

/** A membership filter that sets its bits in nearby pairs, for half the memory accesses. */
export class ShiftingBloomFilter extends FixedFilter {
  constructor(options: FilterOptions) {
    super(options, () => {
      checkFilterOptions(options);
      return emptyState("shifting", membershipModel(), options);
    });
  }

  protected static variant(): Variant {
    return plainVariant("shifting", membershipModel());
  }

  add(key: Key): boolean {
    const h = digestOf(key, this.hashing);
    return setPairs(this.table, h[0], h[1], h[2], h[3]) === 1;
  }

  has(key: Key): boolean {
    const h = digestOf(key, this.hashing);
    return hasPairs(this.table, h[0], h[1], h[2], h[3]) === 1;
  }

  override currentErrorRate(): number {
    return meanOverFill(this.table, (fill) => {
      // Two bits are clear together more often than chance, as a key can set them together.
      const bothClear = (1 - fill) ** (2 - 1 / (2 * MAX_OFFSET));
      return Math.max(0, 2 * fill - 1 + bothClear) ** (this.hashes / 2);
    });
  }

  protected addBatch({ digests: h, size }: Batch, out: Uint8Array, at: number): void {
    const { table } = this;
    for (let i = 0, w = 0; i < size; i++, w += 4) {
      out[at + i] = setPairs(table, h[w], h[w | 1], h[w | 2], h[w | 3]);
    }
  }

  protected hasBatch({ digests: h, size }: Batch, out: Uint8Array, at: number): void {
    const { table } = this;
    for (let i = 0, w = 0; i < size; i++, w += 4) {
      out[at + i] = hasPairs(table, h[w], h[w | 1], h[w | 2], h[w | 3]);
    }
  }
}
