import { FilterFullError } from "@bloomkit/core";

/** No filter has the name that was to be opened. */
export class FilterNotFoundError extends Error {
  override readonly name = "FilterNotFoundError";
  /** Test this in place of `instanceof` if your program may hold two copies of the package. */
  readonly code = "ERR_FILTER_NOT_FOUND";

  /** Makes the error for the name `filter`. */
  constructor(filter: string) {
    super(`there is no filter called ${JSON.stringify(filter)} in this Redis`);
  }
}

/** Redis no longer has all of a filter, so "absent" could be wrong. Drop it and build it again. */
export class FilterLostError extends Error {
  override readonly name = "FilterLostError";
  /** Test this in place of `instanceof` if your program may hold two copies of the package. */
  readonly code = "ERR_FILTER_LOST";

  /** Makes the error for the missing `part` of the filter called `filter`. */
  constructor(filter: string, part: string) {
    super(
      `${part} of the filter ${JSON.stringify(filter)} is missing from Redis: it was evicted, expired, flushed or deleted`,
    );
  }
}

/** A call got no answer. A write was applied to each key once or not at all, never twice. */
export class ConnectionLostError extends Error {
  override readonly name = "ConnectionLostError";
  /** Test this in place of `instanceof` if your program may hold two copies of the package. */
  readonly code = "ERR_REDIS_CONNECTION_LOST";
  /** From `addEach`, the answers that the batch got, from its first key on. Later keys were not sent. */
  declare answers?: Uint8Array;
  /** The places in `answers` of keys that were not added. */
  declare refused?: number[];
  /** The places in `answers` of keys whose reply was lost, and which may have been added. */
  declare inDoubt?: number[];
}

/** The client resent a write on a new connection, and Redis had applied it already. */
export class AnswerLostError extends ConnectionLostError {
  constructor() {
    super("the connection to Redis was lost: the write was applied once, but its answer is gone");
  }
}

/** A reply did not belong to its request, so whether a write was applied is unknown, as after a lost connection. */
export class WrongReplyError extends ConnectionLostError {
  constructor() {
    super(
      "the Redis client gave a command the reply of another, as node-redis 5 can after a reconnect: close this client, and use node-redis 6 or ioredis",
    );
  }
}

/**
 * Whether Redis itself refused a command, which then changed no cell. Its errors start with a code, before
 * which Redis 6.2 puts the place in a script.
 */
export const isRefusal = (error: Error): boolean =>
  /^(@user_script: ?\d+: -?)?[A-Z]{3,}[ :]/.test(error.message) && !("syscall" in error);

/** Whether Redis gave no answer at all, so that whatever waits behind the command would get none either. */
export function isOutage(error: Error): boolean {
  const isOurs = [AnswerLostError, FilterLostError, FilterFullError].some(
    (Type) => error instanceof Type,
  );
  return !isOurs && !isRefusal(error) && !(error instanceof RangeError);
}

/** Whether a write that failed in this way may have been applied. */
export const mayHaveRun = (error: Error): boolean =>
  error instanceof AnswerLostError || isOutage(error);

/**
 * Of two errors that one call met, the one to give. A call that found only segments missing is made again on the filter's
 * successor, which must not hide another failure.
 */
export const graverOf = (first: Error | undefined, second: Error): Error =>
  !first || (first instanceof FilterLostError && !(second instanceof FilterLostError))
    ? second
    : first;

/** Calls that fail together share one error, so what concerns only one of them goes on a copy. */
export function copyWith(error: Error, facts: object): Error {
  const copy = new Error(error.message, "cause" in error ? { cause: error.cause } : undefined);
  Object.setPrototypeOf(copy, Object.getPrototypeOf(error));
  return Object.assign(copy, error, { stack: error.stack }, facts);
}

/** A server's refusal for lack of memory as a `FilterFullError` that says its `purpose`. Any other error stays as it is. */
export function withoutMemory(cause: unknown, purpose: string): unknown {
  const { message } = cause as Error;
  if (!/\bOOM\b|exceeds maximum allowed size/.test(message)) return cause;
  return new FilterFullError(`Redis has no memory ${purpose}: ${message}`, { cause });
}
