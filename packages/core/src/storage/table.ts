import { viewOf } from "../guards.js";
import { reduce } from "../hash/positions.js";
import { type Shape, segmentBytes } from "./shape.js";

/** Equal segments of cells. Every variant uses this one class, so the kernels stay monomorphic. */
export class Table {
  readonly hashes: number;
  /** For `reduce`: turns a draw into a cell. */
  readonly scale: number;
  readonly views: readonly DataView[];
  private readonly segmentScale: number;
  private readonly only: DataView | undefined;

  constructor(
    readonly shape: Shape,
    readonly segments: readonly Uint8Array[],
  ) {
    // `| 0` keeps counts that were computed as doubles from being stored as doubles.
    this.hashes = shape.hashes | 0;
    this.scale = shape.cells / 2 ** 32;
    this.views = segments.map(viewOf);
    this.segmentScale = segments.length / 2 ** 32;
    this.only = segments.length === 1 ? this.views[0] : undefined;
  }

  /** The segment that holds all the probes of a key whose last hash word is `h4`. */
  segmentOf(h4: number): DataView {
    const { only } = this;
    return only !== undefined ? only : this.views[reduce(h4, this.segmentScale)];
  }
}

export function allocateSegment(shape: Shape, shared?: boolean): Uint8Array {
  const length = segmentBytes(shape);
  return shared ? new Uint8Array(new SharedArrayBuffer(length)) : new Uint8Array(length);
}

export function allocateTable(shape: Shape, shared?: boolean): Table {
  return new Table(
    shape,
    Array.from({ length: shape.segments }, () => allocateSegment(shape, shared)),
  );
}
