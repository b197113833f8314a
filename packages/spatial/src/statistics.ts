import { histogram, loadOf, type Table } from "@bloomkit/core/internal";

/** Estimates for one area, from the labels now in the cells. */
export interface AreaStatistics {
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

/**
 * The share of cells with a label of i or above stands for 1 − q^(k·Nᵢ) in the paper's formulas.
 * Measuring it needs no stored counts, which duplicates and merges would falsify.
 */
export function survey(table: Table, areaCount: number): Survey {
  const { cells, hashes, segments } = table;
  const keysAt = (share: number): number => (loadOf(share, cells) * cells) / hashes;
  const areas = Array.from({ length: areaCount }, (_, i) => ({
    area: i + 1,
    estimatedCount: 0,
    falsePositiveRate: 0,
    emersion: 0,
    misreadRate: 0,
  }));
  let safeness = 1;
  for (const segment of table.views) {
    const labels = histogram(table, segment);
    let cellsAbove = 0;
    for (const entry of areas.toReversed()) {
      const above = cellsAbove / cells;
      cellsAbove += labels[entry.area];
      const atOrAbove = cellsAbove / cells;
      const keys = keysAt(atOrAbove) - keysAt(above);
      const misread = above ** hashes;
      entry.estimatedCount += keys;
      entry.falsePositiveRate += (atOrAbove ** hashes - misread) / segments;
      entry.emersion += (1 - above) / segments;
      entry.misreadRate += misread / segments;
      safeness *= (1 - misread) ** keys;
    }
  }
  for (const entry of areas) entry.estimatedCount = Math.round(entry.estimatedCount);
  return { areas, safeness };
}
