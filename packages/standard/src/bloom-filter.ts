import {
  accelerator,
  type Batch,
  digestOf,
  hasBatchBits,
  hasBits,
  type Key,
  nextDraw,
  plainVariant,
  reduce,
  STANDARD_MODEL,
  segmentIndex,
  setBatchBits,
  setBits,
  type Table,
  type Variant,
} from "@bloomkit/core/internal";
import { type BloomFilterOptions, ShareableFilter } from "./shareable-filter.js";

/** `setBits` for a table that other threads write to, for the key whose hash is at `h[w]`. */
function setSharedBits(table: Table, h: Int32Array, w: number): number {
  const bytes = table.data[segmentIndex(table.segments, h[w + 3])];
  let fresh = 1;
  // Atomic writes wait for memory one by one. A first pass of plain reads fetches it all at once.
  for (let pass = 0; pass < 2 && fresh; pass++) {
    let x = h[w];
    let y = h[w + 1];
    fresh = 0;
    for (let left = table.hashes; left > 0; left--) {
      const position = reduce(x, table.scale);
      const mask = 1 << (position & 7);
      fresh |= mask & ~(pass ? Atomics.or(bytes, position >>> 3, mask) : bytes[position >>> 3]);
      x = nextDraw(x, y);
      y = (y + h[w + 2]) | 0;
    }
  }
  return (0 - fresh) >>> 31;
}

/** The classic Bloom filter: the fewest bits for a given error rate. */
export class BloomFilter extends ShareableFilter {
  constructor(options: BloomFilterOptions) {
    super(options, "standard", STANDARD_MODEL);
  }

  protected static variant(): Variant {
    return { ...plainVariant("standard", STANDARD_MODEL), shareable: true };
  }

  add(key: Key): boolean {
    const h = digestOf(key, this.hashing);
    const { table } = this;
    return (
      (table.shared ? setSharedBits(table, h, 0) : setBits(table, h[0], h[1], h[2], h[3])) === 1
    );
  }

  has(key: Key): boolean {
    const h = digestOf(key, this.hashing);
    return hasBits(this.table, h[0], h[1], h[2], h[3]) === 1;
  }

  protected addBatch(batch: Batch, out: Uint8Array, at: number): void {
    const { table } = this;
    if (!table.shared) (accelerator.setBits ?? setBatchBits)(table, batch, out, at);
    else
      for (let i = 0; i < batch.size; i++)
        out[at + i] = setSharedBits(table, batch.digests, i << 2);
  }

  protected hasBatch(batch: Batch, out: Uint8Array, at: number): void {
    (accelerator.hasBits ?? hasBatchBits)(this.table, batch, out, at);
  }
}
