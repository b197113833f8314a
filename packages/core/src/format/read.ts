import { viewOf } from "../guards.js";
import { segmentBytes } from "../storage/shape.js";
import { allocateSegment, Table } from "../storage/table.js";
import { ByteReader } from "./byte-reader.js";
import { isSealed, pieceSeed } from "./checksum.js";
import {
  damaged,
  decodeHeader,
  type Header,
  measureHeader,
  truncated,
  type Variant,
} from "./header.js";
import { type Piece, PREFIX_BYTES, piecesOf, sealedLength, storedLength } from "./layout.js";

export interface Contents {
  readonly header: Header;
  readonly tables: Table[];
}

const TRAILING = "there are bytes after its end";

/** The cells in a block, once its checksum and its padding are found sound. */
function openPiece(block: Uint8Array, piece: Piece, head: Uint8Array, header: Header): Uint8Array {
  if (!isSealed(block, pieceSeed(head, piece))) {
    throw damaged(`segment ${piece.segment} fails its checksum`);
  }
  const length = piece.end - piece.start;
  const shape = header.shapes[piece.table];
  const usedBits = ((shape.cells + shape.spill) * shape.cellBits) % 32;
  const isLast = piece.end === segmentBytes(shape);
  if (isLast && usedBits && viewOf(block).getUint32(length - 4, true) >>> usedBits) {
    throw damaged(`segment ${piece.segment} has bits past its last cell`);
  }
  return block.subarray(0, length);
}

/** Gathers pieces into tables. A segment is allocated only once its first piece proves sound. */
class Assembly {
  private readonly segments: Uint8Array[][];

  constructor(
    private readonly header: Header,
    private readonly shared?: boolean,
  ) {
    this.segments = header.shapes.map(() => []);
  }

  take({ table, segment, start }: Piece, cells: Uint8Array): void {
    this.segments[table][segment] ??= allocateSegment(this.header.shapes[table], this.shared);
    this.segments[table][segment].set(cells, start);
  }

  finish(): Contents {
    const { header, segments } = this;
    return { header, tables: header.shapes.map((shape, i) => new Table(shape, segments[i])) };
  }
}

/** Refuses a source whose length is not what its header claims. */
export function checkLength(header: Header, length: number): void {
  const needed = storedLength(header.shapes, header.parameters.length);
  if (length < needed) throw truncated(length, needed);
  if (length > needed) throw damaged(TRAILING);
}

export function readBytes(bytes: Uint8Array, variant: Variant, shared?: boolean): Contents {
  const header = decodeHeader(bytes, variant);
  checkLength(header, bytes.length);
  const head = bytes.subarray(0, measureHeader(bytes));
  const assembly = new Assembly(header, shared);
  let at = head.length;
  for (const piece of piecesOf(header.shapes)) {
    const block = bytes.subarray(at, at + sealedLength(piece));
    assembly.take(piece, openPiece(block, piece, head, header));
    at += block.length;
  }
  return assembly.finish();
}

/** Where a stream's checked pieces go. `cells` is reused once `take` has settled. */
export interface PieceSink<T> {
  take(piece: Piece, cells: Uint8Array): void | Promise<void>;
  finish(): T | Promise<T>;
}

/** Reads a stream to its end, in constant memory, into the sink that `open` makes for its header. */
export async function readPieces<T>(
  stream: ReadableStream<Uint8Array>,
  variant: Variant | undefined,
  open: (header: Header) => PieceSink<T> | Promise<PieceSink<T>>,
): Promise<T> {
  const reader = new ByteReader(stream);
  try {
    const prefix = await reader.read(new Uint8Array(PREFIX_BYTES));
    const head = new Uint8Array(measureHeader(prefix));
    head.set(prefix);
    await reader.read(head.subarray(PREFIX_BYTES));
    const header = decodeHeader(head.subarray(0, reader.position), variant);
    const sink = await open(header);
    let buffer = new Uint8Array(0);
    for (const piece of piecesOf(header.shapes)) {
      const length = sealedLength(piece);
      if (buffer.length < length) buffer = new Uint8Array(length);
      const block = await reader.read(buffer.subarray(0, length));
      if (block.length < length) checkLength(header, reader.position);
      await sink.take(piece, openPiece(block, piece, head, header));
    }
    if ((await reader.read(buffer)).length > 0) throw damaged(TRAILING);
    return await sink.finish();
  } finally {
    await reader.close();
  }
}

export function readStream(
  stream: ReadableStream<Uint8Array>,
  variant: Variant,
  shared?: boolean,
): Promise<Contents> {
  return readPieces(stream, variant, (header) => new Assembly(header, shared));
}
