import { atIndex } from "../errors.js";
import { asBytes, checkAttached, isBytes, kindOf, refusal } from "../guards.js";
import { isAsyncSource } from "../streams.js";
import type { Key, Keys, PackedKeys } from "./key.js";

export function isPacked(keys: Keys): keys is PackedKeys {
  return !(Symbol.iterator in keys);
}

/** Throws if the argument of this name is a stream. `remedy` ends the message. */
export function refuseStream(value: unknown, name: string, remedy: string): void {
  if (!isAsyncSource(value)) return;
  throw new TypeError(`${name} must be at hand, got a stream or async iterable${remedy}`);
}

/** Checks a collection of keys. Packed ones are given as a plain object, so that no getter runs later. */
export function checkedKeys(keys: Keys): Keys {
  if (Object(keys) === keys && !isBytes(keys)) {
    if (!isPacked(keys)) return keys;
    const { bytes, starts, ends } = keys;
    const isOffsets = (offsets: Uint32Array): boolean =>
      kindOf(offsets) === "Uint32Array" && offsets.length === starts.length;
    if (isBytes(bytes) && isOffsets(starts) && isOffsets(ends)) {
      return { bytes, starts: checkAttached("keys.starts", starts), ends };
    }
  }
  refuseStream(
    keys,
    "keys",
    ". To read its lines, write: for await (const keys of streamLines(source)) filter.addAll(keys)",
  );
  throw refusal("keys", "an iterable of keys or PackedKeys", keys);
}

/** The size of a checked collection, where that is known without reading it. */
export function sizeOf(keys: Keys): number | undefined {
  if (isPacked(keys)) return keys.starts.length;
  return Array.isArray(keys) ? keys.length : undefined;
}

/** Checks a collection of keys, and gives its size if that is known. */
export const checkKeys = (keys: Keys): number | undefined => sizeOf(checkedKeys(keys));

/** The bytes of packed key number `i`. An error calls it key number `index`. */
export function packedKeyAt(keys: PackedKeys, i: number, index: number): Uint8Array {
  const { bytes, starts, ends } = keys;
  if (starts[i] <= ends[i] && ends[i] <= bytes.length) return bytes.subarray(starts[i], ends[i]);
  const range = `from its start, ${starts[i]}, to the length of the bytes, ${bytes.length}`;
  throw atIndex(refusal("a packed key's end", range, ends[i], "number"), index);
}

function* unpack(keys: PackedKeys): Generator<Key> {
  for (let i = 0; i < keys.starts.length; i++) yield packedKeyAt(keys, i, i);
}

/** The keys of any collection, one at a time. */
export function eachKey(given: Keys): Iterable<Key> {
  const keys = checkedKeys(given);
  return isPacked(keys) ? unpack(keys) : keys;
}

/** A key that stays the same when its iterator reuses a buffer for the next. */
export function ownKey(key: Key): Key {
  // An empty one may be detached, which is for its reader to refuse.
  const bytes = (key as Uint8Array)?.byteLength && asBytes(key);
  return bytes ? new Uint8Array(bytes) : key;
}

/** A copy of an array or a Set, for a call that reads it after returning. Other keys are given as they are. */
export function keptList(keys: Keys): Keys {
  return Array.isArray(keys) || kindOf(keys) === "Set"
    ? Array.from(keys as Iterable<Key>, ownKey)
    : keys;
}

/** The same keys in a collection of known size. */
export function countable(keys: Keys): Keys {
  return checkKeys(keys) === undefined ? Array.from(keys as Iterable<Key>, ownKey) : keys;
}

/**
 * Strings as one, with each one's offsets in UTF-16 units, since a call to `encodeInto` costs as much
 * as reading 25 characters. None if they come to over `maxUnits`, or if any key is not a string.
 * Adding them up with `+=` would allocate for each, and so make the collector move the caller's new keys.
 */
export function joinStrings(
  keys: readonly Key[],
  { starts, ends }: Pick<PackedKeys, "starts" | "ends">,
  maxUnits: number,
): string | undefined {
  let length = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== "string") return undefined;
    starts[i] = length;
    length += key.length;
    ends[i] = length;
  }
  return length > maxUnits ? undefined : keys.join("");
}
