import type { PackedKeys } from "@bloomkit/core";
import { type KeyList, lengthOf, type Rows } from "@bloomkit/lists/internal";

/** Rows, with an answer for each of their keys. */
export type Answered = AsyncIterable<[Rows, Uint8Array]>;

/** What a key costs while it waits, beside its text: its offsets, its hash and its answer. */
const WAITING_BYTES_A_KEY = 48;

/** The memory that rows take while they wait for their answers. */
export const bytesOf = ({ text, keys }: Rows): number =>
  // A string costs the collector as much again as its own size.
  text.length + lengthOf(keys) * (WAITING_BYTES_A_KEY + (Array.isArray(keys) ? 160 : 0));

/** Empties a window of rows, giving each with its part of the window's answers. */
export function* withAnswers(window: Rows[], answers: Uint8Array): Generator<[Rows, Uint8Array]> {
  for (let at = 0, rows = window.shift(); rows; rows = window.shift()) {
    const end = at + lengthOf(rows.keys);
    yield [rows, answers.subarray(at, end)];
    at = end;
  }
}

/** For each row, 1 if any of its keys has the answer 1. */
export function answersByRow({ owners, starts }: Rows, answers: Uint8Array): Uint8Array {
  if (!owners) return answers;
  const byRow = new Uint8Array(starts.length);
  for (let i = 0; i < answers.length; i++) byRow[owners[i]] |= answers[i];
  return byRow;
}

/** The keys that have the answer 0. */
export function without(keys: KeyList, answers: Uint8Array): KeyList {
  const isKept = (_: unknown, i: number): boolean => answers[i] === 0;
  if (Array.isArray(keys)) return keys.filter(isKept);
  return { bytes: keys.bytes, starts: keys.starts.filter(isKept), ends: keys.ends.filter(isKept) };
}

/** Several lists of keys as one. */
export function joined(lists: readonly PackedKeys[]): PackedKeys {
  const count = lists.reduce((sum, keys) => sum + keys.starts.length, 0);
  const [starts, ends] = [new Uint32Array(count), new Uint32Array(count)];
  let [at, base] = [0, 0];
  for (const keys of lists) {
    for (let i = 0; i < keys.starts.length; i++, at++) {
      starts[at] = base + keys.starts[i];
      ends[at] = base + keys.ends[i];
    }
    base += keys.bytes.length;
  }
  if (base >= 2 ** 32) throw new RangeError("the keys that are held in memory come to over 4 GiB");
  return { bytes: Buffer.concat(lists.map(({ bytes }) => bytes)), starts, ends };
}
