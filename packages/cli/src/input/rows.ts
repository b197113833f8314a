import type { PackedKeys } from "@bloomkit/core";

export type KeyList = PackedKeys | string[];

/** A run of an input's keys, with the lines or table rows that they came from. */
export interface Rows {
  keys: KeyList;
  /** The row of each key, in ascending order. Without it, each row has exactly one key. */
  owners?: Uint32Array;
  /** Row `i` is `text` from `starts[i]` to `ends[i]`, without its line ending. */
  text: Buffer;
  starts: Uint32Array;
  ends: Uint32Array;
  /** Whether each key is a line of text, and so has no line ending in it. */
  areLines?: boolean;
  /** Whether the keys are domain names, so that a row may have several spellings of one. */
  areNames?: boolean;
  /** If there are rules that allow, even of no whole name: the numbers of the keys that came from those. */
  allowed?: Set<number>;
  /** The header row, if the input is a table that has one. */
  header?: string;
}

export function lengthOf(keys: KeyList): number {
  return Array.isArray(keys) ? keys.length : keys.starts.length;
}

export function bytesOfKeyAt(keys: KeyList, i: number): Buffer {
  if (Array.isArray(keys)) return Buffer.from(keys[i]);
  const { buffer, byteOffset } = keys.bytes;
  return Buffer.from(buffer, byteOffset + keys.starts[i], keys.ends[i] - keys.starts[i]);
}

export function keyAt(keys: KeyList, i: number): string {
  return Array.isArray(keys) ? keys[i] : bytesOfKeyAt(keys, i).toString();
}

/** For each row, 1 if any of its keys has the answer 1. */
export function answersByRow({ owners, starts }: Rows, answers: Uint8Array): Uint8Array {
  if (!owners) return answers;
  const byRow = new Uint8Array(starts.length);
  for (let i = 0; i < answers.length; i++) byRow[owners[i]] |= answers[i];
  return byRow;
}

/** Rows that are no part of an input's own text, each with any number of keys. */
export function rowsOfText(rows: readonly { text: string; keys: string[] }[]): Rows {
  const [starts, ends] = [new Uint32Array(rows.length), new Uint32Array(rows.length)];
  const owners: number[] = [];
  let at = 0;
  rows.forEach(({ text, keys }, i) => {
    starts[i] = at;
    ends[i] = at + Buffer.byteLength(text);
    at = ends[i] + 1;
    for (const _ of keys) owners.push(i);
  });
  const text = Buffer.from(rows.map((row) => `${row.text}\n`).join(""));
  return {
    keys: rows.flatMap((row) => row.keys),
    owners: new Uint32Array(owners),
    text,
    starts,
    ends,
  };
}

export const MAX_LINE_BYTES = 16 * 2 ** 20;

export function tooLong(line: number, what = "it"): Error {
  return new Error(`line ${line}: ${what} is longer than the limit of 16 MiB`);
}

/** The keys that have the answer 0. */
export function without(keys: KeyList, answers: Uint8Array): KeyList {
  const isKept = (_: unknown, i: number): boolean => answers[i] === 0;
  if (Array.isArray(keys)) return keys.filter(isKept);
  return { bytes: keys.bytes, starts: keys.starts.filter(isKept), ends: keys.ends.filter(isKept) };
}

export function packed(keys: KeyList): PackedKeys {
  if (!Array.isArray(keys)) return keys;
  const { text, starts, ends } = rowsOfText(keys.map((key) => ({ text: key, keys: [] })));
  return { bytes: text, starts, ends };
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
