/**
 * What a reader met in place of a sound filter.
 *
 * - `"not-a-filter"`: the bytes are something else altogether.
 * - `"wrong-variant"`: they are a filter of another class, which the message names.
 * - `"newer-version"`: they need a later release of bloomkit.
 * - `"truncated"`: they end too soon.
 * - `"damaged"`: a checksum or a number in them is wrong, or more bytes follow the filter.
 */
export type FormatFault =
  "not-a-filter" | "wrong-variant" | "newer-version" | "truncated" | "damaged";

/** Stored bytes could not be opened as a filter. `reason` says why. */
export class FilterFormatError extends Error {
  override readonly name = "FilterFormatError";
  /** Test this in place of `instanceof` if your program may hold two copies of the package. */
  readonly code = "ERR_FILTER_FORMAT";
  /** The kind of fault, for a program to act on. The message has the details. */
  readonly reason: FormatFault;

  /** Makes the error for a fault of the kind `reason`. */
  constructor(reason: FormatFault, message: string) {
    super(message);
    this.reason = reason;
  }
}

/** Two filters cannot be combined, because they would put the same key in different places. */
export class IncompatibleFilterError extends Error {
  override readonly name = "IncompatibleFilterError";
  /** Test this in place of `instanceof` if your program may hold two copies of the package. */
  readonly code = "ERR_FILTER_INCOMPATIBLE";
  /** The first property in which the filters differ, such as `"seed"` or `"bits"`. */
  readonly field: string;

  /** Makes the error for two filters whose `field` is `ours` in one and `theirs` in the other. */
  constructor(field: string, ours: unknown, theirs: unknown) {
    super(`filters differ in ${field}: ${ours} and ${theirs}`);
    this.field = field;
  }
}

/** A filter has no room for another key. It still holds every key that it took before. */
export class FilterFullError extends Error {
  override readonly name = "FilterFullError";
  /** Test this in place of `instanceof` if your program may hold two copies of the package. */
  readonly code = "ERR_FILTER_FULL";
  /** In a batch, the place of the first key that was refused. */
  declare index?: number;
  /**
   * From `addEach`, the answers that the batch got, from its first key on: 1 for each key that was added
   * and was certainly new. Act on them, as those keys will not be called new again.
   */
  declare answers?: Uint8Array;
  /** From `addEach` in Redis, where later keys may find room: the places in `answers` of keys that were not added. */
  declare refused?: number[];
  /** From `addEach` in Redis: the places in `answers` of keys whose reply was lost, and which may have been added. */
  declare inDoubt?: number[];
}

/** Marks an error with the place in a batch of the key that caused it. */
export function atIndex(error: unknown, index: number): Error {
  const { message } = error as Error;
  return Object.assign(error as Error, { index, message: `${message} (at index ${index})` });
}
