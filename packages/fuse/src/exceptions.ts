import type { DistinctKeys, Pausable } from "@bloomkit/builds";
import { KEY_WORDS, KeySet } from "@bloomkit/builds";
import { viewOf } from "@bloomkit/core/internal/format";
import { bytesAt, reduce, type Table, tableOver } from "@bloomkit/core/internal/storage";
import { matches } from "./form.js";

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
