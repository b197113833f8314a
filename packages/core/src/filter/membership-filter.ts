import { answerEach, countAnswers } from "../hash/answers.js";
import type { Batch } from "../hash/batch.js";
import type { Key, Keys } from "../keys/key.js";
import { StoredFilter } from "./stored-filter.js";

/**
 * A filter that answers "is this key in the set?". Each variant writes its own `add` and `has`, so
 * that no call site on the single-key path is shared between classes.
 */
export abstract class MembershipFilter extends StoredFilter {
  /** Adds a key. True when it was certainly new. */
  abstract add(key: Key): boolean;

  /** False is certain; true is probable. */
  abstract has(key: Key): boolean;

  /** Writes what `add` would return for each key of the batch, as 1 or 0, from `out[at]` on. */
  protected abstract addBatch(batch: Batch, out: Uint8Array, at: number): void;

  protected abstract hasBatch(batch: Batch, out: Uint8Array, at: number): void;

  /**
   * Adds every key, and returns how many were certainly new. If one is refused, the keys before it
   * stay, and the error has its `index`.
   */
  addAll(keys: Keys): number {
    return countAnswers(keys, this.hashing, this.addBatch.bind(this));
  }

  /** Adds every key, and gives 1 where `add` would have returned true. */
  addEach(keys: Keys): Uint8Array {
    return answerEach(keys, this.hashing, Uint8Array, this.addBatch.bind(this));
  }

  /** Gives 1 where `has` would return true. */
  hasEach(keys: Keys): Uint8Array {
    return answerEach(keys, this.hashing, Uint8Array, this.hasBatch.bind(this));
  }
}
