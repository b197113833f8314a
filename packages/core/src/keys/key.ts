import { checkBytes, checkChoice, checkWhole, refusal } from "../guards.js";
import { encodeText } from "./utf8.js";

/**
 * What a filter holds: a run of bytes. A string stands for its UTF-8, and a number or bigint for its
 * decimal digits, so `42`, `42n` and `"42"` are one key. A number must be a safe integer.
 */
export type Key = string | number | bigint | Uint8Array | ArrayBuffer;

/**
 * Many keys in one buffer, which is the fastest way to hand them to a filter because it makes no
 * strings. `lines` and `streamLines` give keys in this form.
 */
export interface PackedKeys {
  /** The bytes of all the keys. Anything between one key and the next is ignored. */
  bytes: Uint8Array;
  /** For each key, the offset in `bytes` of its first byte. */
  starts: Uint32Array;
  /** For each key, the offset in `bytes` just after its last byte. */
  ends: Uint32Array;
}

/** Any number of keys: an array, a `Set`, a generator or another iterable, or {@link PackedKeys}. */
export type Keys = Iterable<Key> | PackedKeys;

/**
 * How text is folded before it is hashed, so that different spellings are one key.
 *
 * - `"none"`: only the same bytes are the same key.
 * - `"nfc"`: `é` as one character is the same as `e` with a combining accent.
 * - `"lowercase"`: as `"nfc"`, and letter case is ignored too.
 */
export type Normalization = "none" | "nfc" | "lowercase";

/** How a filter turns keys into hashes. Both options are saved with the filter. */
export interface HashingOptions {
  /**
   * The hash's seed, an integer from 0 to 2³² − 1. Filters must have the same seed to be combined.
   * Filters that are asked one after another should have different seeds, or they tend to make the
   * same mistakes.
   */
  seed?: number;
  /**
   * Folds text before it is hashed: `"nfc"` joins the Unicode spellings of a word, and `"lowercase"`
   * also ignores letter case. The default is `"none"`.
   */
  normalize?: Normalization;
}

export type Hashing = Readonly<Required<HashingOptions>>;

/** In the order of their identifiers in the stored format. */
export const NORMALIZATIONS: readonly Normalization[] = ["none", "nfc", "lowercase"];
export const MAX_SEED = 0xffffffff;

/** Above any short key's length, which would weaken MurmurHash3, and a small integer to V8. */
const DEFAULT_SEED = 0x1f0b100d;

export function checkSeed(seed: unknown): number {
  return checkWhole("seed", seed, 0, MAX_SEED);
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

/** Whether a key is a safe integer of 0 or more, whose digits the kernels write with no string. */
export const isCount = (key: unknown): key is number =>
  typeof key === "number" && key >= 0 && Number.isSafeInteger(key);

/** A key as text or as bytes, whichever it is nearer to. */
export function plainKey(key: Key): string | Uint8Array {
  if (typeof key === "number" && !Number.isSafeInteger(key)) {
    throw refusal("key", "a safe integer", key, "number");
  }
  return typeof key === "string" || typeof key === "number" || typeof key === "bigint"
    ? String(key)
    : checkBytes("key", key, "a string, number, bigint, Uint8Array or ArrayBuffer");
}

/** The definition of a key's bytes. The hot paths get the same bytes without allocating. */
export function keyBytes(key: Key): Uint8Array {
  const plain = plainKey(key);
  return typeof plain === "string" ? encodeText(plain) : plain;
}
