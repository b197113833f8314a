import type { Normalization } from "./key.js";

const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

export function normalizeText(text: string, normalize: Normalization): string {
  // Lowercasing can make a pair that composes, so NFC has to come last.
  return (normalize === "lowercase" ? text.toLowerCase() : text).normalize("NFC");
}

/** Copies first, because browsers refuse to decode shared memory. */
export function decodeText(bytes: Uint8Array): string {
  return decoder.decode(new Uint8Array(bytes));
}
