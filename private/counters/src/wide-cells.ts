import { viewOf } from "@bloomkit/core/internal/format";
import {
  type AskedTable,
  nextDraw,
  reduce,
  type Segment,
  segmentOf,
  type Table,
} from "@bloomkit/core/internal/storage";

// Cells of 4, 8 or 16 bits, which never straddle a little-endian 32-bit word.

export function cellMax(cellBits: number): number {
  return (1 << cellBits) - 1;
}

export function cellAt(segment: Segment, position: number, cellBits: number): number {
  const bit = Math.imul(position, cellBits);
  if (segment.bitsAt) return segment.bitsAt(bit, cellBits);
  return (segment.getInt32((bit >>> 5) << 2, true) >>> bit) & ((1 << cellBits) - 1);
}

/** Adds `change` to a cell. The caller sees to it that the result fits. */
export function changeCell(
  segment: DataView,
  position: number,
  cellBits: number,
  change: number,
): void {
  const bit = Math.imul(position, cellBits);
  const offset = (bit >>> 5) << 2;
  segment.setInt32(offset, segment.getInt32(offset, true) + (change << bit), true);
}

/** Replaces each cell of `target` with `combine` of it and its match in `source`. */
export function combineCells(
  target: Table,
  source: Table,
  combine: (ours: number, theirs: number) => number,
): void {
  const { cells, cellBits } = target;
  target.views.forEach((segment, i) => {
    const other = source.views[i];
    for (let position = 0; position < cells; position++) {
      const ours = cellAt(segment, position, cellBits);
      changeCell(
        segment,
        position,
        cellBits,
        combine(ours, cellAt(other, position, cellBits)) - ours,
      );
    }
  });
}

/** How many of a table's cells hold `least` or more. */
export function countCellsFrom({ data, cells, cellBits }: Table, least: number): number {
  let count = 0;
  for (const bytes of data) {
    const segment = viewOf(bytes);
    for (let position = 0; position < cells; position++) {
      if (cellAt(segment, position, cellBits) >= least) count++;
    }
  }
  return count;
}

/** The least of a key's cells. */
export function leastCell(table: AskedTable, digests: Int32Array, at: number): number {
  const segment = segmentOf(table, digests[at | 3]);
  const { scale, cellBits, hashes } = table;
  const h3 = digests[at | 2];
  let x = digests[at];
  let y = digests[at | 1];
  let least = 0xffff;
  for (let probe = 1; probe <= hashes; probe++) {
    // A minimum without a branch, so that the probes' cache misses overlap.
    const lower = cellAt(segment, reduce(x, scale), cellBits) - least;
    least += lower & (lower >> 31);
    if ((probe & 3) === 0 && least === 0) break;
    x = nextDraw(x, y);
    y = (y + h3) | 0;
  }
  return least;
}
