import type { LineRun } from "../input/line-runs.js";
import type { Rows } from "../input/rows.js";
import { isBlank, trimmedEnd } from "../input/trim.js";
import { type Format, type Reading, runsOf } from "./format.js";
import { LineByLine, type LineReader } from "./line-format.js";

const [HASH, SEMICOLON, SLASH] = Buffer.from("#;/");

const isVisible = (byte: number): boolean => byte > 0x20 && byte < 0x80;

/** Where a comment starts in some text, or else its end. Only `#` needs no space after it. */
export function commentStart(text: Buffer, start: number, end: number): number {
  for (let at = start; at < end; at++) {
    if (at > start && !isBlank(text[at - 1])) continue;
    if (text[at] === HASH) return at;
    const isSlashes = text[at] === SLASH && text[at + 1] === SLASH;
    const after = at + (isSlashes ? 2 : 1);
    if ((isSlashes || text[at] === SEMICOLON) && (after >= end || isBlank(text[after]))) return at;
  }
  return end;
}

const wholeLine: LineReader = (rows, start, end) => {
  rows.key(start, end);
  return true;
};

const beforeComment: LineReader = (rows, start, end) => {
  const keyEnd = trimmedEnd(rows.text, start, commentStart(rows.text, start, end));
  if (keyEnd > start) rows.key(start, keyEnd);
  return keyEnd > start;
};

/** Whether no line is blank, or starts or ends with a byte that could be white space. */
function isTrimmed({ bytes, starts, ends }: LineRun): boolean {
  for (let i = 0; i < starts.length; i++) {
    const start = starts[i];
    const end = ends[i];
    if (start === end || !isVisible(bytes[start]) || !isVisible(bytes[end - 1])) return false;
  }
  return true;
}

/** Each line's key is the line without the white space around it. A blank line has none. */
export function plainRows(run: LineRun, reading: Reading): Rows {
  const { comments } = reading.options;
  const { bytes, starts, ends } = run;
  const rows =
    !comments && isTrimmed(run)
      ? { keys: run, text: bytes, starts, ends }
      : new LineByLine(comments ? beforeComment : wholeLine, reading).rowsOf(run);
  return { ...rows, areLines: true };
}

export const lines: Format = {
  title: "a list of lines",
  async *read(input, reading) {
    for await (const run of runsOf(input)) yield plainRows(run, reading);
  },
};
