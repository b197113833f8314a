import {
  CHECKSUM_BYTES,
  type Header,
  headerLength,
  PIECE_BYTES,
  type Piece,
} from "@bloomkit/core/internal/format";
import { type Shape, segmentBytes } from "@bloomkit/core/internal/storage";

/** A piece of a segment, as it lies in the file. */
export interface Block extends Piece {
  /** Its place among all the blocks of the file. */
  readonly id: number;
  /** Where its cells start. The checksum that seeds its own is just before them, and its own follows them. */
  readonly position: number;
}

const blocksIn = (shape: Shape): number => Math.ceil(segmentBytes(shape) / PIECE_BYTES);

/** Where one segment lies in the file. */
export class StoredSegment {
  readonly length: number;

  constructor(
    readonly table: Shape,
    readonly index: number,
    private readonly firstBlock: number,
    private readonly position: number,
  ) {
    this.length = segmentBytes(table);
  }

  /** The block that has the segment's byte at `offset`. */
  blockAt(offset: number): Block {
    const number = Math.floor(offset / PIECE_BYTES);
    const start = number * PIECE_BYTES;
    const length = Math.min(PIECE_BYTES, this.length - start);
    const [id, position] = [this.firstBlock + number, this.positionOf(start)];
    return { table: this.table, segment: this.index, start, length, id, position };
  }

  /** Where in the file the segment's byte at `offset` is. */
  positionOf(offset: number): number {
    return this.position + offset + CHECKSUM_BYTES * Math.floor(offset / PIECE_BYTES);
  }

  blocks(): Block[] {
    return Array.from({ length: blocksIn(this.table) }, (_, i) => this.blockAt(i * PIECE_BYTES));
  }
}

/** The segments of each table of a file, and how many blocks they have in all. */
export function segmentsOf({ tables, parameters }: Header): [StoredSegment[][], number] {
  let position = headerLength(tables.length, parameters.length);
  let blocks = 0;
  const segments = tables.map((table) =>
    Array.from({ length: table.segments }, (_, index) => {
      const segment = new StoredSegment(table, index, blocks, position);
      blocks += blocksIn(table);
      position += segment.length + CHECKSUM_BYTES * blocksIn(table);
      return segment;
    }),
  );
  return [segments, blocks];
}
