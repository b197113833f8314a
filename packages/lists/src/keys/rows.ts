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
  /** The numbers of the keys from rules that overrule a plain exception. */
  firm?: Set<number>;
  /** The header row, if the input is a table that has one. */
  header?: string;
}

export function lengthOf(keys: KeyList): number {
  return Array.isArray(keys) ? keys.length : keys.starts.length;
}

export function keyAt(keys: KeyList, i: number): string {
  return Array.isArray(keys) ? keys[i] : bytesOfKeyAt(keys, i).toString();
}

export function bytesOfKeyAt(keys: KeyList, i: number): Buffer {
  if (Array.isArray(keys)) return Buffer.from(keys[i]);
  const { buffer, byteOffset } = keys.bytes;
  return Buffer.from(buffer, byteOffset + keys.starts[i], keys.ends[i] - keys.starts[i]);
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
  const keys = rows.flatMap((row) => row.keys);
  return { keys, owners: new Uint32Array(owners), text, starts, ends };
}

export function packed(keys: KeyList): PackedKeys {
  if (!Array.isArray(keys)) return keys;
  const { text, starts, ends } = rowsOfText(keys.map((key) => ({ text: key, keys: [] })));
  return { bytes: text, starts, ends };
}
