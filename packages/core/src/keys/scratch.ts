import { encoder } from "./key.js";

/** Keys are written here to be hashed, so that no key needs a buffer of its own. */
const SCRATCH_BYTES = 65_536;
export const scratch: Uint8Array = /* @__PURE__ */ new Uint8Array(SCRATCH_BYTES);
export const scratchView: DataView = /* @__PURE__ */ (() => new DataView(scratch.buffer))();

/** The longest key and text that fit, with room to read past. A code unit takes up to 3 bytes. */
export const MAX_SCRATCH_BYTES = 63_000;
export const MAX_SCRATCH_TEXT = 21_000;

/** Below this length, reading characters one by one beats the fixed cost of `encodeInto`. */
const SHORT_TEXT = 28;

/** Writes the UTF-8 of `text` at the start of the scratch buffer. Returns its length. */
export function writeText(text: string): number {
  const { length } = text;
  if (length >= SHORT_TEXT) return encoder.encodeInto(text, scratch).written;
  const view = scratchView;
  let seen = 0;
  let word = 0;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const a = text.charCodeAt(i);
    const b = text.charCodeAt(i + 1);
    const c = text.charCodeAt(i + 2);
    const d = text.charCodeAt(i + 3);
    seen |= a | b | c | d;
    if (seen > 0x7f) return writeWideText(text);
    view.setInt32(i, a | (b << 8) | (c << 16) | (d << 24), true);
  }
  for (let j = length - 1; j >= i; j--) {
    const unit = text.charCodeAt(j);
    seen |= unit;
    word = (word << 8) | unit;
  }
  view.setInt32(i, word, true);
  return seen > 0x7f ? writeWideText(text) : length;
}

/** Short text beyond ASCII. Surrogates, which are rare, go to the platform's encoder. */
function writeWideText(text: string): number {
  const bytes = scratch;
  let at = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x80) {
      bytes[at++] = unit;
      continue;
    }
    if (unit < 0x800) {
      bytes[at++] = 0xc0 | (unit >> 6);
    } else {
      if (unit >> 11 === 0x1b) return encoder.encodeInto(text, bytes).written;
      bytes[at++] = 0xe0 | (unit >> 12);
      bytes[at++] = 0x80 | ((unit >> 6) & 0x3f);
    }
    bytes[at++] = 0x80 | (unit & 0x3f);
  }
  return at;
}

/** The four ASCII digits of a number under 10,000, first digit in the low byte. */
function fourDigits(value: number): number {
  const hundreds = Math.imul(value, 5243) >>> 19;
  const pairs = hundreds | ((value - Math.imul(hundreds, 100)) << 16);
  const tens = (Math.imul(pairs, 103) >>> 10) & 0x000f000f;
  return tens | ((pairs - Math.imul(tens, 10)) << 8) | 0x30303030;
}

/** Writes a safe integer of 0 or more in decimal, at the start. Returns its length. */
export function writeInteger(value: number): number {
  const view = scratchView;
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
