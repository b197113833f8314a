import type { Table } from "./table.js";
import { countOccupied } from "./words.js";

/** The mean over a table's segments of some function of the share of cells in use. */
export function meanOverFill(table: Table, of: (fill: number) => number): number {
  const { cells, spill, cellBits } = table;
  let sum = 0;
  for (const segment of table.data) {
    sum += of(countOccupied(segment, cellBits) / (cells + spill));
  }
  return sum / table.segments;
}

/** The marks for each cell that leave a share `fill` of `size` cells in use. Finite even when full. */
export function loadOf(fill: number, size: number): number {
  return -Math.log1p(-Math.min(fill, 1 - 0.5 / size));
}

/** The keys that explain a table's fill, if each marks `marks` cells. */
export function estimateKeys(table: Table, marks: number = table.hashes): number {
  const { cells, spill, segments } = table;
  const size = cells + spill;
  const load = meanOverFill(table, (fill) => loadOf(fill, size));
  return Math.round((load * size * segments) / marks);
}

/** The chance that `hashes` independent probes all meet cells in use. */
export function estimateRate(table: Table): number {
  return meanOverFill(table, (fill) => fill ** table.hashes);
}
