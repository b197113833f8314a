import { type Shape, segmentBytes } from "../storage/shape.js";

// The sizes of the stored format's parts. apps/docs/format.md is the specification.

export const PREFIX_BYTES = 32;
export const SHAPE_BYTES = 28;
export const CHECKSUM_BYTES = 16;
const PIECE_BYTES = 1_048_576;

export function headerLength(tables: number, parameters: number): number {
  return PREFIX_BYTES + SHAPE_BYTES * tables + 8 * parameters + CHECKSUM_BYTES;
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
export interface Piece {
  readonly table: number;
  readonly segment: number;
  readonly start: number;
  readonly end: number;
  /** Its number in the file, from 1. */
  readonly ordinal: number;
}

export function* piecesOf(shapes: readonly Shape[]): Generator<Piece, void> {
  let ordinal = 0;
  for (const [table, shape] of shapes.entries()) {
    const bytes = segmentBytes(shape);
    for (let segment = 0; segment < shape.segments; segment++) {
      for (let start = 0; start < bytes; start += PIECE_BYTES) {
        const end = Math.min(bytes, start + PIECE_BYTES);
        yield { table, segment, start, end, ordinal: ++ordinal };
      }
    }
  }
}

/** The room a piece takes in the file. */
export function sealedLength(piece: Piece): number {
  return piece.end - piece.start + CHECKSUM_BYTES;
}
