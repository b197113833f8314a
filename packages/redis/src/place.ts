import { setTimeout as sleep } from "node:timers/promises";
import type { Connection } from "./connection.js";
import { FilterLostError } from "./errors.js";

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

/** With pauses that grow by half a second, these last for a quarter of an hour. */
const MEND_TRIES = 60;

/** Clients give up on a command after a while, or at once. The pauses keep no process alive. */
async function keepTrying(work: () => Promise<void>): Promise<void> {
  for (let tries = 1; tries <= MEND_TRIES; tries++) {
    try {
      return await work();
    } catch (error) {
      if (error instanceof FilterLostError) return;
    }
    await sleep(500 * tries, undefined, { ref: false });
  }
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
    void keepTrying(() => mend({ ...place, connection: place.connection.patient() }));
    throw error;
  }
}
