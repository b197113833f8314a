import { BATCH_KEYS } from "../../assembly/sizes.js";
import type { FilterFullError } from "../errors.js";
import { checkKeys } from "../keys/collection.js";
import type { Keys } from "../keys/key.js";
import { popcount } from "../storage/words.js";
import { sweeper } from "./default-engine.js";
import type { Answers, Batch, Operable, Operation } from "./engine.js";
import { hashBatches } from "./hash-batches.js";

/** An operation's answer for each key. */
export function answerEach<Name extends string, T extends Answers>(
  filter: Operable<Name>,
  name: Name,
  keys: Keys,
  Type: new (length: number) => T,
): T {
  let out = new Type(checkKeys(keys) ?? 0);
  if (sweeper?.answer(filter, name, keys, out) !== undefined) return out;
  let length = 0;
  for (const batch of hashBatches(keys, filter)) {
    length = batch.first + batch.size;
    if (length > out.length) {
      const larger = new Type(2 * length);
      larger.set(out);
      out = larger;
    }
    try {
      filter.operations[name].ofBatch(batch, out, batch.first);
    } catch (error) {
      // The keys before a refused one are in, and a retry would not say again which were new.
      const refusal = error as FilterFullError;
      if (refusal?.index !== undefined) refusal.answers = out.slice(0, refusal.index) as Uint8Array;
      throw error;
    }
  }
  return length === out.length ? out : (out.slice(0, length) as T);
}

const tallyWords = /* @__PURE__ */ new Int32Array(BATCH_KEYS / 4);
const tally = /* @__PURE__ */ (() => new Uint8Array(tallyWords.buffer))();

/** How many keys get the answer 1 and not 0, in constant memory. */
export function countAnswers<Name extends string>(
  filter: Operable<Name>,
  name: Name,
  keys: Keys,
): number {
  const swept = sweeper?.answer(filter, name, keys);
  if (swept !== undefined) return swept;
  let count = 0;
  for (const batch of hashBatches(keys, filter)) {
    filter.operations[name].ofBatch(batch, tally, 0);
    tally.fill(0, batch.size, batch.size + 3);
    for (let i = 0; 4 * i < batch.size; i++) count += popcount(tallyWords[i]);
  }
  return count;
}

/** Some of a batch's keys, to be put to an operation by themselves. */
export class BatchPart {
  private readonly places = new Int32Array(BATCH_KEYS);
  private readonly answers = new Uint16Array(BATCH_KEYS);
  private readonly batch: Batch = { digests: new Int32Array(4 * BATCH_KEYS), size: 0, first: 0 };

  /** Takes the key whose hash is number `place` of `digests`. */
  take(digests: Int32Array, place: number): void {
    const { batch } = this;
    for (let word = 0; word < 4; word++) {
      batch.digests[4 * batch.size + word] = digests[4 * place + word];
    }
    this.places[batch.size++] = place;
  }

  /** Answers for each key taken, at its own place from `out[at]` on, and lets go of them all. */
  ask(operation: Operation, out: Answers, at: number): void {
    const { batch, places, answers } = this;
    if (batch.size === 0) return;
    operation.ofBatch(batch, answers, 0);
    for (let i = 0; i < batch.size; i++) out[at + places[i]] = answers[i];
    batch.size = 0;
  }
}
