import { atIndex } from "../errors.js";
import { refusal, viewOf } from "../guards.js";
import { checkKeys, isPacked } from "../keys/collection.js";
import { encoder, type Hashing, type Key, type Keys, type PackedKeys } from "../keys/key.js";
import { MAX_SCRATCH_BYTES, scratch } from "../keys/scratch.js";
import { accelerator } from "./accelerator.js";
import { hashKey } from "./hash-key.js";
import { murmur, OVERREAD } from "./murmur.js";

export const BATCH_KEYS = 256;

/** The hashes of a run of keys. Hashing many before probing any lets their cache misses overlap. */
export interface Batch {
  /** Four words for each key. */
  readonly digests: Int32Array;
  size: number;
  /** The index of the batch's first key in its collection. */
  first: number;
}

/** Kept between calls. A nested or concurrent call finds it taken and makes its own. */
let spareDigests: Int32Array | undefined;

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
  const total = checkKeys(keys);
  const digests = spareDigests ?? new Int32Array(4 * BATCH_KEYS);
  const batch = { digests, size: 0, first: 0 };
  spareDigests = undefined;
  try {
    if (total === undefined) {
      // Each key is hashed as it arrives, because an iterator may reuse one buffer for them all.
      for (const key of keys as Iterable<Key>) {
        hashNext(key, hashing, batch);
        if (batch.size === BATCH_KEYS) {
          yield batch;
          batch.first += BATCH_KEYS;
          batch.size = 0;
        }
      }
      yield batch;
    } else {
      for (; batch.first < total; batch.first += BATCH_KEYS, batch.size = 0) {
        const count = Math.min(BATCH_KEYS, total - batch.first);
        if (isPacked(keys)) hashPacked(keys, batch.first, count, hashing, batch);
        else hashArray((keys as Key[]).slice(batch.first, batch.first + count), hashing, batch);
        yield batch;
      }
    }
  } catch (error) {
    yield batch;
    throw error;
  } finally {
    spareDigests = digests;
  }
}

function hashNext(key: Key, hashing: Hashing, batch: Batch): void {
  try {
    hashKey(key, hashing, batch.digests, batch.size);
  } catch (error) {
    throw atIndex(error, batch.first + batch.size);
  }
  batch.size++;
}

function hashPacked(
  keys: PackedKeys,
  from: number,
  count: number,
  hashing: Hashing,
  batch: Batch,
): void {
  const { bytes, starts, ends } = keys;
  if (accelerator.hash?.(keys, from, count, hashing, batch)) return;
  const view = viewOf(bytes);
  const run = { starts, ends, from, count, limit: bytes.length - OVERREAD };
  while (batch.size < count) {
    const start = starts[from + batch.size];
    const end = ends[from + batch.size];
    if (start > end || end > bytes.length) {
      const error = refusal("end", `from ${start} to ${bytes.length}`, end, "number");
      throw atIndex(error, batch.first + batch.size);
    }
    if (hashing.normalize === "none" && end <= run.limit) {
      batch.size = murmur(view, start, end, hashing.seed, batch.digests, batch.size, run);
    } else {
      hashNext(bytes.subarray(start, end), hashing, batch);
    }
  }
}

function hashArray(keys: readonly Key[], hashing: Hashing, batch: Batch): void {
  if (hashing.normalize === "none" && joinAscii(keys))
    hashPacked(joined, 0, keys.length, hashing, batch);
  else for (const key of keys) hashNext(key, hashing, batch);
}

/** Packs ASCII strings into `joined` with one `encodeInto`. False for any other keys. */
function joinAscii(keys: readonly Key[]): boolean {
  const { starts, ends } = joined;
  let length = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== "string") return false;
    starts[i] = length;
    length += key.length;
    ends[i] = length;
  }
  // A look at the first key spares most lists of other text a wasted join.
  if (length > MAX_SCRATCH_BYTES || /[^ -~]/.test(keys[0] as string)) return false;
  return encoder.encodeInto(keys.join(""), scratch).written === length;
}
