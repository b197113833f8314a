import {
  atIndex,
  checkKeys,
  isPacked,
  type Key,
  type Keys,
  refusal,
} from "@bloomkit/core/internal";

/** Calls `visit` on each key, and marks its error with the key's index. */
export function forEachKey(keys: Keys, visit: (key: Key) => void): void {
  checkKeys(keys);
  let index = 0;
  const attempt = (keyAt: () => Key): void => {
    try {
      visit(keyAt());
    } catch (error) {
      throw atIndex(error, index);
    }
    index++;
  };
  if (!isPacked(keys)) {
    for (const key of keys) attempt(() => key);
    return;
  }
  const { bytes, starts, ends } = keys;
  const packedKey = (): Key => {
    const [start, end] = [starts[index], ends[index]];
    if (start <= end && end <= bytes.length) return bytes.subarray(start, end);
    throw refusal("end", `from ${start} to ${bytes.length}`, end, "number");
  };
  while (index < starts.length) attempt(packedKey);
}
