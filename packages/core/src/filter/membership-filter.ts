import { answerEach, countAnswers } from "../engine/answers.js";
import type { Key, Keys } from "../keys/key.js";
import { QueryFilter } from "./query-filter.js";
import { stateOf } from "./sealed.js";
import type { FilterState } from "./state.js";

export type Membership = "add" | "has";

/** A filter that takes keys after it is made. */
export abstract class MembershipFilter<
  State extends FilterState<Membership> = FilterState<Membership>,
> extends QueryFilter<State> {
  /**
   * Adds a key.
   *
   * @returns True if the key was certainly new, and false if it was probably there already.
   */
  add(key: Key): boolean {
    return stateOf(this).operations.add.ofKey(key) === 1;
  }

  /**
   * Adds many keys, faster than a loop of `add`. If one is refused, the keys before it stay, and the
   * error has its `index`.
   *
   * @returns How many of them were certainly new.
   */
  addAll(keys: Keys): number {
    return countAnswers(stateOf(this), "add", keys);
  }

  /**
   * Adds many keys, as `addAll` does, and says which were new.
   *
   * @returns For each key in order, 1 if it was certainly new and 0 if it was probably there already.
   */
  addEach(keys: Keys): Uint8Array {
    return answerEach(stateOf(this), "add", keys, Uint8Array);
  }
}
