import { BATCH_KEYS } from "../../assembly/sizes.js";
import type { Batch, Hasher } from "../engine/engine.js";
import { atIndex } from "../errors.js";
import { viewOf } from "../guards.js";
import { hashKey } from "../hash/hash-key.js";
import { murmur } from "../hash/murmur.js";
import { checkedKeys, isPacked, joinStrings, packedKeyAt, sizeOf } from "../keys/collection.js";
import { type Hashing, isCount, type Key, type Keys, type PackedKeys } from "../keys/key.js";
import { OVERREAD } from "../keys/scratch.js";
import { encodeInto, MAX_UNIT_BYTES } from "../keys/utf8.js";

/** Kept between calls. A nested or concurrent call finds it taken and makes its own. */
let spareDigests: Int32Array | undefined;

/**
 * Hashes any collection of keys, a batch at a time. A batch is valid until the next is asked for.
 * On a bad key it yields the keys before that one, then throws with the bad key's index. The keys
 * are numbered from `first`.
 */
export function* hashBatches(given: Keys, hasher: Hasher, first = 0): Generator<Batch, void> {
  const keys = checkedKeys(given);
  const total = sizeOf(keys);
  hasher.cells?.expect?.(total ?? 0);
  const batch = { digests: spareDigests ?? new Int32Array(4 * BATCH_KEYS), size: 0, first };
  spareDigests = undefined;
  try {
    if (total === undefined) {
      yield* hashIterable(keys as Iterable<Key>, hasher, batch);
      return;
    }
    for (let from = 0; from < total; from += BATCH_KEYS) {
      const count = Math.min(BATCH_KEYS, total - from);
      if (isPacked(keys)) hashPacked(keys, from, count, hasher, batch);
      else hashArray((keys as Key[]).slice(from, from + count), hasher, batch);
      yield batch;
      advance(batch);
    }
  } catch (error) {
    yield batch;
    throw error;
  } finally {
    spareDigests = batch.digests;
  }
}

/** Hashes that were kept, as batches again. Each is a view of them. */
export function* batchesIn(hashes: Int32Array): Generator<Batch, void> {
  for (let at = 0; at < hashes.length; at += 4 * BATCH_KEYS) {
    const digests = hashes.subarray(at, at + 4 * BATCH_KEYS);
    yield { digests, size: digests.length >> 2, first: 0 };
  }
}

function advance(batch: Batch): void {
  batch.first += batch.size;
  batch.size = 0;
}

function* hashIterable(keys: Iterable<Key>, hasher: Hasher, batch: Batch): Generator<Batch, void> {
  let waiting: Key[] = [];
  const hashWaiting = (): void => {
    const run = waiting;
    waiting = [];
    hashArray(run, hasher, batch);
  };
  try {
    for (const key of keys) {
      if (typeof key === "string" || isCount(key)) {
        waiting.push(key);
      } else {
        // This key cannot wait: it may be a bad one, or a buffer that the iterator will reuse.
        if (waiting.length > 0) hashWaiting();
        hashNext(key, hasher.hashing, batch);
      }
      if (batch.size + waiting.length === BATCH_KEYS) {
        hashWaiting();
        yield batch;
        advance(batch);
      }
    }
  } finally {
    hashWaiting();
  }
  yield batch;
}

function hashNext(key: Key, hashing: Hashing, batch: Batch): void {
  try {
    hashKey(key, hashing, batch.digests, batch.size);
  } catch (error) {
    throw atIndex(error, batch.first + batch.size);
  }
  batch.size++;
}

/** Appends the hashes of `count` keys, from number `from` on, to the batch. */
function hashPacked(
  keys: PackedKeys,
  from: number,
  count: number,
  { hashing, engine }: Hasher,
  batch: Batch,
): void {
  if (engine?.hashPacked(keys, from, count, hashing, batch)) return;
  const { bytes, starts, ends } = keys;
  const view = viewOf(bytes);
  const limit = hashing.normalize === "none" ? bytes.length - OVERREAD : -1;
  const run = { starts, ends, from: from - batch.size, count: batch.size + count, limit };
  while (batch.size < run.count) {
    const i = run.from + batch.size;
    if (starts[i] <= ends[i] && ends[i] <= limit) {
      batch.size = murmur(view, starts[i], ends[i], hashing.seed, batch.digests, batch.size, run);
    } else {
      hashNext(packedKeyAt(keys, i, batch.first + batch.size), hashing, batch);
    }
  }
}

function hashArray(keys: readonly Key[], hasher: Hasher, batch: Batch): void {
  const { hashing, engine } = hasher;
  if (engine?.hashArray(keys, hashing, batch)) return;
  const packed = hashing.normalize === "none" ? packAscii(keys) : undefined;
  if (packed) hashPacked(packed, 0, keys.length, hasher, batch);
  else for (const key of keys) hashNext(key, hashing, batch);
}

const MAX_JOINED_UNITS = 65_536;
let joined: PackedKeys | undefined;

/** ASCII strings, packed with one `encodeInto` and valid until the next call. None for other keys. */
function packAscii(keys: readonly Key[]): PackedKeys | undefined {
  // A look at the first key spares most lists of other text a wasted join.
  if (typeof keys[0] !== "string" || /[^ -~]/.test(keys[0])) return undefined;
  joined ??= {
    bytes: new Uint8Array(MAX_UNIT_BYTES * MAX_JOINED_UNITS),
    starts: new Uint32Array(BATCH_KEYS),
    ends: new Uint32Array(BATCH_KEYS),
  };
  const text = joinStrings(keys, joined, MAX_JOINED_UNITS);
  return text !== undefined && encodeInto(text, joined.bytes) === text.length ? joined : undefined;
}
