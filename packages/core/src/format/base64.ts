import { type Bytes, refusal } from "../guards.js";
import { notAFilter } from "./faults.js";

// Older versions of React Native have no btoa or atob.

/** The most bytes whose base64 fits in a V8 string, with room for JSON's quotes. */
export const MAX_BASE64_BYTES = 400_000_000;

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** A multiple of 3, so that chunks join without padding, and few enough to pass as arguments. */
const CHUNK_BYTES = 6144;

function encodeChunk(bytes: Uint8Array): string {
  const codes: number[] = [];
  for (let i = 0; i < bytes.length; i += 3) {
    // Reads past the end give undefined, which counts as 0 here.
    const group = (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
    for (let shift = 18; shift >= 0; shift -= 6) {
      codes.push(ALPHABET.charCodeAt((group >> shift) & 63));
    }
  }
  const digits = Math.ceil((4 * bytes.length) / 3);
  return String.fromCharCode(...codes)
    .slice(0, digits)
    .padEnd(codes.length, "=");
}

export function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    text += encodeChunk(bytes.subarray(at, at + CHUNK_BYTES));
  }
  return text;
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
