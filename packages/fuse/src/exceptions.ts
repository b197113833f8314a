import type { Keys } from "@bloomkit/core";
import {
  atIndex,
  checkKeys,
  type Hasher,
  hashBatches,
  isAsyncSource,
  segmentDraw,
  type Table,
} from "@bloomkit/core/internal";
import { binOf, KEY_WORDS, KeySet, type Pausable } from "./key-set.js";
import { matches } from "./rule.js";

/** A key's words, and then the two halves of its index among the exceptions. */
const FOUND_WORDS = KEY_WORDS + 2;
const HALF = 2 ** 30;

/** Says which of the two collections an error is about. */
function inExcept(error: unknown): unknown {
  const isOurs = error instanceof Error && ("index" in error || /^keys must/.test(error.message));
  return isOurs ? Object.assign(error, { message: `except: ${error.message}` }) : error;
}

export function checkExcept(except: Keys): void {
  if (isAsyncSource(except)) {
    throw new TypeError(
      "except must be at hand, got a stream or async iterable: read it into an array or PackedKeys first",
    );
  }
  try {
    checkKeys(except);
  } catch (error) {
    throw inExcept(error);
  }
}

/** The exceptions that a table lets through, in their order, each as `FOUND_WORDS` words. */
function* thatMatch(table: Table, except: Keys, hasher: Hasher): Pausable<Int32Array> {
  let found = new Int32Array(64 * FOUND_WORDS);
  let length = 0;
  try {
    for (const { digests, size, first } of hashBatches(except, hasher)) {
      for (let i = 0, w = 0; i < size; i++, w += 4) {
        const s = segmentDraw(digests[w + 3]);
        if (!matches(table, s, digests[w], digests[w + 1])) continue;
        if (length === found.length) {
          const full = found;
          found = new Int32Array(2 * length);
          found.set(full);
        }
        found.set([s, digests[w], digests[w + 1], (first + i) / HALF, (first + i) % HALF], length);
        length += FOUND_WORDS;
      }
      yield;
    }
  } catch (error) {
    throw inExcept(error);
  }
  return found.subarray(0, length);
}

/** The exceptions that a table of the members lets through. Throws if any is itself a member. */
export function* namedThatMatch(
  table: Table,
  except: Keys,
  hasher: Hasher,
  members: KeySet,
): Pausable<KeySet> {
  const found = yield* thatMatch(table, except, hasher);
  const named = new KeySet();
  for (let at = 0; at < found.length; at += FOUND_WORDS)
    named.add(found[at], found[at + 1], found[at + 2]);
  yield* named.close();

  let first = found.length;
  yield* members.forEachBinSharedWith(named, (bin, seen) => {
    for (let at = 0; at < first; at += FOUND_WORDS) {
      if (binOf(found[at]) === bin && seen.has(found, at)) first = at;
    }
  });
  if (first === found.length) return named;
  const error = new RangeError("except names a key that is also one of the filter's own");
  throw atIndex(error, HALF * found[first + KEY_WORDS] + found[first + KEY_WORDS + 1]);
}
