import { checkBytes, checkChoice, checkWhole, refusal } from "../guards.js";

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
    seed: checkSeed(seed),
    normalize: checkChoice("normalize", normalize, NORMALIZATIONS),
  };
}

export const encoder: InstanceType<typeof TextEncoder> = /* @__PURE__ */ new TextEncoder();

/** A key as text or as bytes, whichever it is nearer to. */
export function plainKey(key: Key): string | Uint8Array {
  if (typeof key === "number" && !Number.isSafeInteger(key)) {
    throw refusal("key", "a safe integer", key, "number");
  }
  return typeof key === "string" || typeof key === "number" || typeof key === "bigint"
    ? String(key)
    : checkBytes("key", key, "string, number, bigint, ");
}

/** The definition of a key's bytes. The hot paths get the same bytes without allocating. */
export function keyBytes(key: Key): Uint8Array {
  const plain = plainKey(key);
  return typeof plain === "string" ? encoder.encode(plain) : plain;
}
