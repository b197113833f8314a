import { type Shape, segmentBytes } from "../storage/shape.js";

// The sizes of the stored format's parts. apps/docs/format.md is the specification.

export const PREFIX_BYTES = 32;
export const CHECKSUM_BYTES = 16;
export const PIECE_BYTES = 1_048_576;

export function headerLength(tables: number, parameters: number): number {
  return PREFIX_BYTES + 8 * (1 + 7 * tables + parameters) + CHECKSUM_BYTES;
}

export function storedLength(shapes: readonly Shape[], parameters: number): number {
  let length = headerLength(shapes.length, parameters);
  for (const shape of shapes) {
    const bytes = segmentBytes(shape);
    length += shape.segments * (bytes + CHECKSUM_BYTES * Math.ceil(bytes / PIECE_BYTES));
  }
  return length;
}

/** A run of one segment's bytes, stored with a checksum of its own. */
export interface Piece<S extends Shape = Shape> {
  readonly table: S;
  readonly segment: number;
  readonly start: number;
  readonly length: number;
}

export function* piecesOf<S extends Shape>(tables: readonly S[]): Generator<Piece<S>, void> {
  for (const table of tables) {
    const bytes = segmentBytes(table);
    for (let segment = 0; segment < table.segments; segment++) {
      for (let start = 0; start < bytes; start += PIECE_BYTES) {
        yield { table, segment, start, length: Math.min(bytes - start, PIECE_BYTES) };
      }
    }
  }
}
