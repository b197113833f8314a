import { answerEach } from "../engine/answers.js";
import type { Key, Keys } from "../keys/key.js";
import { stateOf } from "./sealed.js";
import type { FilterState } from "./state.js";
import { StoredFilter } from "./stored-filter.js";

/** A filter that answers "is this key in the set?". */
export abstract class QueryFilter<
  State extends FilterState<"has"> = FilterState<"has">,
> extends StoredFilter<State> {
  /**
   * Asks whether a key is in the filter. False is certain. True is probable: a key that is not in it
   * gets that answer about as often as `errorRate` says.
   */
  has(key: Key): boolean {
    return stateOf(this).operations.has.ofKey(key) === 1;
  }

  /**
   * Asks about many keys, faster than a loop of `has`.
   *
   * @returns For each key in order, 1 if it is probably present and 0 if it is certainly absent.
   */
  hasEach(keys: Keys): Uint8Array {
    return answerEach(stateOf(this), "has", keys, Uint8Array);
  }
}
