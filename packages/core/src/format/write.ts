import { type Bytes, joinBytes } from "../guards.js";
import type { Shape } from "../storage/shape.js";
import { bytesAt, type Table } from "../storage/table.js";
import { MAX_BASE64_BYTES } from "./base64.js";
import { ChecksumChain } from "./checksum.js";
import { encodeHeader, type Header } from "./header.js";
import { type Piece, piecesOf, storedLength } from "./layout.js";

type Seal = (cells: Uint8Array) => Uint8Array;

/** The stored form, a block at a time. `blockOf` must seal each piece's cells before the next is asked for. */
export function* blocksWith<S extends Shape, Block>(
  header: Header<S>,
  blockOf: (piece: Piece<S>, seal: Seal) => Block,
): Generator<Uint8Array | Block, void> {
  const chain = new ChecksumChain();
  const seal: Seal = (cells) => chain.seal(cells);
  yield seal(encodeHeader(header));
  for (const piece of piecesOf(header.tables)) yield blockOf(piece, seal);
}

/** The copy gets the checksum, so keys may arrive meanwhile. */
export function blocksOf(filter: Header<Table>): Generator<Uint8Array, void> {
  return blocksWith(filter, ({ table, segment, start, length }, seal) =>
    seal(bytesAt(table, segment).subarray(start, start + length)),
  );
}

/** For a filter that may be too large for one array, `checkFitsBytes` first. */
export const bytesOf = (filter: Header<Table>): Bytes =>
  joinBytes(blocksOf(filter), storedLength(filter.tables, filter.parameters.length));

function checkFits(length: number, limit: number, form: string): number {
  if (length <= limit) return length;
  throw new RangeError(
    `the filter has ${length} bytes, and ${form} holds at most ${limit}: use toStream() or saveFile()`,
  );
}

export const checkFitsBytes = (length: number): number => checkFits(length, 2 ** 32, "one array");

export const checkFitsJson = (length: number): number =>
  checkFits(length, MAX_BASE64_BYTES, "JSON");
