import { type AnyDefinition, matchingTable, newState, tableIn } from "@bloomkit/core/internal";
import { chanceOfAny } from "@bloomkit/core/internal/sizing";
import {
  estimateKeys,
  estimateOverlap,
  popcount,
  totalCells,
  wordsOf,
} from "@bloomkit/core/internal/storage";
import { BLOCKED } from "./blocked.js";
import { BLOCK_BITS } from "./forms.js";
import { ShareableFilter } from "./shareable-filter.js";
import type { BloomFilterOptions } from "./standard.js";

/** A key's probes often meet in so small a block, so it marks fewer than `hashes` bits. */
const marksOfKey = (hashes: number): number => BLOCK_BITS * chanceOfAny(1 / BLOCK_BITS, hashes);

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

  override estimatedCount(): number {
    return estimateKeys(tableIn(this), marksOfKey(this.hashes));
  }

  override estimatedOverlap(other: this): number {
    return estimateOverlap(tableIn(this), matchingTable(this, other), marksOfKey(this.hashes));
  }

  override currentErrorRate(): number {
    const table = tableIn(this);
    const blocksWith = new Float64Array(BLOCK_BITS + 1);
    for (const segment of table.data) {
      const words = wordsOf(segment);
      for (let start = 0; start < words.length; start += BLOCK_BITS / 32) {
        let set = 0;
        for (let i = 0; i < BLOCK_BITS / 32; i++) set += popcount(words[start + i]);
        blocksWith[set]++;
      }
    }
    const sum = blocksWith.reduce(
      (total, blocks, set) => total + blocks * (set / BLOCK_BITS) ** table.hashes,
      0,
    );
    return sum / (totalCells(table) / BLOCK_BITS);
  }
}
