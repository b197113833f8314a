import { addUntilRefused, REFUSED } from "@bloomkit/buckets";
import type { Key } from "@bloomkit/core";
import { atIndex } from "@bloomkit/core/internal/checks";
import type { Answers, Batch, DigestOperation, Operation } from "@bloomkit/core/internal/engine";
import { digestOf, type Hashing } from "@bloomkit/core/internal/keys";
import type { TimedTable } from "./timed-table.js";

// These answer as of the present time. Within its capacity a filter has just its main table.

/** What the operations need of an expiring filter. */
export interface TimedTables {
  readonly hashing: Hashing;
  readonly main: TimedTable;
  /** The main table, and then those for overflow. */
  readonly all: readonly TimedTable[];
  tick(): boolean;
  grow(): TimedTable;
}

function isInAny(
  all: readonly TimedTable[],
  digests: Int32Array,
  at: number,
  from: number,
): number {
  for (let i = from; i < all.length; i++)
    if (all[i].cells.operations.has.ofDigest(digests, at) === 1) return 1;
  return 0;
}

/** An expiring filter's `has`. */
export class Asking implements DigestOperation {
  constructor(private readonly filter: TimedTables) {}

  ofKey(key: Key): number {
    const { filter } = this;
    if (filter.all.length > 1) {
      // The clock comes first, as it may use another filter, and so the space that the hash is in.
      filter.tick();
      return isInAny(filter.all, digestOf(key, filter.hashing), 0, 0);
    }
    // Time only takes keys away, so an absent key is spared the clock, which costs as much as the rest.
    const { has } = filter.main.cells.operations;
    if (has.ofKey(key) === 0) return 0;
    return filter.tick() ? has.ofKey(key) : 1;
  }

  ofDigest(digests: Int32Array, at: number): number {
    this.filter.tick();
    return isInAny(this.filter.all, digests, at, 0);
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    this.filter.tick();
    const { all } = this.filter;
    all[0].cells.operations.has.ofBatch(batch, out, at);
    if (all.length === 1) return;
    for (let i = 0; i < batch.size; i++) out[at + i] ||= isInAny(all, batch.digests, 4 * i, 1);
  }
}

/** An expiring filter's `add`. */
export class Adding implements Operation {
  constructor(private readonly filter: TimedTables) {}

  ofKey(key: Key): number {
    const { filter } = this;
    const { main } = filter;
    filter.tick();
    const answer = this.hasRoomFor(1) ? main.cells.operations.add.ofKey(key) : REFUSED;
    if (answer === REFUSED) return this.place(digestOf(key, filter.hashing), 0);
    main.entries += answer;
    return answer;
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    const { main } = this.filter;
    this.filter.tick();
    const quick = this.hasRoomFor(batch.size) ? addUntilRefused(main.cells, batch, out, at) : 0;
    let i = 0;
    for (; i < quick; i++) main.entries += out[at + i];
    try {
      for (; i < batch.size; i++) out[at + i] = this.place(batch.digests, 4 * i);
    } catch (error) {
      throw atIndex(error, batch.first + i);
    }
  }

  private hasRoomFor(keys: number): boolean {
    return this.filter.all.length === 1 && this.filter.main.room >= keys;
  }

  /**
   * Gives the key to the first table that will have it. So renewed keys drift back to the main table,
   * and the last ones empty. An entry left behind may be another key's too, and stays.
   */
  private place(digests: Int32Array, at: number): number {
    const { filter } = this;
    const isNew = 1 - isInAny(filter.all, digests, at, 0);
    for (let i = 0; ; i++) {
      const table = filter.all[i] ?? filter.grow();
      const { add, has, isCurrent } = table.cells.operations;
      // Any key may share an entry's fingerprint. If a full table let all that pass it renew entries,
      // a burst would keep expired keys alive. The last table meets only one new key once it is full.
      const isLast = i === filter.all.length - 1;
      if (table.room > 0 || (isLast && has.ofDigest(digests, at) === 1)) {
        const answer = add.ofDigest(digests, at);
        if (answer === REFUSED) continue;
        table.entries += answer;
        return isNew;
      }
      if (!isNew && isCurrent.ofDigest(digests, at) === 1) return 0;
    }
  }
}
