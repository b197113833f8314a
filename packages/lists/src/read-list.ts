import type { Keys } from "@bloomkit/core";
import { checkBytes } from "@bloomkit/core/internal/checks";
import { type ByteStream, ChunkReader, isAsyncSource } from "@bloomkit/core/internal/format";
import { CHUNK_BYTES, type Chunks, once } from "./bytes/chunks.js";
import { lengthOf } from "./keys/rows.js";
import { type ListFormat, type ListOptions, settingsOf } from "./options.js";
import { rowsOf } from "./read-rows.js";
import { FORMAT_NAMES } from "./records/named.js";

/** A list's keys, in batches. It can be read once. */
export interface List extends AsyncIterable<Keys> {
  /** What it was read as, once its first batch has come. */
  readonly format: ListFormat | "table" | undefined;
  /** How many lines, rows or values gave no key, apart from comments and blank lines, once it has been read. */
  readonly skipped: number;
}

/** Copies, as the layers write to them and a source may reuse its own. */
async function* chunksOf(reader: ChunkReader): Chunks {
  for (
    let part = await reader.some(CHUNK_BYTES);
    part.length > 0;
    part = await reader.some(CHUNK_BYTES)
  )
    yield Buffer.from(part);
}

/**
 * Reads a list as its publisher keeps it, and gives the keys that `bloomkit build` would take. It streams, and
 * unpacks gzip. An error may come after some batches, so use a filter only once the list has ended.
 *
 * @param source - The list's text or bytes, or a web stream or async iterable of its bytes.
 * @example
 * const blocked = await FuseFilter.fromBatches(readList(response.body));
 */
export function readList(
  source:
    | string
    | Uint8Array
    | ArrayBuffer
    | ReadableStream<Uint8Array>
    | AsyncIterable<Uint8Array>,
  options: ListOptions = {},
): List {
  // A string has been decoded already.
  const settings = {
    ...settingsOf(options, FORMAT_NAMES),
    ...(typeof source === "string" && { encoding: "utf-8" }),
  };
  const whole = (): Buffer =>
    Buffer.from(
      typeof source === "string"
        ? source
        : checkBytes("source", source, "text, bytes, or a stream of bytes"),
    );
  const stream = isAsyncSource(source) ? (source as ByteStream) : once(whole());
  const { onWarning } = options;
  const list = { format: (settings.raw ? "lines" : undefined) as List["format"], skipped: 0 };
  const notify = (message: string, skipped = 0): void => {
    list.skipped += skipped;
    onWarning?.(message);
  };
  const warn = (message: string, skipped?: number): void => {
    notify(message, skipped);
    if (!onWarning) throw new Error(`${message} (to read on despite this, give onWarning)`);
  };
  const onFormat = (format: List["format"]): void => {
    list.format = format;
  };
  let isRead = false;
  async function* batches(): AsyncGenerator<Keys> {
    if (isRead) throw new TypeError("this list has been read already: call readList again");
    isRead = true;
    const reader = new ChunkReader(stream);
    try {
      const reading = { options: settings, notify, warn, onFormat };
      for await (const { keys } of rowsOf(chunksOf(reader), reading, "build"))
        if (lengthOf(keys) > 0) yield keys;
    } finally {
      await reader.close();
    }
  }
  return Object.assign(list, { [Symbol.asyncIterator]: batches });
}
