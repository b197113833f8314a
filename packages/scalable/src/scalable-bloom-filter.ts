import {
  atIndex,
  type Batch,
  checkKeys,
  digestOf,
  estimateKeys,
  estimateRate,
  type Key,
  type Keys,
  MembershipFilter,
  meanOverFill,
  type Table,
  totalCells,
  type Variant,
} from "@bloomkit/core/internal";
import {
  ERROR_RATE,
  followsRules,
  GROWTH,
  initialState,
  LAST_STAGE_KEYS,
  nextStage,
  type ScalableFilterOptions,
  TIGHTENING,
} from "./growth.js";
import { addToNewest, batchInStages, inStages } from "./stages.js";

/** One of the standard filters inside a scalable one. */
export interface Stage {
  capacity: number;
  /** The keys that it has taken. */
  count: number;
  errorRate: number;
  bits: number;
  hashes: number;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** A Bloom filter that opens a larger, stricter stage whenever the last one is full. */
export class ScalableBloomFilter extends MembershipFilter {
  constructor(options: ScalableFilterOptions = {}) {
    super(options, () => initialState(options));
  }

  /** A filter that holds `keys`. An array or `PackedKeys` also sets the default `initialCapacity`. */
  static from(keys: Keys, options?: ScalableFilterOptions): ScalableBloomFilter {
    const filter = new ScalableBloomFilter({
      initialCapacity: checkKeys(keys) || undefined,
      ...options,
    });
    filter.addAll(keys);
    return filter;
  }

  protected static variant(): Variant {
    return { name: "scalable", accepts: followsRules };
  }

  /** The most the expected false-positive rate is, at any size. */
  override get errorRate(): number {
    return this.state.parameters[ERROR_RATE];
  }

  get initialCapacity(): number {
    return this.table.capacity;
  }

  get growth(): number {
    return this.state.parameters[GROWTH];
  }

  get tightening(): number {
    return this.state.parameters[TIGHTENING];
  }

  /** The keys that the present stages hold before another opens. */
  override get capacity(): number {
    return sum(this.state.tables.map((table) => table.capacity));
  }

  /** The probes for each key in the newest stage. */
  override get hashes(): number {
    return this.state.tables[this.state.tables.length - 1].hashes;
  }

  override get segments(): number {
    return sum(this.state.tables.map((table) => table.segments));
  }

  override get bits(): number {
    return sum(this.state.tables.map(totalCells));
  }

  /** The stages, oldest first. */
  get stages(): Stage[] {
    const { tables, parameters } = this.state;
    return tables.map((table, i) => {
      const { capacity, errorRate, hashes } = table;
      const count = i < tables.length - 1 ? capacity : parameters[LAST_STAGE_KEYS];
      return { capacity, count, errorRate, bits: totalCells(table), hashes };
    });
  }

  /** Adds a key. True when it was certainly new. Throws `FilterFullError` if it cannot grow. */
  add(key: Key): boolean {
    return this.insert(digestOf(key, this.hashing), 0, 0) === 1;
  }

  has(key: Key): boolean {
    const { tables } = this.state;
    return inStages(tables, 0, tables.length, digestOf(key, this.hashing), 0) === 1;
  }

  /** About how many distinct keys were added, counting those that met a false positive. */
  estimatedCount(): number {
    let count = 0;
    let reaching = 1;
    for (const table of this.state.tables) {
      count += estimateKeys(table) / reaching;
      reaching *= 1 - Math.min(estimateRate(table), table.errorRate);
    }
    return Math.round(count);
  }

  /** The false-positive rate that the bits now set give, over all stages. */
  currentErrorRate(): number {
    return this.state.tables.map(estimateRate).reduce((any, rate) => any + (1 - any) * rate);
  }

  /** The share of bits set, over all stages. */
  fillRatio(): number {
    const bitsSet = (table: Table): number =>
      meanOverFill(table, (fill) => fill) * totalCells(table);
    return sum(this.state.tables.map(bitsSet)) / this.bits;
  }

  /** Forgets every key, and shrinks to the first stage. */
  clear(): void {
    for (const segment of this.table.data) segment.fill(0);
    this.restage([this.table]);
  }

  protected addBatch(batch: Batch, out: Uint8Array, at: number): void {
    // Every stage but the newest is full, so no key of the batch can change it.
    const full = this.state.tables.length - 1;
    batchInStages(this.state.tables, full, batch, out, at);
    let i = 0;
    try {
      for (; i < batch.size; i++)
        out[at + i] = out[at + i] ? 0 : this.insert(batch.digests, 4 * i, full);
    } catch (error) {
      throw atIndex(error, batch.first + i);
    }
  }

  protected hasBatch(batch: Batch, out: Uint8Array, at: number): void {
    const { tables } = this.state;
    batchInStages(tables, tables.length, batch, out, at);
  }

  protected override traits(): string[] {
    return [
      "errorRate",
      "initialCapacity",
      "growth",
      "tightening",
      "capacity",
      "bits",
      "byteLength",
    ];
  }

  /** Adds a key that is known not to be in the stages before `first`. 1 if it was new. */
  private insert(h: Int32Array, w: number, first: number): number {
    const { tables, parameters } = this.state;
    const last = tables.length - 1;
    const isFull = parameters[LAST_STAGE_KEYS] === tables[last].capacity;
    if (inStages(tables, first, isFull ? last + 1 : last, h, w)) return 0;
    if (isFull) {
      this.restage([...tables, nextStage(this.state)]);
      return this.insert(h, w, last + 1);
    }
    const fresh = addToNewest(tables, h, w);
    parameters[LAST_STAGE_KEYS] += fresh;
    return fresh;
  }

  private restage(tables: Table[]): void {
    this.state.tables = tables;
    this.state.parameters = this.state.parameters.with(LAST_STAGE_KEYS, 0);
  }
}
