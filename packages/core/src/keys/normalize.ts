import type { Normalization } from "./key.js";
import { MAX_SCRATCH_BYTES, scratch } from "./scratch.js";

const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

export function normalizeText(text: string, normalize: Normalization): string {
  // Lowercasing can make a pair that composes, so NFC has to come last.
  return (normalize === "lowercase" ? text.toLowerCase() : text).normalize("NFC");
}

/** Copies first, because browsers refuse to decode shared memory. */
export function decodeText(bytes: Uint8Array): string {
  return decoder.decode(new Uint8Array(bytes));
}

/** Writes the normal form of short ASCII text to the scratch buffer. False for any other text. */
export function foldAscii(
  bytes: Uint8Array,
  start: number,
  end: number,
  normalize: Normalization,
): boolean {
  const caseBit = normalize === "lowercase" ? 0x20 : 0;
  if (end - start > MAX_SCRATCH_BYTES) return false;
  for (let i = start; i < end; i++) {
    const byte = bytes[i];
    if (byte > 0x7f) return false;
    // Both differences are negative for A to Z alone.
    scratch[i - start] = byte | ((((0x40 - byte) & (byte - 0x5b)) >> 8) & caseBit);
  }
  return true;
}
