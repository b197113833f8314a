import type { Key, Keys } from "@bloomkit/core";
import { atIndex } from "@bloomkit/core/internal/checks";
import { eachKey } from "@bloomkit/core/internal/keys";

/** Calls `visit` on each key, and marks its error with the key's index. */
export function forEachKey(keys: Keys, visit: (key: Key) => void): void {
  let index = 0;
  for (const key of eachKey(keys)) {
    try {
      visit(key);
    } catch (error) {
      throw atIndex(error, index);
    }
    index++;
  }
}
