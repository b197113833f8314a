/** No filter has the name that was to be opened. */
export class FilterNotFoundError extends Error {
  override readonly name = "FilterNotFoundError";
  readonly code = "ERR_FILTER_NOT_FOUND";

  constructor(filter: string) {
    super(`there is no filter called ${JSON.stringify(filter)} in this Redis`);
  }
}

/** Redis no longer has all of a filter, so "absent" could be wrong. Drop it and build it again. */
export class FilterLostError extends Error {
  override readonly name = "FilterLostError";
  readonly code = "ERR_FILTER_LOST";

  constructor(filter: string, part: string) {
    super(
      `${part} of the filter ${JSON.stringify(filter)} is missing from Redis: it was evicted, expired, flushed or deleted`,
    );
  }
}

/** A call got no answer. A write was applied to each key once or not at all, never twice. */
export class ConnectionLostError extends Error {
  override readonly name = "ConnectionLostError";
  readonly code = "ERR_REDIS_CONNECTION_LOST";
}
