import { checkKeys } from "../keys/collection.js";
import type { Hashing, Keys } from "../keys/key.js";
import { BATCH_KEYS, type Batch, hashBatches } from "./batch.js";

/** Writes an answer for each key of a batch to `out`, starting at `at`. */
type Answer<T> = (batch: Batch, out: T, at: number) => void;

export function answerEach<T extends Uint8Array | Uint16Array>(
  keys: Keys,
  hashing: Hashing,
  Type: new (length: number) => T,
  answer: Answer<T>,
): T {
  let out = new Type(checkKeys(keys) ?? 0);
  let length = 0;
  for (const batch of hashBatches(keys, hashing)) {
    length = batch.first + batch.size;
    if (length > out.length) {
      const larger = new Type(2 * length);
      larger.set(out);
      out = larger;
    }
    answer(batch, out, batch.first);
  }
  return length === out.length ? out : (out.slice(0, length) as T);
}

const tally = /* @__PURE__ */ new Uint8Array(BATCH_KEYS);

/** How many keys get the answer 1, in constant memory. */
export function countAnswers(keys: Keys, hashing: Hashing, answer: Answer<Uint8Array>): number {
  let count = 0;
  for (const batch of hashBatches(keys, hashing)) {
    answer(batch, tally, 0);
    for (let i = 0; i < batch.size; i++) count += tally[i];
  }
  return count;
}
