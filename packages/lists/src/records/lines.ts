import type { Chunks } from "../bytes/chunks.js";
import type { Rows } from "../keys/rows.js";
import { type LineRun, lineRuns } from "../text/line-runs.js";
import { isBlank, trimmedEnd } from "../text/trim.js";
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

export function uncommented(line: string): string {
  const bytes = Buffer.from(line);
  return bytes.toString("utf8", 0, commentStart(bytes, 0, bytes.length)).trimEnd();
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
  title: "a plain list",
  async *read(input, reading) {
    for await (const run of runsOf(input)) yield plainRows(run, reading);
  },
};

const CR = 0x0d;

/**
 * Each line's key is its bytes, as they are. Unless `isLookedUp`, keys meet only those of the same
 * list, so a stray CR does no harm and only the first line is looked at for one.
 */
export async function* readExact(
  bytes: Chunks,
  reading: Reading,
  isLookedUp: boolean,
): AsyncGenerator<Rows> {
  const { raw } = reading.options;
  let mayWarn = raw === true;
  for await (const keys of lineRuns(bytes, typeof raw === "string" ? raw : "lf")) {
    const { bytes: text, starts, ends, firstLine } = keys;
    const line = mayWarn && text.includes(CR) ? ends.findIndex((end) => text[end - 1] === CR) : -1;
    mayWarn &&= isLookedUp && line < 0;
    if (isLookedUp ? line >= 0 : line === 0) {
      reading.warn(
        `line ${firstLine + line} ends in a CR, which { raw: true } keeps in the key: if the lines end in CRLF, as on Windows, give { raw: "crlf" }`,
      );
    }
    yield { keys, text, starts, ends };
  }
}
