import { joinBytes } from "../guards.js";
import type { PackedKeys } from "../keys/key.js";
import { type ByteStream, ChunkReader, checkStream } from "../streams.js";
import { LF, markLength, splitLines } from "./lines.js";

/** Without a limit, a source with no line feeds would fill the memory. */
const MAX_LINE_BYTES = 2 ** 24;
/** The most that is split at once, however large the source's chunks are. */
const STEP_BYTES = 2 ** 20;

async function* readLines(source: ByteStream): AsyncGenerator<PackedKeys, void> {
  const reader = new ChunkReader(source);
  // The start of a line whose end has not come yet: a copy, as the source may reuse its buffer.
  let held = new Uint8Array(1024);
  let heldBytes = 0;
  let count = 0;
  const hold = (bytes: Uint8Array): void => {
    const length = heldBytes + bytes.length;
    if (length > held.length) held = joinBytes([held], 2 * length);
    held.set(bytes, heldBytes);
    heldBytes = length;
  };
  const release = (end: Uint8Array): PackedKeys => {
    const text = joinBytes([held.subarray(0, heldBytes), end], heldBytes + end.length);
    const keys = splitLines(text, count === 0 ? markLength(text) : 0);
    count += keys.starts.length;
    heldBytes = 0;
    return keys;
  };
  try {
    for (;;) {
      const part = await reader.some(STEP_BYTES);
      if (part.length === 0) break;
      const whole = part.lastIndexOf(LF) + 1;
      if (heldBytes + (whole > 0 ? part.indexOf(LF) : part.length) > MAX_LINE_BYTES) {
        throw new RangeError(
          `line ${count + 1} is longer than the limit of ${MAX_LINE_BYTES} bytes`,
        );
      }
      if (whole > 0) yield release(part.subarray(0, whole));
      hold(part.subarray(whole));
    }
    if (heldBytes > 0) yield release(new Uint8Array());
  } finally {
    await reader.close();
  }
}

/**
 * Reads text of any size as one key for each line, by the rules of `lines`, in a small and fixed
 * amount of memory. Each batch that it gives has the lines that have arrived so far, and stays valid
 * afterwards. A line of over 16 MiB ends the reading with a `RangeError`.
 *
 * @param source - A web stream, such as a response's body, or an async iterable of bytes, such as a
 * Node stream. Leaving the loop early closes it.
 * @example
 * for await (const keys of streamLines(createReadStream("list.txt"))) filter.addAll(keys);
 */
export function streamLines(
  source: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>,
): AsyncIterable<PackedKeys> {
  checkStream("source", source);
  return readLines(source);
}
