import { isBytes, kindOf, wrongType, wrongValue } from "../guards.js";
import type { Keys, PackedKeys } from "./key.js";

export function isPacked(keys: Keys): keys is PackedKeys {
  return !(Symbol.iterator in keys);
}

/** Checks a collection of keys. Returns its size, where that is known without reading it. */
export function checkKeys(keys: Keys): number | undefined {
  const expected = "an iterable of keys or PackedKeys (put a single key in an array)";
  if (typeof keys !== "object" || !keys || isBytes(keys)) throw wrongType("keys", expected, keys);
  if (!isPacked(keys)) {
    if (keys instanceof Set) return keys.size;
    return Array.isArray(keys) ? keys.length : undefined;
  }
  const { bytes, starts, ends } = keys;
  if (!isBytes(bytes)) throw wrongType("keys", expected, keys);
  if (kindOf(starts) !== "Uint32Array") throw wrongType("starts", "a Uint32Array", starts);
  if (kindOf(ends) !== "Uint32Array") throw wrongType("ends", "a Uint32Array", ends);
  if (ends.length !== starts.length) {
    throw wrongValue("ends.length", `${starts.length}, like starts.length`, ends.length);
  }
  return starts.length;
}
