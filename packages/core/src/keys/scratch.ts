import { viewOf } from "../guards.js";
import type { Key } from "./key.js";
import { encodeInto, MAX_UNIT_BYTES } from "./utf8.js";

/** Space in which a key is written to be hashed, so that no key needs a buffer of its own. */
export interface Scratch {
  readonly bytes: Uint8Array;
  /** The same bytes, and 16 more that a hash may read past a key's end. */
  readonly view: DataView;
}

export function scratchIn(space: Uint8Array): Scratch {
  return { bytes: space.subarray(0, -OVERREAD), view: viewOf(space) };
}

/** A hash reads up to this many bytes past a key's end, and ignores them. */
export const OVERREAD = 16;

/** Below this length, reading characters one by one beats the fixed cost of `encodeInto`. */
const SHORT_TEXT = 25;

/** Writes the UTF-8 of `text`, which must fit, at the start of the space. Returns its length. */
export const writeText = (text: string, { bytes, view }: Scratch): number => {
  const { length } = text;
  if (length < SHORT_TEXT) {
    let seen = 0;
    let word = 0;
    let i = 0;
    for (; i + 4 <= length && seen < 0x80; i += 4) {
      const a = text.charCodeAt(i);
      const b = text.charCodeAt(i + 1);
      const c = text.charCodeAt(i + 2);
      const d = text.charCodeAt(i + 3);
      seen |= a | b | c | d;
      view.setInt32(i, a | (b << 8) | (c << 16) | (d << 24), true);
    }
    for (let j = length - 1; j >= i && seen < 0x80; j--) {
      const unit = text.charCodeAt(j);
      seen |= unit;
      word = (word << 8) | unit;
    }
    view.setInt32(i, word, true);
    if (seen < 0x80) return length;
  }
  return encodeInto(text, bytes);
};

/** The longest string that is sure to fit. */
export function longestText({ bytes }: Scratch): number {
  return (bytes.length / MAX_UNIT_BYTES) | 0;
}

/** The most bytes that text or bytes can take. Anything else is sure to fit. */
export function roomFor(key: Key): number {
  if (typeof key === "string") return MAX_UNIT_BYTES * key.length;
  return typeof key === "object" ? (key?.byteLength ?? 0) : 0;
}

/** The usual space if a key fits in it, and otherwise a new one. */
export function spaceFor(key: Key, usual: Scratch): Scratch {
  const room = roomFor(key);
  return room <= usual.bytes.length ? usual : scratchIn(new Uint8Array(room + OVERREAD));
}

/** Writes text or bytes, which must fit, at the start of the space. Returns the length. */
export function writeKey(key: string | Uint8Array, scratch: Scratch): number {
  if (typeof key === "string") return writeText(key, scratch);
  const { length } = key;
  scratch.bytes.set(key);
  return length;
}

/** The four ASCII digits of a number under 10,000, first digit in the low byte. */
const fourDigits = (value: number): number => {
  const hundreds = Math.imul(value, 5243) >>> 19;
  const pairs = hundreds | ((value - Math.imul(hundreds, 100)) << 16);
  const tens = (Math.imul(pairs, 103) >>> 10) & 0x000f000f;
  return tens | ((pairs - Math.imul(tens, 10)) << 8) | 0x30303030;
};

/** Writes a safe integer of 0 or more in decimal, at the start. Returns its length. */
export function writeInteger(value: number, { view }: Scratch): number {
  const high = (value / 1e8) | 0;
  const low = (value - high * 1e8) | 0;
  const top = high || low;
  const upper = (top / 10_000) | 0;
  const lead = upper || top;
  // Leading zeros are counted by sign bits, since their number is too random to branch on. They are
  // shifted out in registers: an unaligned read of fresh stores would stall.
  const zeros = (((lead - 1000) >>> 31) + ((lead - 100) >>> 31) + ((lead - 10) >>> 31)) << 3;
  const kept = 24 - zeros;
  let last = fourDigits(lead);
  let at = 0;
  if (upper !== 0) {
    const next = fourDigits((top - Math.imul(upper, 10_000)) | 0);
    view.setInt32(0, (last >>> zeros) | ((next << 8) << kept), true);
    last = next;
    at = 4;
  }
  if (high !== 0) {
    const middle = (low / 10_000) | 0;
    const next = fourDigits(middle);
    view.setInt32(at, (last >>> zeros) | ((next << 8) << kept), true);
    last = fourDigits((low - Math.imul(middle, 10_000)) | 0);
    view.setInt32(at + 4, (next >>> zeros) | ((last << 8) << kept), true);
    at += 8;
  }
  view.setInt32(at, last >>> zeros, true);
  return at + 4 - (zeros >>> 3);
}
