import type { Table } from "../storage/table.js";
import { pieceSeed, seal } from "./checksum.js";
import { encodeHeader, type Header } from "./header.js";
import { type Piece, piecesOf, sealedLength, storedLength } from "./layout.js";

/** The longest typed array in Node 20. */
const MAX_BUFFER_BYTES = 4_294_967_296;

export function tooLarge(method: string, length: number): RangeError {
  return new RangeError(
    `${length} bytes are too many for ${method}(): use toStream() or saveFile()`,
  );
}

/** A buffer for the whole stored form of a filter. */
export function allocateStored(header: Header): Uint8Array<ArrayBuffer> {
  const length = storedLength(header.shapes, header.parameters.length);
  if (length >= MAX_BUFFER_BYTES) throw tooLarge("toBytes", length);
  try {
    return new Uint8Array(length);
  } catch {
    throw tooLarge("toBytes", length);
  }
}

/** The copy is what gets the checksum, so the file is sound even if keys arrive meanwhile. */
function copyPiece(block: Uint8Array, piece: Piece, tables: readonly Table[]): void {
  block.set(tables[piece.table].segments[piece.segment].subarray(piece.start, piece.end));
}

export function writeBytes(header: Header, tables: readonly Table[]): Uint8Array<ArrayBuffer> {
  const bytes = allocateStored(header);
  const head = encodeHeader(header);
  bytes.set(head);
  let at = head.length;
  for (const piece of piecesOf(header.shapes)) {
    const block = bytes.subarray(at, at + sealedLength(piece));
    copyPiece(block, piece, tables);
    seal(block, pieceSeed(head, piece));
    at += block.length;
  }
  return bytes;
}

/** Streams the stored form. `fill` puts a piece's cells at the start of its block, on demand. */
export function streamPieces(
  header: Header,
  fill: (block: Uint8Array, piece: Piece) => void | Promise<void>,
): ReadableStream<Uint8Array> {
  const head = encodeHeader(header);
  const pieces = piecesOf(header.shapes);
  return new ReadableStream({
    start: (controller) => controller.enqueue(head.slice()),
    async pull(controller) {
      const piece = pieces.next().value;
      if (!piece) return controller.close();
      const block = new Uint8Array(sealedLength(piece));
      await fill(block, piece);
      controller.enqueue(seal(block, pieceSeed(head, piece)));
    },
  });
}

export function writeStream(header: Header, tables: readonly Table[]): ReadableStream<Uint8Array> {
  return streamPieces(header, (block, piece) => copyPiece(block, piece, tables));
}
