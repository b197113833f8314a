import {
  checkBytes,
  checkChoice,
  encoder,
  isBytes,
  type Key,
  refusal,
  viewOf,
} from "@bloomkit/core/internal";

/**
 * How Java turns a key into bytes: `stringFunnel(UTF_8)`, `unencodedCharsFunnel()`, `integerFunnel()`,
 * `longFunnel()` or `byteArrayFunnel()`. Guava's files do not record it.
 */
export type Funnel = "utf8" | "chars" | "int" | "long" | "bytes";

function integerBytes(key: Key, bits: 32 | 64): Uint8Array {
  const expected = `an integer that fits ${bits} signed bits${bits === 64 ? " (a bigint past 2^53)" : ""}`;
  const isInteger = typeof key === "bigint" || Number.isSafeInteger(key);
  const value = isInteger ? BigInt(key as number) : undefined;
  if (value === undefined || BigInt.asIntN(bits, value) !== value) {
    throw refusal("key", expected, key, typeof key === "bigint" ? "bigint" : "number");
  }
  const bytes = new Uint8Array(8);
  viewOf(bytes).setBigInt64(0, value, true);
  return bytes.subarray(0, bits / 8);
}

export const FUNNELS: Record<Funnel, (key: Key) => Uint8Array> = {
  utf8(key) {
    // Java encodes a lone surrogate as "?", where JavaScript gives U+FFFD.
    if (typeof key === "string") return encoder.encode(key.replace(/\p{Cs}/gu, "?"));
    if (isBytes(key)) return key;
    throw refusal("key", "a string or its UTF-8 bytes", key);
  },
  chars(key) {
    if (typeof key !== "string") throw refusal("key", "a string", key);
    const view = new DataView(new ArrayBuffer(2 * key.length));
    for (let i = 0; i < key.length; i++) view.setUint16(2 * i, key.charCodeAt(i), true);
    return new Uint8Array(view.buffer);
  },
  int: (key) => integerBytes(key, 32),
  long: (key) => integerBytes(key, 64),
  bytes: (key) => checkBytes("key", key),
};

export function checkFunnel(funnel: unknown): Funnel {
  return checkChoice("funnel", funnel, Object.keys(FUNNELS) as Funnel[]);
}
