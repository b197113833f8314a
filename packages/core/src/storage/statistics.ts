import { bytesAt, type Table } from "./table.js";
import { countOccupied } from "./words.js";

/** The mean over a table's segments of some function of the share of cells in use: in it, or in either of two. */
export function meanOverFill(table: Table, of: (fill: number) => number, other = table): number {
  const { segments, cells, spill, cellBits } = table;
  let sum = 0;
  for (let i = 0; i < segments; i++)
    sum += of(countOccupied(bytesAt(table, i), cellBits, bytesAt(other, i)) / (cells + spill));
  return sum / segments;
}

export function fillOf(table: Table): number {
  return meanOverFill(table, (fill) => fill);
}

/** The marks for each cell that leave a share `fill` of `size` cells in use. Finite even when full. */
export function loadOf(fill: number, size: number): number {
  return -Math.log1p(-Math.min(fill, 1 - 0.5 / size));
}

/** The keys that explain the fill of two tables of one shape together, if each marks `marks` cells. */
function keysInEither(a: Table, b: Table, marks: number): number {
  const size = a.cells + a.spill;
  return (meanOverFill(a, (fill) => loadOf(fill, size), b) * a.segments * size) / marks;
}

/** The keys that explain a table's fill, if each marks `marks` cells. */
export function estimateKeys(table: Table, marks: number = table.hashes): number {
  return Math.round(keysInEither(table, table, marks));
}

/** The size of an overlap, from estimates of each set and of their union. */
export function overlapOf(ours: number, theirs: number, either: number): number {
  return Math.max(0, Math.round(ours + theirs - either));
}

/** About how many keys two tables of one shape both hold. */
export function estimateOverlap(a: Table, b: Table, marks: number = a.hashes): number {
  return overlapOf(keysInEither(a, a, marks), keysInEither(b, b, marks), keysInEither(a, b, marks));
}

/** The chance that `hashes` independent probes all meet cells in use. */
export function estimateRate(table: Table): number {
  return meanOverFill(table, (fill) => fill ** table.hashes);
}
