import { isBytes, kindOf, refusal } from "../guards.js";
import { type Key, type Keys, type PackedKeys, plainKey } from "./key.js";

export function isPacked(keys: Keys): keys is PackedKeys {
  return !(Symbol.iterator in keys);
}

/** Checks a collection of keys. Returns its size, where that is known without reading it. */
export function checkKeys(keys: Keys): number | undefined {
  if (Object(keys) === keys && !isBytes(keys)) {
    if (!isPacked(keys)) return Array.isArray(keys) ? keys.length : undefined;
    const { bytes, starts, ends } = keys;
    const isOffsets = (offsets: Uint32Array): boolean =>
      kindOf(offsets) === "Uint32Array" && offsets.length === starts.length;
    if (isBytes(bytes) && isOffsets(starts) && isOffsets(ends)) return starts.length;
  }
  throw refusal("keys", "an iterable of keys or PackedKeys", keys);
}

/** The same keys in a collection of known size. Bytes are copied, as an iterator may reuse them. */
export function countable(keys: Keys): Keys {
  if (checkKeys(keys) !== undefined) return keys;
  return Array.from(keys as Iterable<Key>, (key) =>
    typeof key === "object" ? new Uint8Array(plainKey(key) as Uint8Array) : key,
  );
}
