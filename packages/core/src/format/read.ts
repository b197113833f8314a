import { cellBytes } from "../storage/shape.js";
import { bytesAt, type Table } from "../storage/table.js";
import { type ByteStream, ChunkReader } from "../streams.js";
import type { Header, StoredForm } from "./header.js";
import type { Piece } from "./layout.js";
import { type Parser, parse } from "./parse.js";

/** A stream's header is believed, and its cells allocated, once one of so many parts of them has arrived. */
const PROOF_PARTS = 64;

/** Reads a filter into the empty one that `allocate` makes, in memory proportional to the source. */
export function* load<S extends Header<Table>>(
  variant: StoredForm,
  allocate: (header: Header) => S,
  available?: number,
): Parser<S> {
  let filter: S | undefined;
  const waiting: [Piece, Uint8Array][] = [];
  let arrived = 0;
  const take = (piece: Piece, cells: Uint8Array, header: Header): void => {
    arrived += cells.length;
    if (!filter && (available || PROOF_PARTS * arrived >= cellBytes(header.tables)))
      filter = allocate(header);
    waiting.push([piece, filter ? cells : new Uint8Array(cells)]);
    if (!filter) return;
    for (const [{ table, segment, start }, bytes] of waiting.splice(0))
      bytesAt(filter.tables[header.tables.indexOf(table)], segment).set(bytes, start);
  };
  yield* parse(variant, take, available);
  return filter as S;
}

export function feedBytes<T>(parser: Parser<T>, bytes: Uint8Array): T {
  let step = parser.next();
  for (let at = 0; !step.done; ) {
    const block = bytes.subarray(at, at + step.value);
    at += block.length;
    step = parser.next(block);
  }
  return step.value;
}

/** Feeds a stream, however its chunks are cut. `pause` is awaited before each block is read. */
export async function feedStream<T>(
  parser: Parser<T>,
  stream: ByteStream,
  pause?: () => unknown,
): Promise<T> {
  const reader = new ChunkReader(stream);
  let buffer = new Uint8Array();
  try {
    let step = parser.next();
    while (!step.done) {
      if (pause) await pause();
      if (buffer.length < step.value) buffer = new Uint8Array(step.value);
      const filled = await reader.fill(buffer.subarray(0, step.value));
      step = parser.next(buffer.subarray(0, filled));
    }
    return step.value;
  } finally {
    await reader.close();
  }
}
