import { viewOf } from "../guards.js";
import { digitsOf, encoder, type Hashing, type Key, keyBytes } from "../keys/key.js";
import { decodeText, foldAscii, normalizeText } from "../keys/normalize.js";
import {
  MAX_SCRATCH_BYTES,
  MAX_SCRATCH_TEXT,
  scratch,
  scratchView,
  writeInteger,
  writeText,
} from "../keys/scratch.js";
import { murmur, OVERREAD } from "./murmur.js";

const singleDigest = /* @__PURE__ */ new Int32Array(4);

/** The four words of a key's hash, valid until the next call. */
export function digestOf(key: Key, hashing: Hashing): Int32Array {
  const out = singleDigest;
  hashKey(key, hashing, out, 0);
  return out;
}

/** Writes the four words of a key's hash to `out[at]` onwards. */
export function hashKey(key: Key, hashing: Hashing, out: Int32Array, at: number): void {
  if (typeof key === "string") {
    const { normalize } = hashing;
    const text = normalize === "none" ? key : normalizeText(key, normalize);
    if (text.length > MAX_SCRATCH_TEXT) hashBytes(encoder.encode(text), hashing.seed, out, at);
    else murmur(scratchView, writeText(text), hashing.seed, out, at);
  } else if (typeof key === "number" && key >= 0 && Number.isSafeInteger(key)) {
    murmur(scratchView, writeInteger(key), hashing.seed, out, at);
  } else {
    hashOther(key, hashing, out, at);
  }
}

function hashOther(key: Exclude<Key, string>, hashing: Hashing, out: Int32Array, at: number): void {
  if (typeof key === "number" || typeof key === "bigint") {
    hashKey(digitsOf(key), hashing, out, at);
  } else {
    const bytes = keyBytes(key);
    hashRange(bytes, 0, bytes.length, hashing, out, at);
  }
}

function hashBytes(bytes: Uint8Array, seed: number, out: Int32Array, at: number): void {
  const { length } = bytes;
  // A copy costs less than a DataView for each key, and leaves room to read past the end.
  const copy = length > MAX_SCRATCH_BYTES ? new Uint8Array(length + OVERREAD) : scratch;
  copy.set(bytes);
  murmur(copy === scratch ? scratchView : viewOf(copy), length, seed, out, at);
}

/** Hashes a run of bytes: as they are, or as UTF-8 text in its normal form. */
export function hashRange(
  bytes: Uint8Array,
  start: number,
  end: number,
  hashing: Hashing,
  out: Int32Array,
  at: number,
): void {
  const { seed, normalize } = hashing;
  const length = end - start;
  if (normalize === "none") {
    hashBytes(length === bytes.length ? bytes : bytes.subarray(start, end), seed, out, at);
  } else if (length <= MAX_SCRATCH_BYTES && foldAscii(bytes, start, end, normalize, scratch)) {
    murmur(scratchView, length, seed, out, at);
  } else {
    hashKey(decodeText(bytes, start, end), hashing, out, at);
  }
}
