import { quoted } from "@bloomkit/tools/wording";
import { type Chunks, resumed } from "../bytes/chunks.js";
import { type Rows, rowsOfText } from "../keys/rows.js";
import { spelt } from "../options.js";
import { isText, MAX_LINE_BYTES, notText, tooLong } from "../text/line-runs.js";
import type { Format, Input, Reading, Verdict } from "./format.js";
import { ArrayFinder } from "./json-finder.js";
import { JsonKeys } from "./json-keys.js";
import { ArraySplitter, type Item } from "./json-splitter.js";

const BY_LINE = 'for one value on each line, use { format: "jsonl" }';
/** A longer line holds so many items that it was never of use as one key. */
const LONGEST_LINE_KEY = 1024;

function lineAround(text: Buffer, { start }: Item): string[] {
  const from = Math.max(0, start - LONGEST_LINE_KEY);
  const near = text.subarray(from, start + LONGEST_LINE_KEY);
  const [before, after] = [near.lastIndexOf(0x0a, start - from), near.indexOf(0x0a, start - from)];
  const line = near.subarray(before + 1, after < 0 ? undefined : after);
  return line.length < LONGEST_LINE_KEY ? [line.toString().trim()] : [];
}

/**
 * Reads the items of arrays, each as a row: a plain item shows as its key, and an object on one line.
 * If the list `isAlone`, it returns any text that follows the first array.
 */
export async function* readArrays(
  { chunks, encoding }: Input,
  reading: Reading,
  isAlone: boolean,
): AsyncGenerator<Rows, Chunks | undefined> {
  const { column } = reading.options;
  const inObjects = isAlone ? undefined : new ArrayFinder(column);
  const splitter = new ArraySplitter(isAlone, inObjects);
  const finder = new JsonKeys(reading);
  const source = chunks[Symbol.asyncIterator]();
  for (let step = await source.next(); !step.done; step = await source.next()) {
    const items = splitter.split(step.value);
    if (inObjects?.hasFound) finder.lookIn(inObjects.restOfColumn);
    const rows = items.flatMap((item) => {
      const bytes = splitter.text.subarray(item.start, item.end);
      const json = bytes.toString();
      if (json.includes("\ufffd") && !isText(bytes)) throw notText(bytes, item.line, encoding);
      const keys = finder.keysOf(json, item.line);
      if (keys.length === 0) return [];
      const text = finder.takesFields ? json.replace(/[\r\n]\s*/g, "").trim() : keys[0];
      if (reading.wholeLines) keys.push(...lineAround(splitter.text, item));
      return { text, keys };
    });
    yield rowsOfText(rows);
    const { unfinished, rest, text, line } = splitter;
    if (unfinished && text.length - unfinished.start > MAX_LINE_BYTES) {
      throw tooLong(unfinished.line, "the item that starts here");
    }
    if (rest.length === 0) continue;
    const remedy = /^[#/`]/.test(rest.toString("latin1", 0, 1)) ? "give the JSON alone" : BY_LINE;
    if (!isAlone) throw new Error(`line ${line} is outside any JSON array: ${remedy}`);
    finder.finish();
    return resumed([rest], source);
  }
  if (splitter.isInside)
    throw new Error("the JSON array is never closed, so the list is cut short");
  if (inObjects?.misses) throw noSuchArray(column, inObjects);
  finder.finish();
}

function noSuchArray(column: string | undefined, { passed, isObject }: ArrayFinder): Error {
  const fault =
    column === undefined
      ? "a JSON object is no array"
      : `a JSON object has no array at ${quoted(column)}`;
  if (isObject)
    return new Error(`${fault}, but an object: jq is needed to take its names, as with keys[]`);
  const others = [...passed].map((name) => spelt({ column: name })).join(" or ");
  return new Error(`${fault}: ${others && `choose one in it with ${others}, or `}${BY_LINE}`);
}

/** Whether text that starts with an object has its keys in one array, where JSON Lines has some on each line. */
export function isOneDocument(head: Buffer, column: string): boolean {
  const text = head.toString("latin1").trim();
  const lineEnd = text.indexOf("\n");
  if (!text.startsWith("{") || /(^|\.)\d+(\.|$)/.test(column)) return false;
  const finder = new ArrayFinder(column);
  const splitter = new ArraySplitter(false, finder);
  splitter.split(Buffer.from(lineEnd < 0 ? text : text.slice(0, lineEnd), "latin1"));
  const isLineWhole = lineEnd >= 0 || head.at(-1) === 0x0a;
  return (isLineWhole && splitter.isInside) || (lineEnd < 0 && finder.hasFound);
}

/** Whether text starts as one array of strings and numbers does. */
export function isArrayOfKeys(head: Buffer): Verdict {
  const splitter = new ArraySplitter(true);
  const items = splitter.split(head);
  const { rest, unfinished, isInside, arrays } = splitter;
  const isPlain = ({ start, end }: Item): boolean =>
    /^("[^"\\\n]*(\\.[^"\\\n]*)*"|-?\d+(\.\d+)?(e[+-]?\d+)?|null)\s*$/i.test(
      head.toString("latin1", start, end),
    );
  if (rest.length > 0 || !items.every(isPlain)) return false;
  if (items.length > 0) return true;
  if (!unfinished) return isInside || arrays === 0 ? undefined : true;
  // The first item has no comma after it yet.
  const begun = head.toString("latin1", unfinished.start);
  return /[\r\n]/.test(begun) ? isPlain({ ...unfinished, end: head.length }) : undefined;
}

export const json: Format = {
  title: "a JSON array",
  read: (input, reading) => readArrays(input, reading, false),
};
