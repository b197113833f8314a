import {
  type Batch,
  chanceOfAny,
  digestOf,
  estimateKeys,
  type Key,
  plainVariant,
  popcount,
  type Variant,
  wordsOf,
} from "@bloomkit/core/internal";
import { blockedModel } from "./blocked-model.js";
import { BLOCK_BITS, fetchBlocks, hasBlock, setBlock, setSharedBlock } from "./blocks.js";
import { type BloomFilterOptions, ShareableFilter } from "./shareable-filter.js";

/** Keeps all of a key's bits in 64 bytes: faster once a filter outgrows the cache, for a few more bits. */
export class BlockedBloomFilter extends ShareableFilter {
  constructor(options: BloomFilterOptions) {
    super(options, "blocked", blockedModel());
  }

  protected static variant(): Variant {
    return plainVariant("blocked", blockedModel());
  }

  add(key: Key): boolean {
    return this.insert(digestOf(key, this.hashing), 0) === 1;
  }

  has(key: Key): boolean {
    const h = digestOf(key, this.hashing);
    return hasBlock(this.table, h[0], h[1], h[2], h[3]) === 1;
  }

  override estimatedCount(): number {
    // A key's probes often meet in so small a block, so it marks fewer than `hashes` bits.
    return estimateKeys(this.table, BLOCK_BITS * chanceOfAny(1 / BLOCK_BITS, this.hashes));
  }

  override currentErrorRate(): number {
    const blocksWith = new Float64Array(BLOCK_BITS + 1);
    for (const words of this.table.data.map(wordsOf)) {
      for (let start = 0; start < words.length; start += BLOCK_BITS / 32) {
        let set = 0;
        for (let i = 0; i < BLOCK_BITS / 32; i++) set += popcount(words[start + i]);
        blocksWith[set]++;
      }
    }
    const sum = blocksWith.reduce(
      (total, blocks, set) => total + blocks * (set / BLOCK_BITS) ** this.hashes,
      0,
    );
    return sum / (this.bits / BLOCK_BITS);
  }

  protected addBatch(batch: Batch, out: Uint8Array, at: number): void {
    const { digests, size } = batch;
    fetchBlocks(this.table, batch, out, at);
    for (let i = 0; i < size; i++) out[at + i] = this.insert(digests, i << 2);
  }

  protected hasBatch(batch: Batch, out: Uint8Array, at: number): void {
    const { table } = this;
    const { digests: h, size } = batch;
    fetchBlocks(table, batch, out, at);
    for (let i = 0, w = 0; i < size; i++, w += 4) {
      out[at + i] = hasBlock(table, h[w], h[w | 1], h[w | 2], h[w | 3]);
    }
  }

  private insert(h: Int32Array, w: number): number {
    const { table } = this;
    return table.shared
      ? setSharedBlock(table, h[w], h[w | 1], h[w | 2], h[w | 3])
      : setBlock(table, h[w], h[w | 1], h[w | 2], h[w | 3]);
  }
}
