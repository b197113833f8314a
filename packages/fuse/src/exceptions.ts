import type { Keys } from "@bloomkit/core";
import { atIndex } from "@bloomkit/core/internal/checks";
import { type Hasher, hashBatches } from "@bloomkit/core/internal/engine";
import { checkKeys, refuseStream } from "@bloomkit/core/internal/keys";
import { segmentDraw, type Table } from "@bloomkit/core/internal/storage";
import { KEY_WORDS, KeySet, type Pausable } from "./key-set.js";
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
  refuseStream(except, "except", ": read it into an array or PackedKeys first");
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
      for (let i = 0, at = 0; i < size; i++, at += 4) {
        const s = segmentDraw(digests[at + 3]);
        if (!matches(table, s, digests[at], digests[at + 1])) continue;
        if (length === found.length) {
          const full = found;
          found = new Int32Array(2 * length);
          found.set(full);
        }
        found.set(
          [s, digests[at], digests[at + 1], (first + i) / HALF, (first + i) % HALF],
          length,
        );
        length += FOUND_WORDS;
      }
      yield;
    }
  } catch (error) {
    throw inExcept(error);
  }
  return found.subarray(0, length);
}

export function refuseMember(index: number): void {
  throw atIndex(new RangeError("except names a key that is also one of the filter's own"), index);
}

/** The exceptions that a table of the members lets through. Those that are members go to `onMember`. */
export function* namedThatMatch(
  table: Table,
  except: Keys,
  hasher: Hasher,
  members: KeySet,
  onMember: (index: number) => void,
): Pausable<KeySet> {
  const found = yield* thatMatch(table, except, hasher);
  const areMembers = yield* members.hasEach(found, FOUND_WORDS);
  const named = new KeySet();
  for (let at = 0; at < found.length; at += FOUND_WORDS) {
    if (!areMembers[at / FOUND_WORDS]) named.add(found[at], found[at + 1], found[at + 2]);
    else onMember(HALF * found[at + KEY_WORDS] + found[at + KEY_WORDS + 1]);
  }
  yield* named.close();
  return named;
}
