import { piecesOf } from "@bloomkit/core/internal/format";
import { countOccupied, loadOf } from "@bloomkit/core/internal/storage";
import type { Generation } from "./generation.js";
import { isOneTable, readUnion } from "./segments.js";

/** Cells are in use evenly, so this much of a filter gives its fill to within about 0.1%. */
const SAMPLE_BYTES = 2 ** 23;

export interface Estimates {
  estimatedCount: number;
  currentErrorRate: number;
}

export interface Statistics extends Estimates {
  fillRatio: number;
}

/** During a rebuild to another size, a key is asked of several tables, and may be in any of them. */
export async function sampleStatistics({ all }: Generation): Promise<Statistics> {
  if (isOneTable(all)) return sampleTable(all);
  const tables = await Promise.all(all.map((each) => sampleTable([each])));
  return tables.reduce((a, b) => ({
    estimatedCount: Math.max(a.estimatedCount, b.estimatedCount),
    currentErrorRate: a.currentErrorRate + (1 - a.currentErrorRate) * b.currentErrorRate,
    fillRatio: Math.max(a.fillRatio, b.fillRatio),
  }));
}

async function sampleTable(generations: readonly Generation[]): Promise<Statistics> {
  const [{ shape }] = generations;
  const { cells, cellBits, hashes, segments } = shape;
  const sums = { load: 0, rate: 0, fill: 0, cells: 0, bytes: 0 };
  for (const piece of piecesOf([shape])) {
    if (sums.bytes >= SAMPLE_BYTES) break;
    const size = Math.min((8 * piece.length) / cellBits, cells - (8 * piece.start) / cellBits);
    const fill = countOccupied(await readUnion(generations, piece), cellBits) / size;
    sums.load += size * loadOf(fill, size);
    sums.rate += size * fill ** hashes;
    sums.fill += size * fill;
    sums.cells += size;
    sums.bytes += piece.length;
  }
  return {
    estimatedCount: Math.round(((sums.load / sums.cells) * cells * segments) / hashes),
    currentErrorRate: sums.rate / sums.cells,
    fillRatio: sums.fill / sums.cells,
  };
}
