import { type Bytes, refusal } from "../guards.js";
import { notAFilter } from "./faults.js";

// Older versions of React Native have no btoa or atob.

/** The most bytes whose base64 fits in a V8 string, with room for JSON's quotes. */
export const MAX_BASE64_BYTES = 400_000_000;

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=";
const PADDING = 64;

/** Few enough to pass as arguments. */
const CHUNK_CODES = 4096;

export function toBase64(bytes: Uint8Array): string {
  let text = "";
  const codes: number[] = [];
  for (let i = 0; i < bytes.length; i += 3) {
    // Reads past the end give undefined, which counts as 0 here.
    const group = (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
    for (let digit = 0; digit < 4; digit++)
      codes.push(
        ALPHABET.charCodeAt(i + digit > bytes.length ? PADDING : (group >> (18 - 6 * digit)) & 63),
      );
    if (codes.length === CHUNK_CODES) text += String.fromCharCode(...codes.splice(0));
  }
  return text + String.fromCharCode(...codes);
}

/** As forgiving as `atob`: white space is ignored, and padding may be left out. */
export function fromBase64(text: unknown): Bytes {
  if (typeof text !== "string") throw refusal("value", "a string from toJSON()", text);
  const compact = text.replace(/[\t\n\f\r ]/g, "");
  const digits = compact.length % 4 === 0 ? compact.replace(/==?$/, "") : compact;
  if (digits.length % 4 === 1 || /[^A-Za-z\d+/]/.test(digits))
    throw notAFilter("the text is not base64");
  const values = new Int8Array(128);
  for (let value = 0; value < 64; value++) values[ALPHABET.charCodeAt(value)] = value;
  const bytes = new Uint8Array(Math.floor((3 * digits.length) / 4));
  for (let i = 0, at = 0, bits = 0, held = 0; i < digits.length; i++) {
    held = (held << 6) | values[digits.charCodeAt(i)];
    bits += 6;
    if (bits >= 8) {
      bits -= 8;
      bytes[at++] = held >> bits;
    }
  }
  return bytes;
}
