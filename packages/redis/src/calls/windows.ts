import type { Key, Keys } from "@bloomkit/core";
import { atIndex, kindOf } from "@bloomkit/core/internal/checks";
import { checkKeys, eachKey, keptList, ownKey, plainKey } from "@bloomkit/core/internal/keys";

/** The keys of a batch that are hashed, grouped and sent together, which bounds memory. */
const WINDOW_KEYS = 16_384;

/** A sound key that stays the same until it is sent, whatever the caller does with its buffer. */
export function keptKey(key: Key): Key {
  return ownKey(plainKey(key));
}

/** A collection of several windows is read after its call has returned, so it is copied. An iterator cannot be. */
function keptKeys(keys: Keys): Keys {
  const size = checkKeys(keys) ?? (kindOf(keys) === "Set" ? (keys as Set<Key>).size : 0);
  if (size <= WINDOW_KEYS) return keys;
  if (Symbol.iterator in keys) return keptList(keys);
  return {
    bytes: new Uint8Array(keys.bytes),
    starts: keys.starts.slice(),
    ends: keys.ends.slice(),
  };
}

/** Cuts keys into windows. On a bad key it gives those before it, and then throws with its index. */
export function* windowsOf(keys: Keys): Generator<Key[]> {
  let window: Key[] = [];
  let index = 0;
  try {
    for (const key of eachKey(keptKeys(keys))) {
      try {
        window.push(keptKey(key));
      } catch (error) {
        throw atIndex(error, index);
      }
      if (++index % WINDOW_KEYS > 0) continue;
      yield window;
      window = [];
    }
  } catch (error) {
    if (window.length > 0) yield window;
    throw error;
  }
  if (window.length > 0) yield window;
}
