import {
  answer,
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
    setPairs(this.table, digestOf(key, this.hashing), 1, answer, 0);
    return answer[0] === 1;
  }

  has(key: Key): boolean {
    hasPairs(this.table, digestOf(key, this.hashing), 1, answer, 0);
    return answer[0] === 1;
  }

  override currentErrorRate(): number {
    return meanOverFill(this.table, (fill) => {
      // Two bits are clear together more often than chance, as a key can set them together.
      const bothClear = (1 - fill) ** (2 - 1 / (2 * MAX_OFFSET));
      return Math.max(0, 2 * fill - 1 + bothClear) ** (this.hashes / 2);
    });
  }

  protected addBatch({ digests, size }: Batch, out: Uint8Array, at: number): void {
    setPairs(this.table, digests, size, out, at);
  }

  protected hasBatch({ digests, size }: Batch, out: Uint8Array, at: number): void {
    hasPairs(this.table, digests, size, out, at);
  }
}
