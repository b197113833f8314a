import { viewOf } from "../guards.js";
import { encoder, type Hashing, type Key, plainKey } from "../keys/key.js";
import { decodeText, normalizeText } from "../keys/normalize.js";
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

/** Writes a key's hash to the four words of `out` at `slot`. */
export function hashKey(key: Key, hashing: Hashing, out: Int32Array, slot: number): void {
  // Once any filter's seed has been a double, passing it on unconverted would allocate.
  const seed = hashing.seed | 0;
  if (typeof key === "string") {
    const { normalize } = hashing;
    const text = normalize === "none" ? key : normalizeText(key, normalize);
    if (text.length > MAX_SCRATCH_TEXT) hashBytes(encoder.encode(text), hashing, out, slot);
    else murmur(scratchView, 0, writeText(text), seed, out, slot);
  } else if (typeof key === "number" && key >= 0 && Number.isSafeInteger(key)) {
    murmur(scratchView, 0, writeInteger(key), seed, out, slot);
  } else {
    hashOther(plainKey(key), hashing, out, slot);
  }
}

function hashOther(
  key: string | Uint8Array,
  hashing: Hashing,
  out: Int32Array,
  slot: number,
): void {
  if (typeof key === "string") hashKey(key, hashing, out, slot);
  else if (hashing.normalize === "none") hashBytes(key, hashing, out, slot);
  else hashKey(decodeText(key), hashing, out, slot);
}

function hashBytes(bytes: Uint8Array, hashing: Hashing, out: Int32Array, slot: number): void {
  const { length } = bytes;
  // A copy costs less than a DataView for each key, and leaves room to read past the end.
  const copy = length > MAX_SCRATCH_BYTES ? new Uint8Array(length + OVERREAD) : scratch;
  copy.set(bytes);
  murmur(copy === scratch ? scratchView : viewOf(copy), 0, length, hashing.seed, out, slot);
}
