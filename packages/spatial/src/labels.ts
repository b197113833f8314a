import type { RateModel } from "@bloomkit/core/internal/sizing";
import { nextDraw, reduce, segmentOf, type Table } from "@bloomkit/core/internal/storage";
import { cellAt, changeCell, counterModel } from "@bloomkit/counters";

export const MAX_AREAS = 65_535;

/** An outsider needs all its cells in use, whatever their labels, so the rate is the standard one. */
export function labelModel(areas: number): RateModel {
  return { ...counterModel(areas < 256 ? 8 : 16), parameters: 1 };
}

/** Raises each cell of the key whose hash is at `digests[at]` to `area`. 1 if any was empty, else 0. */
export function raiseLabels(table: Table, digests: Int32Array, at: number, area: number): number {
  const segment = segmentOf(table, digests[at + 3]);
  const { scale, cellBits } = table;
  let x = digests[at];
  let y = digests[at + 1];
  let fresh = 0;
  for (let left = table.hashes; left > 0; left--) {
    const position = reduce(x, scale);
    const label = cellAt(segment, position, cellBits);
    const rise = area - label;
    changeCell(segment, position, cellBits, rise & ~(rise >> 31));
    fresh |= label - 1;
    x = nextDraw(x, y);
    y = (y + digests[at + 2]) | 0;
  }
  return fresh >>> 31;
}
