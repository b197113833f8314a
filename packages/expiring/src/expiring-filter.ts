import { bucketRate } from "@bloomkit/buckets";
import {
  type AnyDefinition,
  MembershipFilter,
  newState,
  type StoredFilter,
  stateOf,
} from "@bloomkit/core/internal";
import { type Bytes, storedLength } from "@bloomkit/core/internal/format";
import { totalCells } from "@bloomkit/core/internal/storage";
import { systemClock } from "./clock.js";
import { EXPIRING, type ExpiringFilterOptions } from "./expiring.js";
import type { ExpiringState } from "./state.js";
import { STEP, TAG_BITS, TTL } from "./tags.js";
import type { TimedTable } from "./timed-table.js";

function caughtUp(filter: ExpiringFilter): ExpiringState {
  const state = stateOf(filter);
  state.tick();
  return state;
}

function sum(filter: ExpiringFilter, of: (table: TimedTable) => number): number {
  return caughtUp(filter).all.reduce((total, table) => total + of(table), 0);
}

function stepReachedBy(filter: StoredFilter): number | undefined {
  return filter instanceof ExpiringFilter ? caughtUp(filter).parameters[STEP] : undefined;
}

/**
 * A filter that answers "have I seen this lately?". A key is found for at least `ttl` after its last
 * `add`, and is forgotten by 1.125 times `ttl`. `add` always renews a key, and is true if it was
 * certainly not live. The filter has no timers: its calls catch up with the clock.
 *
 * @example
 * const recent = new ExpiringFilter({ capacity: 1_000_000, ttl: 10 * 60_000 });
 * if (recent.add(message.id)) handle(message);
 */
export class ExpiringFilter extends MembershipFilter<ExpiringState> {
  /** Makes an empty filter. Give at least `capacity` and `ttl`. */
  constructor(options: ExpiringFilterOptions) {
    super(() => newState(EXPIRING, options));
    // A loaded copy of a subclass that has its own clock would lose every key by `Date.now`.
    const state = stateOf(this);
    if (state.clock === systemClock && typeof options?.now === "function")
      state.clock = options.now;
  }

  protected static override definition(): AnyDefinition {
    return EXPIRING;
  }

  /** For how many milliseconds a key is found after its last `add`, at the least. */
  get ttl(): number {
    return stateOf(this).parameters[TTL];
  }

  /** The number of slots for keys, which is higher while the filter is past its capacity. */
  override get bits(): number {
    return sum(this, ({ table }) => totalCells(table));
  }

  /** How many parts the slots are split into. */
  override get segments(): number {
    return sum(this, ({ table }) => table.segments);
  }

  /** The length that `toBytes()` would have. It rises past capacity, and falls as keys expire. */
  override get byteLength(): number {
    const { tables, parameters } = caughtUp(this);
    return storedLength(tables, parameters.length);
  }

  /** About how many distinct keys are live. */
  estimatedCount(): number {
    return sum(this, ({ entries }) => entries);
  }

  /** The false-positive rate with the keys that are live now. */
  currentErrorRate(): number {
    return Math.min(
      1,
      sum(this, ({ table, entries }) => bucketRate(table, entries, TAG_BITS)),
    );
  }

  /** The share of slots in use, from 0 to 1. A large filter reaches 0.94 at capacity. */
  fillRatio(): number {
    return this.estimatedCount() / this.bits;
  }

  /** Removes every key, and starts again from the time that the clock shows now. */
  clear(): void {
    stateOf(this).clear();
  }

  /**
   * The whole filter as new bytes, for `fromBytes` to open. Its keys go on ageing while it is stored.
   *
   * @throws `RangeError` for a filter of over 4 GiB, which needs `toStream()` or `saveFile()`.
   */
  override toBytes(): Bytes {
    caughtUp(this);
    return super.toBytes();
  }

  /**
   * The bytes of `toBytes()` as a web stream, for a filter of any size. You may go on adding keys while
   * it is read. Any of those that it has count as added at the time of this call.
   */
  override toStream(): ReadableStream<Uint8Array> {
    caughtUp(this);
    return super.toStream();
  }

  /** Whether `other` is an expiring filter with the same options, whose keys expire at the same times. */
  override equals(other: StoredFilter): boolean {
    const [ours, theirs] = [stepReachedBy(this), stepReachedBy(other)];
    return super.equals(other) && ours === theirs;
  }
}
