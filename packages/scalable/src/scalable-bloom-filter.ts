// biome-ignore-all lint/complexity/noThisInStatic: `from` builds whichever subclass it is called on.

import type { Keys } from "@bloomkit/core";
import {
  type AnyDefinition,
  classOf,
  type FilterClass,
  MembershipFilter,
  newState,
  stateOf,
  tableIn,
} from "@bloomkit/core/internal";
import { checkKeys } from "@bloomkit/core/internal/keys";
import {
  estimateKeys,
  estimateRate,
  fillOf,
  type Table,
  totalCells,
} from "@bloomkit/core/internal/storage";
import {
  ERROR_RATE,
  GROWTH,
  LAST_STAGE_KEYS,
  type ScalableFilterOptions,
  TIGHTENING,
} from "@bloomkit/stages";
import { SCALABLE } from "./scalable.js";
import type { ScalableState } from "./state.js";

/** One of the standard filters inside a scalable one. */
export interface Stage {
  /** How many keys it takes before the next stage opens. */
  capacity: number;
  /** How many keys it has taken. */
  count: number;
  /** Its share of the whole filter's error rate. */
  errorRate: number;
  /** Its number of bits. */
  bits: number;
  /** How many of its bits each key marks. */
  hashes: number;
}

function emptyOf<F>(Class: FilterClass<F>, options: ScalableFilterOptions): F {
  return new (classOf(Class, ScalableBloomFilter) as new (options: object) => F)(options);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/**
 * A Bloom filter for when the number of keys is unknown. It is a series of standard filters, called
 * stages, and opens a larger, stricter one whenever the last is full, so its error rate holds at any
 * size. An add throws `FilterFullError` only if the filter cannot grow, as at `maxBytes`.
 *
 * @example
 * const seen = new ScalableBloomFilter({ errorRate: 0.001 });
 * if (seen.add(url)) crawl(url);
 */
export class ScalableBloomFilter extends MembershipFilter<ScalableState> {
  /** Makes an empty filter with one small stage. */
  constructor(options: ScalableFilterOptions = {}) {
    super(() => newState(SCALABLE, options));
  }

  /**
   * Makes a filter that holds `keys`, and can take any number more. Given an array or packed keys,
   * its first stage is by default just large enough for them.
   */
  static from<F extends ScalableBloomFilter = ScalableBloomFilter>(
    this: FilterClass<F>,
    keys: Keys,
    options?: ScalableFilterOptions,
  ): F {
    const filter = emptyOf(this, { initialCapacity: checkKeys(keys) || undefined, ...options });
    filter.addAll(keys);
    return filter;
  }

  protected static override definition(): AnyDefinition {
    return SCALABLE;
  }

  /** The highest expected share of absent keys that read as present, however large it grows. */
  override get errorRate(): number {
    return stateOf(this).parameters[ERROR_RATE];
  }

  /** How many keys the first stage holds. */
  get initialCapacity(): number {
    return tableIn(this).capacity;
  }

  /** Each new stage holds this many times the keys of the one before. */
  get growth(): number {
    return stateOf(this).parameters[GROWTH];
  }

  /** Each new stage has this many times the error rate of the one before. */
  get tightening(): number {
    return stateOf(this).parameters[TIGHTENING];
  }

  /** How many keys the present stages hold between them. One more makes the filter grow. */
  override get capacity(): number {
    return sum(stateOf(this).tables.map((table) => table.capacity));
  }

  /** How many bits each key marks in the newest stage. */
  override get hashes(): number {
    return stateOf(this).tables[stateOf(this).tables.length - 1].hashes;
  }

  /** How many parts the bits are split into, over all stages. */
  override get segments(): number {
    return sum(stateOf(this).tables.map((table) => table.segments));
  }

  /** The number of bits, over all stages. */
  override get bits(): number {
    return sum(stateOf(this).tables.map(totalCells));
  }

  /** A description of each stage, oldest first. Only the last one takes new keys. */
  get stages(): Stage[] {
    const { tables, parameters } = stateOf(this);
    return tables.map((table, i) => {
      const { capacity, errorRate, hashes } = table;
      const count = i < tables.length - 1 ? capacity : parameters[LAST_STAGE_KEYS];
      return { capacity, count, errorRate, bits: totalCells(table), hashes };
    });
  }

  /** About how many distinct keys were added. It reads the whole filter, so call it sparingly. */
  estimatedCount(): number {
    let count = 0;
    let reaching = 1;
    for (const table of stateOf(this).tables) {
      count += estimateKeys(table) / reaching;
      reaching *= 1 - Math.min(estimateRate(table), table.errorRate);
    }
    return Math.round(count);
  }

  /** The false-positive rate with the keys that are inside now. It reads the whole filter. */
  currentErrorRate(): number {
    return stateOf(this)
      .tables.map(estimateRate)
      .reduce((any, rate) => any + (1 - any) * rate);
  }

  /** The share of bits that are set, from 0 to 1, over all stages. It reads the whole filter. */
  fillRatio(): number {
    const bitsSet = (table: Table): number => fillOf(table) * totalCells(table);
    return sum(stateOf(this).tables.map(bitsSet)) / this.bits;
  }

  /** Removes every key, and shrinks the filter to its first stage. */
  clear(): void {
    stateOf(this).clear();
  }
}
