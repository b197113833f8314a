import {
  accelerator,
  answer,
  type Batch,
  digestOf,
  hasBits,
  type Key,
  plainVariant,
  STANDARD_MODEL,
  setBits,
  type Variant,
} from "@bloomkit/core/internal";
import { type BloomFilterOptions, ShareableFilter } from "./shareable-filter.js";
import { setSharedBits } from "./shared-bits.js";

/** The classic Bloom filter: the fewest bits for a given error rate. */
export class BloomFilter extends ShareableFilter {
  constructor(options: BloomFilterOptions) {
    super(options, "standard", STANDARD_MODEL);
  }

  protected static variant(): Variant {
    return plainVariant("standard", STANDARD_MODEL);
  }

  add(key: Key): boolean {
    const h = digestOf(key, this.hashing);
    if (this.table.shared) setSharedBits(this.table, h, 1, answer, 0);
    else setBits(this.table, h, 1, answer, 0);
    return answer[0] === 1;
  }

  has(key: Key): boolean {
    hasBits(this.table, digestOf(key, this.hashing), 1, answer, 0);
    return answer[0] === 1;
  }

  protected addBatch({ digests, size }: Batch, out: Uint8Array, at: number): void {
    const set = this.table.shared ? setSharedBits : (accelerator.setBits ?? setBits);
    set(this.table, digests, size, out, at);
  }

  protected hasBatch({ digests, size }: Batch, out: Uint8Array, at: number): void {
    (accelerator.hasBits ?? hasBits)(this.table, digests, size, out, at);
  }
}
