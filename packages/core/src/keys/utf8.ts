import type { Bytes } from "../guards.js";

// Jest's jsdom and React Native lack TextEncoder, TextDecoder or encodeInto, so nothing here
// touches them on import, and nothing depends on them.

const REPLACEMENT = 0xfffd;

/** A UTF-16 unit takes at most this many bytes. */
export const MAX_UNIT_BYTES = 3;

/** Slow, but every runtime has these two functions, which between them give a character for each byte. */
function encodeByEscaping(text: string, bytes: Uint8Array): number {
  const latin = unescape(encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, "\ufffd")));
  for (let i = 0; i < latin.length; i++) bytes[i] = latin.charCodeAt(i);
  return latin.length;
}

/** The runtime's encoder, unless it is missing or is a polyfill that would give other bytes. */
function soundEncoder(): InstanceType<typeof TextEncoder> | null {
  const sample = "aé布💰\ud800b\udc00";
  const [ours, theirs] = [new Uint8Array(32), new Uint8Array(32)];
  try {
    const candidate = new TextEncoder();
    const isSameLength =
      candidate.encodeInto(sample, theirs).written === encodeByEscaping(sample, ours);
    return isSameLength && ours.join() === theirs.join() ? candidate : null;
  } catch {
    return null;
  }
}

let encoder: ReturnType<typeof soundEncoder> | undefined;

/** Writes the UTF-8 of `text` at the start of `bytes`, which must have room. Returns its length. */
export function encodeInto(text: string, bytes: Uint8Array): number {
  if (encoder === undefined) encoder = soundEncoder();
  return encoder === null ? encodeByEscaping(text, bytes) : encoder.encodeInto(text, bytes).written;
}

/** The UTF-8 of `text`, with U+FFFD for a lone surrogate. */
export function encodeText(text: string): Bytes {
  const bytes = new Uint8Array(MAX_UNIT_BYTES * text.length);
  return bytes.subarray(0, encodeInto(text, bytes));
}

/** How many bytes follow a character's first. None if no character starts with this byte. */
function followingBytes(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 0;
  return lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
}

/** The limits of a character's second byte, which rule out surrogates and roundabout spellings. */
function canFollow(lead: number, second: number): boolean {
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  return second >= least && second <= most;
}

/** Few enough to pass as arguments. */
const CHUNK_POINTS = 4096;

/** What TextDecoder gives: U+FFFD for each invalid stretch. A byte-order mark is kept. */
export function decodeText(bytes: Uint8Array): string {
  let text = "";
  const points: number[] = [];
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at++];
    let point = lead < 0x80 ? lead : REPLACEMENT;
    let left = followingBytes(lead);
    if (left > 0 && canFollow(lead, bytes[at])) {
      point = lead & (0x3f >> left);
      for (; left > 0 && (bytes[at] & 0xc0) === 0x80; left--) {
        point = (point << 6) | (bytes[at++] & 0x3f);
      }
      if (left > 0) point = REPLACEMENT;
    }
    if (points.push(point) === CHUNK_POINTS) text += String.fromCodePoint(...points.splice(0));
  }
  return text + String.fromCodePoint(...points);
}
