import type { DistinctKeys, Pausable } from "@bloomkit/builds";
import type { Key, Keys } from "@bloomkit/core";
import { atIndex } from "@bloomkit/core/internal/checks";
import { type Hasher, hashBatches } from "@bloomkit/core/internal/engine";
import { viewOf } from "@bloomkit/core/internal/format";
import { checkKeys, refuseStream } from "@bloomkit/core/internal/keys";
import {
  bytesAt,
  reduce,
  segmentDraw,
  type Table,
  tableOver,
} from "@bloomkit/core/internal/storage";
import { matches } from "./form.js";
import { KEY_WORDS, KeySet } from "./key-set.js";

/** Iterators that a build has read. Another would find them empty, and let all their keys match. */
const usedUp = /* @__PURE__ */ new WeakSet<object>();

function readOnce(except: Keys): Keys {
  if (checkKeys(except) !== undefined) return except;
  const iterator = (except as Iterable<Key>)[Symbol.iterator]();
  if (usedUp.has(iterator)) {
    throw new TypeError(
      "except is an iterator that another build has used up: give an array or a Set",
    );
  }
  usedUp.add(iterator);
  return { [Symbol.iterator]: () => iterator };
}

/** Says which of the two collections an error is about. */
function inExcept(error: unknown): unknown {
  const isOurs = error instanceof Error && ("index" in error || /^keys must/.test(error.message));
  return isOurs ? Object.assign(error, { message: `except: ${error.message}` }) : error;
}

/** The words of each exception, in their order. They are read at once, as the caller may change them later. */
export function hashExceptions(except: Keys, hasher: Hasher): Int32Array {
  refuseStream(except, "except", ": read it into an array or PackedKeys first");
  let words = new Int32Array(0);
  let length = 0;
  try {
    words = new Int32Array(KEY_WORDS * (checkKeys(except) ?? 0));
    for (const { digests, size } of hashBatches(readOnce(except), hasher)) {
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
  } catch (error) {
    throw inExcept(error);
  }
  return words.subarray(0, length);
}

export function refuseMember(index: number): void {
  throw atIndex(new RangeError("except names a key that is also one of the filter's own"), index);
}

/** The exceptions that a table of the members lets through. Those that are members go to `onMember`. */
export function* namedThatMatch(
  table: Table,
  except: Int32Array,
  members: DistinctKeys,
  onMember: (index: number) => void,
): Pausable<KeySet> {
  // A segment at a time, as only one may be in memory.
  const segmentOf = (at: number): number => reduce(except[at], table.segments / 2 ** 32);
  // Each exception leads to the next of its segment, or to -1.
  const firsts = new Int32Array(table.segments).fill(-1);
  const nexts = new Int32Array(except.length / KEY_WORDS);
  for (let i = nexts.length - 1; i >= 0; i--) {
    const segment = segmentOf(KEY_WORDS * i);
    nexts[i] = firsts[segment];
    firsts[segment] = i;
  }
  const matching: number[] = [];
  for (const [segment, first] of firsts.entries()) {
    const inHand = tableOver(table, table.index, [viewOf(bytesAt(table, segment))]);
    for (let i = first; i >= 0; i = nexts[i]) {
      const at = KEY_WORDS * i;
      if (matches(inHand, except[at], except[at + 1], except[at + 2])) matching.push(at);
    }
    yield;
  }
  matching.sort((a, b) => a - b);
  const shared = yield* members.thatItHas(except, matching);
  const named = new KeySet();
  for (const at of matching) {
    if (shared.has(at)) onMember(at / KEY_WORDS);
    else named.add(except[at], except[at + 1], except[at + 2]);
  }
  yield* named.close();
  return named;
}
