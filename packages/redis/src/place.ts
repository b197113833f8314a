import type { Connection } from "./connection.js";

/** A filter's name, and the way to its Redis. */
export interface Place {
  readonly connection: Connection;
  readonly name: string;
}

/**
 * The key for one part of a filter. Braces in a name would pin every segment to one node of a
 * cluster, and `#` would let two names meet, so both are escaped.
 */
export function keyOf(name: string, part: string): string {
  return `${name.replace(/[%#{}]/g, encodeURIComponent)}#${part}`;
}

/**
 * Runs a change of several steps. One that fails may yet have begun in Redis, so `mend` then runs
 * unawaited, as soon as the client can reach Redis again.
 */
export async function mendedAfterFailure<T>(
  place: Place,
  change: () => Promise<T>,
  mend: (place: Place) => Promise<void>,
): Promise<T> {
  try {
    return await change();
  } catch (error) {
    mend({ ...place, connection: place.connection.patient() }).catch(() => {});
    throw error;
  }
}
