import {
  Adopted,
  answerEach,
  checkOptions,
  checkWhole,
  combineCells,
  countAnswers,
  damaged,
  digestOf,
  emptyState,
  estimateKeys,
  estimateRate,
  type FilterOptions,
  type FilterState,
  fitsModel,
  HASHING_OPTIONS,
  type Header,
  isWhole,
  type Key,
  type Keys,
  leastCell,
  leastCells,
  maxCells,
  meanOverFill,
  SIZING_OPTIONS,
  StoredFilter,
  type Variant,
} from "@bloomkit/core/internal";
import { hasLabelAbove, labelModel, MAX_AREAS, raiseLabels } from "./labels.js";
import { type AreaStatistics, survey } from "./statistics.js";

/** Give `areas`, with `capacity` (the keys of all areas together) or with `cells` and `hashes`. */
export interface SpatialFilterOptions extends Omit<FilterOptions, "bits"> {
  /** How many areas there are, up to 65,535. Up to 255, a cell takes one byte. */
  areas: number;
  /** An explicit number of cells. */
  cells?: number;
}

function initialState(options: SpatialFilterOptions): FilterState {
  const sizing = SIZING_OPTIONS.map((name) => (name === "bits" ? "cells" : name));
  checkOptions(options, ["areas", ...sizing, ...HASHING_OPTIONS]);
  const { areas, cells, hashes } = options;
  const model = labelModel(checkWhole("areas", areas, 1, MAX_AREAS));
  if (cells !== undefined || hashes !== undefined) checkWhole("cells", cells, 1, maxCells(model));
  return { ...emptyState("spatial", model, { ...options, bits: cells }), parameters: [areas] };
}

/** Says which of many sets, numbered from 1, holds a key. A member never reads low or absent. */
export class SpatialBloomFilter extends StoredFilter {
  constructor(options: SpatialFilterOptions) {
    super(options, () => initialState(options));
    if (options instanceof Adopted && hasLabelAbove(this.table, this.areas)) {
      throw damaged("a cell names an area that does not exist");
    }
  }

  protected static variant(): Variant {
    const accepts = (header: Header): boolean => {
      const [areas] = header.parameters;
      return isWhole(areas, 1, MAX_AREAS) && fitsModel(header, labelModel(areas));
    };
    return { name: "spatial", accepts };
  }

  get areas(): number {
    return this.state.parameters[0];
  }

  get cells(): number {
    return this.bits;
  }

  /** Puts a key in an area; of two areas, it reads as the higher. True when it was certainly new. */
  add(key: Key, area: number): boolean {
    checkWhole("area", area, 1, this.areas);
    return raiseLabels(this.table, digestOf(key, this.hashing), 0, area) === 1;
  }

  /** Puts every key in one area, and returns how many were certainly new. */
  addAll(keys: Keys, area: number): number {
    checkWhole("area", area, 1, this.areas);
    return countAnswers(keys, this.hashing, ({ digests, size }, out, at) => {
      for (let i = 0; i < size; i++) out[at + i] = raiseLabels(this.table, digests, 4 * i, area);
    });
  }

  /** The key's area, or now and then a higher one. `undefined` is certain. */
  areaOf(key: Key): number | undefined {
    const h = digestOf(key, this.hashing);
    return leastCell(this.table, h[0], h[1], h[2], h[3]) || undefined;
  }

  /** `areaOf` for each key, with 0 for none. */
  areaOfEach(keys: Keys): Uint16Array {
    return answerEach(keys, this.hashing, Uint16Array, (batch, out, at) =>
      leastCells(this.table, batch, out, at),
    );
  }

  /** Whether the key may be in any area. */
  has(key: Key): boolean {
    return this.areaOf(key) !== undefined;
  }

  /** Takes in the keys of `other`, which must have the same areas, shape, seed and normalisation. */
  merge(other: SpatialBloomFilter): this {
    this.checkCompatible(other);
    combineCells(this.table, other.table, Math.max);
    return this;
  }

  /** A new filter with the keys of both. */
  union(other: SpatialBloomFilter): this {
    return this.clone().merge(other);
  }

  clear(): void {
    for (const segment of this.table.data) segment.fill(0);
  }

  /** Estimates for each area, from area 1 up. Like the other statistics, it reads every cell. */
  areaStatistics(): AreaStatistics[] {
    return survey(this.table, this.areas).areas;
  }

  /** The estimated chance that no member at all is misread. */
  safeness(): number {
    return survey(this.table, this.areas).safeness;
  }

  estimatedCount(): number {
    return estimateKeys(this.table);
  }

  /** The chance that an outsider reads as any area. */
  currentErrorRate(): number {
    return estimateRate(this.table);
  }

  fillRatio(): number {
    return meanOverFill(this.table, (fill) => fill);
  }

  protected override traits(): string[] {
    return ["areas", "cells", "hashes", "segments"];
  }
}
