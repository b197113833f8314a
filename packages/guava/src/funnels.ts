import type { Key } from "@bloomkit/core";
import { checkBytes, checkChoice, isBytes, refusal } from "@bloomkit/core/internal/checks";
import { type Scratch, writeKey, writeText } from "@bloomkit/core/internal/keys";

/**
 * How the Java program turns a key into bytes. Guava's files do not record it, and with the wrong one
 * keys that are there read as absent.
 *
 * - `"utf8"`: `Funnels.stringFunnel(UTF_8)`, for strings or their UTF-8 bytes.
 * - `"chars"`: `Funnels.unencodedCharsFunnel()`, for strings.
 * - `"int"` and `"long"`: `Funnels.integerFunnel()` and `longFunnel()`, for numbers and bigints.
 * - `"bytes"`: `Funnels.byteArrayFunnel()`, for bytes.
 */
export type Funnel = "utf8" | "chars" | "int" | "long" | "bytes";

/** Writes a key's bytes at the start of a space that has `roomFor` it. Returns their length. */
export type FunnelWriter = (key: Key, scratch: Scratch) => number;

function writeInteger(key: Key, { view }: Scratch, bits: 32 | 64): number {
  if (typeof key === "number" && (bits === 32 ? (key | 0) === key : Number.isSafeInteger(key))) {
    view.setInt32(0, key, true);
    view.setInt32(4, Math.floor(key / 2 ** 32), true);
  } else if (typeof key === "bigint" && BigInt.asIntN(bits, key) === key) {
    view.setBigInt64(0, key, true);
  } else {
    const expected = `an integer that fits ${bits} signed bits${bits === 64 ? " (a bigint past 2^53)" : ""}`;
    throw refusal("key", expected, key, typeof key === "bigint" ? "bigint" : "number");
  }
  return bits / 8;
}

/** In Unicode mode, this matches a surrogate only if it is no part of a pair. */
const LONE_SURROGATES = /[\ud800-\udfff]/gu;

export const FUNNELS: Record<Funnel, FunnelWriter> = {
  utf8(key, scratch) {
    if (typeof key === "string") {
      const length = writeText(key, scratch);
      // Java encodes a lone surrogate as "?", where JavaScript gives U+FFFD.
      const inJava = length === key.length ? key : key.replace(LONE_SURROGATES, "?");
      return inJava === key ? length : writeText(inJava, scratch);
    }
    if (isBytes(key)) return writeKey(key, scratch);
    throw refusal("key", "a string or its UTF-8 bytes", key);
  },
  chars(key, { view }) {
    if (typeof key !== "string") throw refusal("key", "a string", key);
    for (let i = 0; i < key.length; i++) view.setUint16(2 * i, key.charCodeAt(i), true);
    return 2 * key.length;
  },
  int: (key, scratch) => writeInteger(key, scratch, 32),
  long: (key, scratch) => writeInteger(key, scratch, 64),
  bytes: (key, scratch) => writeKey(checkBytes("key", key), scratch),
};

export function checkFunnel(funnel: unknown): Funnel {
  return checkChoice("funnel", funnel, Object.keys(FUNNELS) as Funnel[]);
}
