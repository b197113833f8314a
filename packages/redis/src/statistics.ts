import { piecesOf } from "@bloomkit/core/internal/format";
import { countOccupied, loadOf } from "@bloomkit/core/internal/storage";
import type { Generation } from "./generation.js";
import { readPiece } from "./segments.js";

/** Cells are in use evenly, so this much of a filter gives its fill to within about 0.1%. */
const SAMPLE_BYTES = 2 ** 23;

export interface Statistics {
  estimatedCount: number;
  currentErrorRate: number;
  fillRatio: number;
}

export async function sampleStatistics(generation: Generation): Promise<Statistics> {
  const { cells, cellBits, hashes, segments } = generation.shape;
  const sums = { load: 0, rate: 0, fill: 0, cells: 0, bytes: 0 };
  for (const piece of piecesOf([generation.shape])) {
    if (sums.bytes >= SAMPLE_BYTES) break;
    const size = Math.min((8 * piece.length) / cellBits, cells - (8 * piece.start) / cellBits);
    const fill = countOccupied(await readPiece(generation, piece), cellBits) / size;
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
