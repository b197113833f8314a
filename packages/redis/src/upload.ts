import { checkBytes, isBytes } from "@bloomkit/core/internal/checks";
import {
  type ByteStream,
  feedStream,
  type Header,
  type Piece,
  parse,
  type StoredForm,
  streamOf,
} from "@bloomkit/core/internal/format";
import { Draft } from "./catalog.js";
import type { Place } from "./place.js";

export type Source = Uint8Array | ArrayBuffer | ReadableStream<Uint8Array>;

/** A source that stays as it is now, whatever the caller does with its buffer. */
export function keptSource(source: Source): Uint8Array | ByteStream {
  if (typeof (source as ReadableStream)?.getReader === "function") return source as ByteStream;
  const expected = "a web ReadableStream, Uint8Array or ArrayBuffer";
  return new Uint8Array(checkBytes("source", source, expected));
}

/** Writes a stored filter to a new generation, and publishes that once all of it has proved sound. */
export async function upload(
  place: Place,
  variant: StoredForm,
  source: Uint8Array | ByteStream,
): Promise<void> {
  const bytes = isBytes(source) ? source : undefined;
  const stream = bytes ? streamOf([bytes].values()) : (source as ByteStream);
  let draft: Draft | undefined;
  let written: Promise<void> | undefined;
  const write = async (piece: Piece, cells: Uint8Array, header: Header): Promise<void> => {
    if (!draft) {
      draft = new Draft(place, header);
      await draft.stage(true);
    }
    await draft.generation.write(piece, cells);
  };
  const onPiece: typeof write = (...args) => {
    written = write(...args);
    return written;
  };
  const filled = feedStream(parse(variant, onPiece, bytes?.length), stream, () => written);
  // There is a draft only once the header has proved sound.
  await filled.catch(() => {});
  await (draft ? draft.finish(filled, true) : filled);
}
