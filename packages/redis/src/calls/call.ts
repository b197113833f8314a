import type { Key } from "@bloomkit/core";

export type Operation = "add" | "count" | "delete";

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
    readonly resolve: (answers: number[]) => void,
    readonly reject: (error: unknown) => void,
  ) {
    this.answers = keys.length === 1 ? [0] : new Array(keys.length).fill(0);
  }
}
