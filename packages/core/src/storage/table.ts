import { viewOf } from "../guards.js";
import { reduce, segmentDraw } from "../hash/positions.js";
import { type Shape, segmentBytes } from "./shape.js";

/**
 * A segment that is not in memory, such as one in a file or in Redis. Its method has a name of its own: if one
 * call site met both it and a DataView, V8 would stop inlining the DataView's.
 */
export interface OutsideSegment {
  /** The little-endian number in `width` bits, up to 25, from bit number `bit` on. */
  bitsAt(bit: number, width: number): number;
}

/** Where a query reads one segment's cells. */
export type Segment = OutsideSegment | (DataView & { bitsAt?: undefined });

/** A shape with somewhere to read its cells, which is all that a query needs. */
export interface AskedTable<S extends Segment = Segment> extends Shape {
  /** Its place among all the tables of its filter. */
  readonly index: number;
  readonly views: readonly S[];
  /** The first view, if it is the only one. Every key then goes to it. */
  readonly only: S | undefined;
  /** For `reduce`: turns a draw into a cell. */
  readonly scale: number;
}

/** The bytes of a table's segments, for work that goes through them in order. An array will do. */
export interface Segments extends Iterable<Uint8Array> {
  /** They may be valid only until another segment is asked for. */
  at(segment: number): Uint8Array | undefined;
}

/** A shape with its segments. Every variant uses this one type, so the probes stay monomorphic. */
export interface Table extends AskedTable<DataView> {
  readonly data: Segments;
  /** Whether other threads may write to it. */
  readonly shared: boolean;
}

/** A table that probes reach through `views`, and other work through `data`. One that is not in memory may lack either. */
export function tableOver<S extends Segment = DataView>(
  shape: Shape,
  index: number,
  views: readonly S[],
  data: Segments = [],
  shared = false,
): AskedTable<S> & Pick<Table, "data" | "shared"> {
  return {
    segments: shape.segments,
    cells: shape.cells,
    // Counts that were read as doubles would make the kernels count in doubles.
    hashes: shape.hashes | 0,
    cellBits: shape.cellBits | 0,
    spill: shape.spill,
    capacity: shape.capacity,
    errorRate: shape.errorRate,
    index,
    data,
    views,
    only: views.length > 1 ? undefined : views[0],
    scale: shape.cells / 2 ** 32,
    shared,
  };
}

export const bytesAt = (table: Table, segment: number): Uint8Array =>
  table.data.at(segment) as Uint8Array;

/** The number of the segment that holds all the probes of a key whose last hash word is `h4`. */
export const segmentIndex = (segments: number, h4: number): number =>
  reduce(segmentDraw(h4), segments / 2 ** 32);

export const segmentOf = <S extends Segment>(table: AskedTable<S>, h4: number): S =>
  table.only ?? table.views[segmentIndex(table.segments, h4)];

export const tableOf = (shape: Shape, index: number, data: Uint8Array[], shared?: boolean): Table =>
  tableOver(shape, index, data.map(viewOf), data, shared);

export function allocateTable(shape: Shape, index = 0, shared = false): Table {
  const Memory = shared ? SharedArrayBuffer : ArrayBuffer;
  const segment = (): Uint8Array => new Uint8Array(new Memory(segmentBytes(shape)));
  return tableOf(shape, index, Array.from({ length: shape.segments }, segment), shared);
}

/** Copies the cells of each source into the target at the same place, which has the same shape. */
export function copyCells(targets: readonly Table[], sources: readonly Table[]): void {
  sources.forEach((source, t) => {
    for (let i = 0; i < source.segments; i++) bytesAt(targets[t], i).set(bytesAt(source, i));
  });
}

export function clearCells(table: Table): void {
  for (const segment of table.data) segment.fill(0);
}
