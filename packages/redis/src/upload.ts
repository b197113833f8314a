import { checkBytes } from "@bloomkit/core/internal/checks";
import {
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

/** Writes a stored filter to a new generation, and publishes that once all of it has proved sound. */
export async function upload(place: Place, variant: StoredForm, source: Source): Promise<void> {
  const isStream = typeof (source as ReadableStream)?.getReader === "function";
  const bytes = isStream
    ? undefined
    : checkBytes("source", source, "a web ReadableStream, Uint8Array or ArrayBuffer");
  const stream = bytes ? streamOf([bytes].values()) : (source as ReadableStream<Uint8Array>);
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
