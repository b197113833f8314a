import { refusal } from "../guards.js";
import { notAFilter } from "./faults.js";

/** The most bytes whose base64 fits in a V8 string, with room for JSON's quotes. */
export const MAX_BASE64_BYTES = 400_000_000;

/** A multiple of 3, so that chunks join without padding, and few enough to pass as arguments. */
const CHUNK_BYTES = 12_288;

export function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + CHUNK_BYTES)));
  }
  return text;
}

export function fromBase64(text: unknown): Uint8Array<ArrayBuffer> {
  if (typeof text !== "string") throw refusal("value", "a string", text);
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    throw notAFilter();
  }
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
