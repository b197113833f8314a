import { SEARCH_BYTES } from "../../assembly/sizes.js";
import { chosenEngine } from "../engine/choice.js";
import type { LineBreaks } from "../engine/engine.js";
import { checkBytes, refusal, viewOf } from "../guards.js";
import type { PackedKeys } from "../keys/key.js";

export const LF = 0x0a;
const CR = 0x0d;

/** The first LF at or after `from`, or the length. Four bytes at a time: 3 times indexOf's speed. */
function nextLineFeed(view: DataView, from: number, length: number): number {
  let at = from;
  for (; at + 4 <= length; at += 4) {
    const word = view.getInt32(at, true) ^ 0x0a0a0a0a;
    const zeroBytes = (word - 0x01010101) & ~word & 0x80808080;
    if (zeroBytes !== 0) return at + ((31 - Math.clz32(zeroBytes & -zeroBytes)) >>> 3);
  }
  while (at < length && view.getUint8(at) !== LF) at++;
  return at;
}

/** Where a line's key ends, given where its line feed is. */
const endOf = (bytes: Uint8Array, lineFeed: number): number =>
  lineFeed > 0 && bytes[lineFeed - 1] === CR ? lineFeed - 1 : lineFeed;

let found: LineBreaks | undefined;

/** What the engine's call of this name gives. */
function findLineBreaks(text: Uint8Array, base: number): LineBreaks {
  found ??= { ends: new Uint32Array(SEARCH_BYTES), nextStarts: new Uint32Array(SEARCH_BYTES) };
  const { ends, nextStarts } = found;
  const view = viewOf(text);
  const { length } = text;
  let count = 0;
  for (
    let at = nextLineFeed(view, 0, length);
    at < length;
    at = nextLineFeed(view, at + 1, length)
  ) {
    ends[count] = base + endOf(text, at);
    nextStarts[count++] = base + at + 1;
  }
  return { ends: ends.subarray(0, count), nextStarts: nextStarts.subarray(0, count) };
}

function enlarged(offsets: Uint32Array, length: number): Uint32Array {
  const larger = new Uint32Array(length);
  larger.set(offsets);
  return larger;
}

/** The lines of `bytes` from offset `from` on. */
export function splitLines(bytes: Uint8Array, from: number): PackedKeys {
  let starts: Uint32Array = Uint32Array.of(from);
  let ends: Uint32Array = new Uint32Array();
  let count = 0;
  for (let at = from; at < bytes.length; at += SEARCH_BYTES) {
    const text = bytes.subarray(at, at + SEARCH_BYTES);
    const breaks = chosenEngine()?.findLineBreaks(text, at) ?? findLineBreaks(text, at);
    const needed = count + breaks.ends.length + 1;
    if (needed > ends.length) {
      // Room for the rest at the density so far and a little more, though that may mislead at first.
      const rest = (1.1 * needed * (bytes.length - at - text.length)) / (at + text.length);
      const room = needed + Math.ceil(Math.min(rest, 32 * needed));
      [starts, ends] = [enlarged(starts, room), enlarged(ends, room)];
    }
    ends.set(breaks.ends, count);
    starts.set(breaks.nextStarts, count + 1);
    if (breaks.ends.length > 0) ends[count] = endOf(bytes, starts[count + 1] - 1);
    count += breaks.ends.length;
  }
  if (starts[count] < bytes.length) ends[count++] = endOf(bytes, bytes.length);
  return { bytes, starts: starts.subarray(0, count), ends: ends.subarray(0, count) };
}

/** The length of the UTF-8 byte-order mark that `bytes` start with, if they do. */
export function markLength(bytes: Uint8Array): number {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
}

/**
 * Turns text into one key for each line, without making strings or copying the text. Lines end in LF
 * or CRLF, and a UTF-8 byte-order mark is skipped. Nothing is trimmed, and a blank line is the empty
 * key, so answers line up with line numbers.
 *
 * @param text - The bytes of a text file, under 4 GiB. For a larger one, use `streamLines`.
 * @example
 * filter.addAll(lines(await readFile("list.txt")));
 */
export function lines(text: Uint8Array | ArrayBuffer): PackedKeys {
  const bytes = checkBytes("text", text);
  if (bytes.length >= 2 ** 32) throw refusal("text.length", "under 4 GiB", bytes.length, "number");
  return splitLines(bytes, markLength(bytes));
}
