import { checkBytes, isBytes } from "@bloomkit/core/internal/checks";
import {
  type ByteStream,
  feedStream,
  type Header,
  type Piece,
  parse,
  streamOf,
} from "@bloomkit/core/internal/format";
import { inLine } from "@bloomkit/core/internal/turns";
import { Draft, type Entry } from "./catalog.js";
import type { RedisClient } from "./clients/driver.js";
import { Connection } from "./connection.js";
import type { RedisForm } from "./generation.js";
import { liveEntry, placeOf } from "./opening.js";
import type { Place } from "./place.js";
import { writePiece } from "./segments.js";

export type Source = Uint8Array | ArrayBuffer | ReadableStream<Uint8Array>;

/** A source that stays as it is now, whatever the caller does with its buffer. */
function keptSource(source: Source): Uint8Array | ByteStream {
  if (typeof (source as ReadableStream)?.getReader === "function") return source as ByteStream;
  const expected = "a web ReadableStream, Uint8Array or ArrayBuffer";
  return new Uint8Array(checkBytes("source", source, expected));
}

/** Writes a stored filter to a new generation, and publishes that once all of it has proved sound. */
async function write(
  place: Place,
  variant: RedisForm,
  source: Uint8Array | ByteStream,
  turn: Promise<void>,
): Promise<void> {
  const bytes = isBytes(source) ? source : undefined;
  const stream = bytes ? streamOf([bytes].values()) : (source as ByteStream);
  let draft: Draft | undefined;
  let written: Promise<void> | undefined;
  const put = async (piece: Piece, cells: Uint8Array, header: Header): Promise<void> => {
    if (!draft) {
      draft = new Draft(place, header, variant);
      await draft.stage(true);
    }
    await writePiece(draft.generation, piece, cells);
  };
  const onPiece: typeof put = (...args) => {
    written = put(...args);
    return written;
  };
  const filled = feedStream(parse(variant, onPiece, bytes?.length), stream, () => written);
  // There is a draft only once the header has proved sound.
  await filled.catch(() => {});
  await turn;
  await (draft ? draft.finish(filled, true) : filled);
}

/** Uploads under one name through one client take effect in the order of their calls. */
export function upload(
  client: RedisClient,
  name: string,
  variant: RedisForm,
  source: Source,
): Promise<Entry> {
  const kept = keptSource(source);
  return inLine(Connection.of(client).uploads, name, async (turn) => {
    const place = await placeOf(client, name);
    await write(place, variant, kept, turn);
    return liveEntry(place, variant);
  });
}
