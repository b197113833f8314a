import type { Keys } from "@bloomkit/core";

/** A run of an input's keys, each with the line or table row that it came from. */
export interface Rows {
  keys: Keys;
  /** Row `i` is `text` from `starts[i]` to `ends[i]`, without its line ending. */
  text: Buffer;
  starts: Uint32Array;
  ends: Uint32Array;
  /** The header row, if the input is a table that has one. */
  header?: string;
}

export interface InputOptions {
  raw?: boolean;
  encoding?: string;
  column?: string;
  header?: boolean;
}

export const MAX_LINE_BYTES = 16 * 2 ** 20;

export function tooLong(line: number, what = "it"): Error {
  return new Error(`line ${line}: ${what} is longer than the limit of 16 MiB`);
}
