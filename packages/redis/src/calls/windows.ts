import type { Key, Keys } from "@bloomkit/core";
import { atIndex } from "@bloomkit/core/internal/checks";
import { eachKey, ownKey, plainKey } from "@bloomkit/core/internal/keys";

/** The keys of a batch that are hashed, grouped and sent together, which bounds memory. */
const WINDOW_KEYS = 16_384;

/** A sound key that stays the same until it is sent, whatever the caller does with its buffer. */
export function keptKey(key: Key): Key {
  return ownKey(plainKey(key));
}

/** Cuts keys into windows. On a bad key it gives those before it, and then throws with its index. */
export function* windowsOf(keys: Keys): Generator<Key[]> {
  let window: Key[] = [];
  let index = 0;
  try {
    for (const key of eachKey(keys)) {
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
