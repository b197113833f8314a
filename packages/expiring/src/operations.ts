import type { Key } from "@bloomkit/core";
import {
  type Answers,
  addUntilRefused,
  atIndex,
  type Batch,
  digestOf,
  type Operation,
  REFUSED,
} from "@bloomkit/core/internal";
import type { Level } from "./level.js";
import type { Levels } from "./levels.js";

// These answer as of the present time. Within its capacity a filter has just its main table.

function isInAny(all: readonly Level[], h: Int32Array, w: number, from: number): number {
  for (let i = from; i < all.length; i++) if (all[i].has.ofDigest(h, w) === 1) return 1;
  return 0;
}

/** An expiring filter's `has`. */
export class Asking implements Operation {
  constructor(private readonly levels: Levels) {}

  ofKey(key: Key): number {
    const { levels } = this;
    if (levels.all.length > 1) return this.ofDigest(digestOf(key, levels.hashing), 0);
    // Time only takes keys away, so an absent key is spared the clock, which costs as much as the rest.
    const { has } = levels.main;
    if (has.ofKey(key) === 0) return 0;
    return levels.tick() ? has.ofKey(key) : 1;
  }

  ofDigest(h: Int32Array, w: number): number {
    this.levels.tick();
    return isInAny(this.levels.all, h, w, 0);
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    this.levels.tick();
    const { all } = this.levels;
    all[0].has.ofBatch(batch, out, at);
    if (all.length === 1) return;
    for (let i = 0; i < batch.size; i++) out[at + i] ||= isInAny(all, batch.digests, 4 * i, 1);
  }
}

/** An expiring filter's `add`. */
export class Adding implements Operation {
  constructor(private readonly levels: Levels) {}

  ofKey(key: Key): number {
    const { levels } = this;
    const { main } = levels;
    levels.tick();
    const answer = this.hasRoomFor(1) ? main.add.ofKey(key) : REFUSED;
    if (answer === REFUSED) return this.place(digestOf(key, levels.hashing), 0);
    main.entries += answer;
    return answer;
  }

  ofDigest(h: Int32Array, w: number): number {
    this.levels.tick();
    return this.place(h, w);
  }

  ofBatch(batch: Batch, out: Answers, at: number): void {
    const { main } = this.levels;
    this.levels.tick();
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
    return this.levels.all.length === 1 && this.levels.main.room >= keys;
  }

  /**
   * Gives the key to the first table that has its entry or has room. So renewed keys drift back to the
   * main table, and the last ones empty. An entry left behind may be another key's too, and stays.
   */
  private place(h: Int32Array, w: number): number {
    const { levels } = this;
    for (let i = 0; ; i++) {
      const level = levels.all[i] ?? levels.grow();
      const answer = (level.room > 0 ? level.add : level.renew).ofDigest(h, w);
      if (answer === REFUSED) continue;
      level.entries += answer;
      return answer && 1 - isInAny(levels.all, h, w, i + 1);
    }
  }
}
