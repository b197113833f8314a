/** What a reader met in place of a sound filter. */
export type FormatFault =
  "not-a-filter" | "wrong-variant" | "newer-version" | "truncated" | "damaged";

/** Stored bytes could not be opened. */
export class FilterFormatError extends Error {
  override readonly name = "FilterFormatError";
  readonly code = "ERR_FILTER_FORMAT";

  constructor(
    readonly reason: FormatFault,
    message: string,
  ) {
    super(message);
  }
}

/** Two filters cannot be combined or compared, because `field` differs. */
export class IncompatibleFilterError extends Error {
  override readonly name = "IncompatibleFilterError";
  readonly code = "ERR_FILTER_INCOMPATIBLE";

  constructor(
    readonly field: string,
    ours: unknown,
    theirs: unknown,
  ) {
    super(`filters differ in ${field}: ${ours} and ${theirs}`);
  }
}

/** A filter cannot grow any further. It still holds every key that it took. */
export class FilterFullError extends Error {
  override readonly name = "FilterFullError";
  readonly code = "ERR_FILTER_FULL";
}

/** Marks an error with the place in a batch of the key that caused it. */
export function atIndex(error: unknown, index: number): Error {
  const { message } = error as Error;
  return Object.assign(error as Error, { index, message: `${message} (at index ${index})` });
}
