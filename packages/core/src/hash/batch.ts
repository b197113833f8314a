import { atIndex } from "../errors.js";
import { viewOf } from "../guards.js";
import { checkKeys, isPacked } from "../keys/collection.js";
import { encoder, type Hashing, type Key, type Keys, type PackedKeys } from "../keys/key.js";
import { MAX_SCRATCH_BYTES, scratch } from "../keys/scratch.js";
import { hashKey, hashRange } from "./hash-key.js";
import { murmurPacked } from "./murmur.js";

export const BATCH_KEYS = 256;

/** The hashes of a run of keys. Hashing many before probing any lets their cache misses overlap. */
export class Batch {
  /** Four words for each key. */
  readonly digests: Int32Array = new Int32Array(4 * BATCH_KEYS);
  size = 0;
  /** The index of the batch's first key in its collection. */
  first = 0;
  /** Whether joining the next run of strings is worth a try. */
  joins = true;
}

/** Kept between calls. A nested or concurrent call finds it taken and makes its own. */
let spare: Batch | undefined;

const joined: PackedKeys = {
  bytes: scratch,
  starts: /* @__PURE__ */ new Uint32Array(BATCH_KEYS),
  ends: /* @__PURE__ */ new Uint32Array(BATCH_KEYS),
};

/**
 * Hashes any collection of keys, a batch at a time. A batch is valid until the next is asked for.
 * On a bad key it yields the keys before that one, then throws with the bad key's index.
 */
export function* hashBatches(keys: Keys, hashing: Hashing): Generator<Batch, void> {
  const total = checkKeys(keys) ?? 0;
  const batch = spare ?? new Batch();
  spare = undefined;
  batch.first = batch.size = 0;
  batch.joins = true;
  try {
    if (isPacked(keys) || Array.isArray(keys)) {
      while (batch.first < total) {
        const count = Math.min(BATCH_KEYS, total - batch.first);
        try {
          if (isPacked(keys)) hashPacked(keys, batch.first, count, hashing, batch);
          else hashArray(keys as Key[], count, hashing, batch);
        } catch (error) {
          throw atIndex(error, batch.first + batch.size);
        }
        yield batch;
        batch.first += count;
        batch.size = 0;
      }
    } else {
      // Each key is hashed as it arrives, because an iterator may reuse one buffer for them all.
      for (const key of keys) {
        try {
          hashKey(key, hashing, batch.digests, 4 * batch.size);
        } catch (error) {
          throw atIndex(error, batch.first + batch.size);
        }
        if (++batch.size < BATCH_KEYS) continue;
        yield batch;
        batch.first += BATCH_KEYS;
        batch.size = 0;
      }
      yield batch;
    }
  } catch (error) {
    yield batch;
    throw error;
  } finally {
    spare = batch;
  }
}

function hashPacked(
  keys: PackedKeys,
  from: number,
  count: number,
  hashing: Hashing,
  batch: Batch,
): void {
  const { bytes, starts, ends } = keys;
  const { digests } = batch;
  const view = viewOf(bytes);
  for (; batch.size < count; batch.size++) {
    if (hashing.normalize === "none") {
      batch.size = murmurPacked(view, keys, from, batch.size, count, hashing.seed, digests);
      if (batch.size === count) return;
    }
    const start = starts[from + batch.size];
    const end = ends[from + batch.size];
    if (start > end || end > bytes.length) {
      throw new RangeError(`a packed key runs from ${start} to ${end}, in ${bytes.length} bytes`);
    }
    hashRange(bytes, start, end, hashing, digests, 4 * batch.size);
  }
}

function hashArray(keys: readonly Key[], count: number, hashing: Hashing, batch: Batch): void {
  const { first, digests } = batch;
  if (batch.joins && hashing.normalize === "none") {
    batch.joins = joinAscii(keys, first, count);
    if (batch.joins) {
      hashPacked(joined, 0, count, hashing, batch);
      return;
    }
  }
  for (; batch.size < count; batch.size++) {
    hashKey(keys[first + batch.size], hashing, digests, 4 * batch.size);
  }
  // One odd key should not cost the rest their speed, nor should a list of them waste every join.
  batch.joins = first % (16 * BATCH_KEYS) === 0;
}

/** Packs ASCII strings into `joined` with one `encodeInto`. False for any other run of keys. */
function joinAscii(keys: readonly Key[], from: number, count: number): boolean {
  const { starts, ends } = joined;
  let length = 0;
  for (let i = 0; i < count; i++) {
    const key = keys[from + i];
    if (typeof key !== "string") return false;
    starts[i] = length;
    length += key.length;
    ends[i] = length;
  }
  if (length > MAX_SCRATCH_BYTES) return false;
  const text = keys.slice(from, from + count).join("");
  return encoder.encodeInto(text, scratch).written === length;
}

type Answers = Uint8Array | Uint16Array;

/** One answer for each key. `answer` writes a batch's answers to `out`, starting at `at`. */
export function answerEach<T extends Answers>(
  keys: Keys,
  hashing: Hashing,
  Type: new (length: number) => T,
  answer: (batch: Batch, out: T, at: number) => void,
): T {
  let out = new Type(checkKeys(keys) ?? BATCH_KEYS);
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
export function countAnswers(
  keys: Keys,
  hashing: Hashing,
  answer: (batch: Batch, out: Uint8Array, at: number) => void,
): number {
  let count = 0;
  for (const batch of hashBatches(keys, hashing)) {
    answer(batch, tally, 0);
    count += sum(tally, batch.size);
  }
  return count;
}

function sum(answers: Uint8Array, count: number): number {
  let total = 0;
  for (let i = 0; i < count; i++) total += answers[i];
  return total;
}
