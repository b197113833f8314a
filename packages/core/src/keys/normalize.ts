import type { Normalization } from "./key.js";

const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

export function normalizeText(text: string, normalize: Normalization): string {
  // Lowercasing can make a pair that composes, so NFC has to come last.
  return (normalize === "lowercase" ? text.toLowerCase() : text).normalize("NFC");
}

/** Copies first, because browsers refuse to decode shared memory. */
export function decodeText(bytes: Uint8Array, start: number, end: number): string {
  return decoder.decode(new Uint8Array(bytes.subarray(start, end)));
}

/** Writes the normal form of ASCII text to `target`. False for any other text. */
export function foldAscii(
  bytes: Uint8Array,
  start: number,
  end: number,
  normalize: Normalization,
  target: Uint8Array,
): boolean {
  const caseBit = normalize === "lowercase" ? 0x20 : 0;
  for (let i = start; i < end; i++) {
    const byte = bytes[i];
    if (byte > 0x7f) return false;
    target[i - start] = (byte - 0x41) >>> 0 < 26 ? byte | caseBit : byte;
  }
  return true;
}
