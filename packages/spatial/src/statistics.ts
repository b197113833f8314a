import { viewOf } from "@bloomkit/core/internal/format";
import { loadOf, type Table } from "@bloomkit/core/internal/storage";
import { cellAt } from "@bloomkit/counters";

/** Estimates for one area, from the labels now in the cells. */
export interface AreaStatistics {
  /** The area's number, from 1. */
  area: number;
  /** About how many distinct keys it has that no higher area has. */
  estimatedCount: number;
  /** The chance that an outsider reads as this area. */
  falsePositiveRate: number;
  /** The share of its cells that no higher area has overwritten. */
  emersion: number;
  /** The chance that one of its members reads as a higher area. */
  misreadRate: number;
}

export interface Survey {
  areas: AreaStatistics[];
  safeness: number;
}

/** The labels that a segment has, highest first. It adds each one's cells to `counts`. */
function labelsIn(segment: DataView, { cells, cellBits }: Table, counts: Uint32Array): number[] {
  const labels: number[] = [];
  for (let position = 0; position < cells; position++) {
    const label = cellAt(segment, position, cellBits);
    if (label > 0 && counts[label]++ === 0) labels.push(label);
  }
  return labels.sort((a, b) => b - a);
}

/**
 * The share of cells with a label of i or above stands for 1 − q^(k·Nᵢ) in the paper's formulas.
 * Measuring it needs no stored counts, which duplicates and merges would falsify.
 */
export function survey(table: Table, areaCount: number): Survey {
  const { cells, hashes, segments } = table;
  const keysAt = (share: number): number => (loadOf(share, cells) * cells) / hashes;
  // Each segment adds only to the areas that it has, so the work is in proportion to the cells.
  const sums = Array.from({ length: areaCount + 1 }, () => ({ keys: 0, cells: 0, rate: 0 }));
  const counts = new Uint32Array(areaCount + 1);
  let safeness = 1;
  for (const segment of table.data) {
    let cellsAbove = 0;
    for (const label of labelsIn(viewOf(segment), table, counts)) {
      const above = cellsAbove / cells;
      cellsAbove += counts[label];
      const atOrAbove = cellsAbove / cells;
      const keys = keysAt(atOrAbove) - keysAt(above);
      sums[label].keys += keys;
      sums[label].cells += counts[label];
      sums[label].rate += (atOrAbove ** hashes - above ** hashes) / segments;
      safeness *= (1 - above ** hashes) ** keys;
      counts[label] = 0;
    }
  }

  const areas: AreaStatistics[] = [];
  let cellsAbove = 0;
  let rateAbove = 0;
  for (let area = areaCount; area > 0; area--) {
    const sum = sums[area];
    areas.push({
      area,
      estimatedCount: Math.round(sum.keys),
      falsePositiveRate: sum.rate,
      emersion: 1 - cellsAbove / (cells * segments),
      // A member is misread just when an outsider would read as one of the higher areas.
      misreadRate: Math.min(1, rateAbove),
    });
    cellsAbove += sum.cells;
    rateAbove += sum.rate;
  }
  return { areas: areas.reverse(), safeness };
}
