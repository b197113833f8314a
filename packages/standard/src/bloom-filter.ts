import {
  type Batch,
  checkFilterOptions,
  digestOf,
  emptyState,
  type FilterOptions,
  FixedFilter,
  hasBatchBits,
  hasBits,
  type Key,
  plainVariant,
  STANDARD_MODEL,
  setBatchBits,
  setBits,
  type Variant,
} from "@bloomkit/core/internal";

/** The classic Bloom filter: the fewest bits for a given error rate. */
export class BloomFilter extends FixedFilter {
  constructor(options: FilterOptions) {
    super(options, () => {
      checkFilterOptions(options);
      return emptyState("standard", STANDARD_MODEL, options);
    });
  }

  protected static variant(): Variant {
    return plainVariant("standard", STANDARD_MODEL);
  }

  add(key: Key): boolean {
    const h = digestOf(key, this.hashing);
    return setBits(this.table, h[0], h[1], h[2], h[3]) === 1;
  }

  has(key: Key): boolean {
    const h = digestOf(key, this.hashing);
    return hasBits(this.table, h[0], h[1], h[2], h[3]) === 1;
  }

  protected addBatch(batch: Batch, out: Uint8Array, at: number): void {
    setBatchBits(this.table, batch, out, at);
  }

  protected hasBatch(batch: Batch, out: Uint8Array, at: number): void {
    hasBatchBits(this.table, batch, out, at);
  }
}
