import type { Key } from "@bloomkit/core";

export type Operation = "add" | "count" | "delete";

/** In place of an answer: the key certainly had no effect, or its reply was lost. */
export const NOT_DONE = -4;
export const IN_DOUBT = -5;

/** One operation on a key, or on a window of keys. */
export class Call {
  readonly answers: number[];
  /** Its place in the order of its handle's calls. */
  turn = 0;
  /** How many of its keys are still to be answered, or to fail. */
  unsettled = 0;
  /** The first error that any of them met. */
  failure: Error | undefined = undefined;

  /** There must be at least one key. */
  constructor(
    readonly operation: Operation,
    readonly keys: readonly Key[],
    readonly onEnd: (call: Call) => void,
  ) {
    this.answers = keys.length === 1 ? [NOT_DONE] : new Array(keys.length).fill(NOT_DONE);
  }

  /** An add that is made again on a filter's successor finds its own key there, and must still say that it was new. */
  record(place: number, answer: number): void {
    if (this.operation !== "add" || this.answers[place] !== 1) this.answers[place] = answer;
  }

  /** Ends it before any of it has been sent. */
  refuse(error: Error): void {
    this.failure = error;
    this.onEnd(this);
  }
}
