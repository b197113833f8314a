import { cellBytes } from "../storage/shape.js";
import type { Table } from "../storage/table.js";
import { ChunkReader, checkStream, chunksOf } from "../streams.js";
import type { Header, StoredForm } from "./header.js";
import { piecesOf } from "./layout.js";
import { type Parser, parse } from "./parse.js";

/** A stream's header is believed, and its cells allocated, once this share of them has arrived. */
const PROOF = 1 / 64;

/** Copies pieces of cells into tables, in the order of the stored format. */
function fillerOf(tables: readonly Table[]): (cells: Uint8Array) => void {
  const pieces = piecesOf(tables);
  return (cells) => {
    const { value: piece } = pieces.next();
    piece?.table.data[piece.segment].set(cells, piece.start);
  };
}

/** Reads a filter into the empty one that `allocate` makes, in memory proportional to the source. */
export function* load<S extends Header<Table>>(
  variant: StoredForm,
  allocate: (header: Header) => S,
  available?: number,
): Parser<S> {
  let filter: S | undefined;
  let fill: ((cells: Uint8Array) => void) | undefined;
  const early: Uint8Array[] = [];
  let arrived = 0;
  let proof: number | undefined;
  yield* parse(
    variant,
    (_, cells, header) => {
      if (fill) return fill(cells);
      arrived += cells.length;
      proof ??= available === undefined ? PROOF * cellBytes(header.tables) : 0;
      if (arrived < proof) return void early.push(new Uint8Array(cells));
      filter = allocate(header);
      fill = fillerOf(filter.tables);
      [...early.splice(0), cells].forEach(fill);
    },
    available,
  );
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

/** Feeds a web stream, however its chunks are cut. `pause` is awaited before each block is read. */
export async function feedStream<T>(
  parser: Parser<T>,
  stream: ReadableStream<Uint8Array>,
  pause?: () => unknown,
): Promise<T> {
  checkStream(stream);
  const reader = new ChunkReader(chunksOf(stream));
  let buffer = new Uint8Array();
  let step = parser.next();
  try {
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
