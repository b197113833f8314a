import type { Keys } from "@bloomkit/core";
import { refusal } from "@bloomkit/core/internal/checks";

/** Collections of keys that come one after another, such as `streamLines` gives. */
export type Batches = Iterable<Keys> | AsyncIterable<Keys>;

export function checkBatches(batches: Batches): void {
  const given = Object(batches);
  if (typeof batches === "object" && (Symbol.asyncIterator in given || Symbol.iterator in given))
    return;
  throw refusal("batches", "an iterable or async iterable of collections of keys", batches);
}

/** Batches that are at hand are read before this returns, as the caller may change them next. */
export async function eachBatch(batches: Batches, take: (keys: Keys) => void): Promise<void> {
  checkBatches(batches);
  if (Symbol.asyncIterator in batches) for await (const keys of batches) take(keys);
  else for (const keys of batches) take("then" in Object(keys) ? await keys : keys);
}
