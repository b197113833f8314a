import { answerEach } from "../engine/answers.js";
import type { Key, Keys } from "../keys/key.js";
import { StoredFilter } from "./stored-filter.js";

/** A filter that answers "is this key in the set?". `Own` names its further operations. */
export abstract class QueryFilter<Own extends string = never> extends StoredFilter<"has" | Own> {
  /**
   * Asks whether a key is in the filter. False is certain. True is probable: a key that is not in it
   * gets that answer about as often as `errorRate` says.
   */
  has(key: Key): boolean {
    return this.state.operations.has.ofKey(key) === 1;
  }

  /**
   * Asks about many keys, faster than a loop of `has`.
   *
   * @returns For each key in order, 1 if it is probably present and 0 if it is certainly absent.
   */
  hasEach(keys: Keys): Uint8Array {
    return answerEach(keys, this.state, Uint8Array, this.state.operations.has);
  }
}
