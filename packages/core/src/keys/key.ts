import { checkBytes, checkChoice, checkWhole, wrongValue } from "../guards.js";

/** A run of bytes: a string is its UTF-8, and a number or bigint is its decimal digits. */
export type Key = string | number | bigint | Uint8Array | ArrayBuffer;

/** Many keys in one buffer: key `i` is `bytes[starts[i]]` up to, but without, `bytes[ends[i]]`. */
export interface PackedKeys {
  bytes: Uint8Array;
  starts: Uint32Array;
  ends: Uint32Array;
}

export type Keys = Iterable<Key> | PackedKeys;

/** How text is folded before it is hashed. `"lowercase"` includes NFC. */
export type Normalization = "none" | "nfc" | "lowercase";

export interface HashingOptions {
  /** The hash's seed, from 0 to 2³² − 1. Only filters with the same seed can be combined. */
  seed?: number;
  /** Stored in the filter, so whoever loads it asks the same way. Default `"none"`. */
  normalize?: Normalization;
}

export type Hashing = Readonly<Required<HashingOptions>>;

/** In the order of their identifiers in the stored format. */
export const NORMALIZATIONS: readonly Normalization[] = ["none", "nfc", "lowercase"];
export const HASHING_OPTIONS: readonly string[] = ["seed", "normalize"];

/** Above any short key's length, which would weaken MurmurHash3, and a small integer to V8. */
const DEFAULT_SEED = 0x1f0b100d;

export function checkSeed(seed: unknown): number {
  return checkWhole("seed", seed, 0, 2 ** 32 - 1);
}

export function resolveHashing({
  seed = DEFAULT_SEED,
  normalize = "none",
}: HashingOptions): Hashing {
  return {
    seed: checkSeed(seed) >>> 0,
    normalize: checkChoice("normalize", normalize, NORMALIZATIONS),
  };
}

export const encoder: TextEncoder = /* @__PURE__ */ new TextEncoder();

export function digitsOf(key: number | bigint): string {
  if (typeof key === "number" && !Number.isSafeInteger(key)) {
    throw wrongValue("a number key", "a safe integer", key);
  }
  return String(key);
}

/** The definition of a key's bytes. The hot paths get the same bytes without allocating. */
export function keyBytes(key: Key): Uint8Array {
  if (typeof key === "string") return encoder.encode(key);
  if (typeof key === "number" || typeof key === "bigint") return encoder.encode(digitsOf(key));
  return checkBytes("key", key, "a string, number, bigint, Uint8Array or ArrayBuffer");
}
