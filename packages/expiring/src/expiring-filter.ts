import type { HashingOptions } from "@bloomkit/core";
import {
  type Bytes,
  badField,
  blocksBySegment,
  bucketRate,
  checkBucketTable,
  checkField,
  checkOptions,
  HASHING_OPTIONS,
  type Header,
  isBeingAdopted,
  type LocalVariant,
  MembershipFilter,
  resolveHashing,
  type StoredFilter,
  storedLength,
  type Table,
  totalCells,
} from "@bloomkit/core/internal";
import { checkClock, checkTtl, isTtl, MAX_TTL, stepOf, systemClock } from "./clock.js";
import { backdate, type Level } from "./level.js";
import { Levels } from "./levels.js";
import { LEAST_RATE, mainShape } from "./sizing.js";
import { STEP, TAG_BITS, TTL } from "./tags.js";

/** The options of an expiring filter. Most programs give `capacity`, `ttl` and `errorRate`. */
export interface ExpiringFilterOptions extends HashingOptions {
  /**
   * The most distinct keys that are added in any stretch of 1.125 times `ttl`, however they bunch.
   * With more, the filter takes more memory for a while, and keeps its rate.
   */
  capacity: number;
  /** For how many milliseconds a key is found after its last `add`. It is gone by 1.125 times this. */
  ttl: number;
  /**
   * The highest expected share of absent or expired keys that the filter wrongly says yes to. It is
   * from 1e-10 to under 1, and the default is 0.01, which is 1%.
   */
  errorRate?: number;
  /** The clock, in milliseconds. The default is `Date.now`. It is not saved, so give it to a loader too. */
  now?: () => number;
  /** The least number of equal parts to split the filter into. A large one takes more by itself. */
  segments?: number;
}

const OPTIONS = /* @__PURE__ */ ["capacity", "ttl", "errorRate", "now", "segments"].concat(
  HASHING_OPTIONS,
);

const EXPIRING: LocalVariant = {
  name: "expiring",
  loadOptions: ["now"],
  checkHeader({ tables, parameters }) {
    checkField("the number of parameters", parameters.length, 2);
    if (!isTtl(parameters[TTL])) throw badField("ttl", parameters[TTL], `from 1 to ${MAX_TTL}`);
    checkField("the step", parameters[STEP], -(2 ** 52), 2 ** 52);
    for (const table of tables) checkBucketTable(table, TAG_BITS);
    const [{ errorRate }] = tables;
    if (errorRate < LEAST_RATE) throw badField("errorRate", errorRate, `at least ${LEAST_RATE}`);
  },
  allocate: (header) => new Levels(header),
  afterLoad(levels: Levels, { now }) {
    levels.clock = checkClock(now);
    for (const level of levels.all) level.recount(levels.parameters[STEP]);
  },
  afterClone(copy: Levels, original: Levels) {
    copy.clock = original.clock;
    for (const [i, level] of copy.all.entries()) level.entries = original.all[i].entries;
  },
};

/**
 * A filter that answers "have I seen this lately?". A key is found for at least `ttl` after its last
 * `add`, and is forgotten by 1.125 times `ttl`. `add` always renews a key, and is true if it was
 * certainly not live. The filter has no timers: its calls catch up with the clock.
 *
 * @example
 * const recent = new ExpiringFilter({ capacity: 1_000_000, ttl: 10 * 60_000 });
 * if (recent.add(message.id)) handle(message);
 */
export class ExpiringFilter extends MembershipFilter {
  /** Makes an empty filter. Give at least `capacity` and `ttl`. */
  constructor(options: ExpiringFilterOptions) {
    super(() => {
      checkOptions(options, OPTIONS);
      const [ttl, clock] = [checkTtl(options.ttl), checkClock(options.now)];
      const levels = new Levels({
        hashing: resolveHashing(options),
        tables: [mainShape(options)],
        parameters: [ttl, stepOf(clock(), ttl)],
      });
      levels.clock = clock;
      return levels;
    });
    // A loaded copy of a subclass that has its own clock would lose every key by `Date.now`.
    const levels = this.state as Levels;
    if (levels.clock === systemClock && typeof options?.now === "function")
      levels.clock = options.now;
  }

  protected static override variant(): LocalVariant {
    return EXPIRING;
  }

  /** For how many milliseconds a key is found after its last `add`, at the least. */
  get ttl(): number {
    return this.state.parameters[TTL];
  }

  /** The number of slots for keys, which is higher while the filter is past its capacity. */
  override get bits(): number {
    return this.sum(({ table }) => totalCells(table));
  }

  /** How many parts the slots are split into. */
  override get segments(): number {
    return this.sum(({ table }) => table.segments);
  }

  /** The length that `toBytes()` would have. It rises past capacity, and falls as keys expire. */
  override get byteLength(): number {
    const { tables, parameters } = this.caughtUp();
    return storedLength(tables, parameters.length);
  }

  /** About how many distinct keys are live. */
  estimatedCount(): number {
    return this.sum((level) => level.entries);
  }

  /** The false-positive rate with the keys that are live now. */
  currentErrorRate(): number {
    return Math.min(
      1,
      this.sum(({ table, entries }) => bucketRate(table, entries, TAG_BITS)),
    );
  }

  /** The share of slots in use, from 0 to 1. A large filter reaches 0.94 at capacity. */
  fillRatio(): number {
    return this.estimatedCount() / this.bits;
  }

  /** Removes every key, and starts again from the time that the clock shows now. */
  clear(): void {
    if (!isBeingAdopted(this.bloomkitSeal)) (this.state as Levels).clear();
  }

  /**
   * The whole filter as new bytes, for `fromBytes` to open. Its keys go on ageing while it is stored.
   *
   * @throws `RangeError` for a filter of over 4 GiB, which needs `toStream()` or `saveFile()`.
   */
  override toBytes(): Bytes {
    this.caughtUp();
    return super.toBytes();
  }

  /**
   * The bytes of `toBytes()` as a web stream, for a filter of any size. You may go on adding keys while
   * it is read. Any of those that it has count as added at the time of this call.
   */
  override toStream(): ReadableStream<Uint8Array> {
    this.caughtUp();
    return super.toStream();
  }

  /** Whether `other` is an expiring filter with the same options, whose keys expire at the same times. */
  override equals(other: StoredFilter): boolean {
    const [ours, theirs] = [this, other].map((filter) =>
      filter instanceof ExpiringFilter ? filter.caughtUp().parameters[STEP] : undefined,
    );
    return super.equals(other) && ours === theirs;
  }

  protected override streamedBlocks(header: Header<Table>): Generator<Uint8Array, void> {
    const { parameters } = this.state;
    return blocksBySegment(header, (copy, table) =>
      backdate(copy, table, header.parameters[STEP], parameters[STEP]),
    );
  }

  protected override traits(): string[] {
    return ["ttl", "bits", "segments", "byteLength"];
  }

  private caughtUp(): Levels {
    const levels = this.state as Levels;
    levels.tick();
    return levels;
  }

  private sum(of: (level: Level) => number): number {
    return this.caughtUp().all.reduce((total, level) => total + of(level), 0);
  }
}
