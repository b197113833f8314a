import { totalCells } from "@bloomkit/core/internal/storage";
import { DownloadableFilter, type StoredView } from "./downloadable-filter.js";
import type { Generation } from "./generation.js";
import { isOneTable, readUnion } from "./segments.js";
import { type Statistics, sampleStatistics } from "./statistics.js";

/** A filter in Redis with one table of cells: the standard and the counting one. */
export abstract class RedisFilter extends DownloadableFilter {
  /** The filter's size in cells: bits, or the counters that stand in their place. */
  get bits(): number {
    return totalCells(this.generation.shape);
  }

  /** How many cells each key marks. */
  get hashes(): number {
    return this.generation.shape.hashes;
  }

  /** The share of cells in use: about a half at capacity. It reads up to 8 MiB from Redis. */
  async fillRatio(): Promise<number> {
    return (await this.readWhole(sampleStatistics)).fillRatio;
  }

  protected estimate(generation: Generation): Promise<Statistics> {
    return sampleStatistics(generation);
  }

  protected async storedView({ all, header, place }: Generation): Promise<StoredView> {
    if (isOneTable(all)) return { header, cellsOf: (piece) => readUnion(all, piece) };
    throw new Error(
      `the filter ${JSON.stringify(place.name)} is being rebuilt to another size, and no one file can hold its keys until that has ended: wait for the rebuild, or run it again if it has stopped`,
    );
  }
}
