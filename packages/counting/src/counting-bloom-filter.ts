import {
  answerEach,
  type Batch,
  COUNTER_WIDTHS,
  type CounterBits,
  type CountingFilterOptions,
  cellMax,
  checkFilterOptions,
  combineCells,
  countAnswers,
  counterModel,
  digestOf,
  emptyState,
  FixedFilter,
  histogram,
  type Key,
  type Keys,
  leastCell,
  leastCells,
  plainVariant,
  type Table,
  type Variant,
} from "@bloomkit/core/internal";
import { allInUse, decrement, increment } from "./counters.js";
import { flatten } from "./flatten.js";

/** A Bloom filter with counters in place of bits, so that keys can be deleted. */
export class CountingBloomFilter extends FixedFilter {
  constructor(options: CountingFilterOptions) {
    super(options, () => {
      checkFilterOptions(options, "counterBits");
      return emptyState("counting", counterModel(options.counterBits), options);
    });
  }

  protected static variant(): Variant {
    return plainVariant("counting", ...COUNTER_WIDTHS.map(counterModel));
  }

  get counterBits(): CounterBits {
    return this.table.cellBits as CounterBits;
  }

  /** Adds a key, even if it is there already. True when it was certainly new. */
  add(key: Key): boolean {
    const h = digestOf(key, this.hashing);
    return increment(this.table, this.table.hashes, h[0], h[1], h[2], h[3]) === 1;
  }

  has(key: Key): boolean {
    const h = digestOf(key, this.hashing);
    return allInUse(this.table, h[0], h[1], h[2], h[3]) === 1;
  }

  /** How often a key was added and not deleted. It may read high, never low, until a counter is full. */
  count(key: Key): number {
    const h = digestOf(key, this.hashing);
    return leastCell(this.table, h[0], h[1], h[2], h[3]);
  }

  /** `count` for each key. */
  countEach(keys: Keys): Uint16Array {
    return answerEach(keys, this.hashing, Uint16Array, (batch, out, at) =>
      leastCells(this.table, batch, out, at),
    );
  }

  /**
   * Undoes one `add`. False, with no change, if the key is certainly absent. Delete only keys that
   * you added: deleting a false positive makes real keys read as absent.
   */
  delete(key: Key): boolean {
    const h = digestOf(key, this.hashing);
    return decrement(this.table, h[0], h[1], h[2], h[3]) === 1;
  }

  /** Deletes every key, and returns how many `delete` would have returned true for. */
  deleteAll(keys: Keys): number {
    return countAnswers(keys, this.hashing, ({ digests: h, size }, out, at) => {
      for (let i = 0, w = 0; i < size; i++, w += 4) {
        out[at + i] = decrement(this.table, h[w], h[w | 1], h[w | 2], h[w | 3]);
      }
    });
  }

  /** How many counters are full. They stay full, so deletes can no longer clear them. */
  saturatedCounters(): number {
    const { table } = this;
    return table.views.reduce(
      (sum, segment) => sum + histogram(table, segment)[cellMax(table.cellBits)],
      0,
    );
  }

  /** The bytes of a standard filter with the same keys, for `BloomFilter.fromBytes`. */
  flatten(): Uint8Array<ArrayBuffer> {
    return flatten(this.table, this.hashing);
  }

  protected addBatch({ digests: h, size }: Batch, out: Uint8Array, at: number): void {
    const { table } = this;
    for (let i = 0, w = 0; i < size; i++, w += 4) {
      out[at + i] = increment(table, table.hashes, h[w], h[w | 1], h[w | 2], h[w | 3]);
    }
  }

  protected hasBatch({ digests: h, size }: Batch, out: Uint8Array, at: number): void {
    const { table } = this;
    for (let i = 0, w = 0; i < size; i++, w += 4) {
      out[at + i] = allInUse(table, h[w], h[w | 1], h[w | 2], h[w | 3]);
    }
  }

  protected override traits(): string[] {
    return ["counterBits", ...super.traits()];
  }

  protected override mergeCells(source: Table): void {
    const max = cellMax(this.counterBits);
    combineCells(this.table, source, (ours, theirs) => Math.min(ours + theirs, max));
  }

  protected override intersectCells(source: Table): void {
    combineCells(this.table, source, Math.min);
  }
}
