import type { Key, Keys } from "@bloomkit/core";
import { atIndex } from "@bloomkit/core/internal/checks";
import { type Hasher, hashBatches } from "@bloomkit/core/internal/engine";
import { checkKeys, refuseStream } from "@bloomkit/core/internal/keys";
import { segmentDraw } from "@bloomkit/core/internal/storage";
import { KEY_WORDS } from "./key-set.js";

// Keys that an option names beside a filter's own, such as `except`.

/** Iterators that a build has read. Another would find them empty, and let all their keys match. */
const usedUp = /* @__PURE__ */ new WeakSet<object>();

function readOnce(name: string, keys: Keys): Keys {
  if (checkKeys(keys) !== undefined) return keys;
  const iterator = (keys as Iterable<Key>)[Symbol.iterator]();
  if (usedUp.has(iterator)) {
    throw new TypeError(
      `${name} is an iterator that another build has used up: give an array or a Set`,
    );
  }
  usedUp.add(iterator);
  return { [Symbol.iterator]: () => iterator };
}

/** Has an error about keys say which collection they are in. */
export function saidOf(name: string, error: unknown): unknown {
  const isOurs = error instanceof Error && ("index" in error || /^keys must/.test(error.message));
  return isOurs ? Object.assign(error, { message: `${name}: ${error.message}` }) : error;
}

/** Reads the keys of the option `name` at once, as the caller may change them later. */
export function readAside<T>(name: string, keys: Keys, read: (keys: Keys) => T): T {
  refuseStream(keys, name, ": read it into an array or PackedKeys first");
  try {
    return read(readOnce(name, keys));
  } catch (error) {
    throw saidOf(name, error);
  }
}

/** The words of each key, in their order. */
export function wordsOfKeys(keys: Keys, hasher: Hasher): Int32Array {
  let words = new Int32Array(KEY_WORDS * (checkKeys(keys) ?? 0));
  let length = 0;
  for (const { digests, size } of hashBatches(keys, hasher)) {
    if (length + KEY_WORDS * size > words.length) {
      const full = words;
      words = new Int32Array(2 * (length + KEY_WORDS * size));
      words.set(full);
    }
    for (let at = 0; at < 4 * size; at += 4) {
      words[length++] = segmentDraw(digests[at + 3]);
      words[length++] = digests[at];
      words[length++] = digests[at + 1];
    }
  }
  return words.subarray(0, length);
}

export const hashExceptions = (except: Keys, hasher: Hasher): Int32Array =>
  readAside("except", except, (keys) => wordsOfKeys(keys, hasher));

export function refuseMember(index: number): void {
  throw atIndex(new RangeError("except names a key that is also one of the filter's own"), index);
}
