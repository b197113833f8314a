import type { Geometry } from "../storage/shape.js";

/** What sizing needs to know about a variant. */
export interface RateModel {
  readonly cellBits: number;
  readonly spill: number;
  /** A segment's cells are a multiple of this. */
  readonly cellStep: number;
  /** The number of hashes is a multiple of this. */
  readonly hashStep: number;
  /** How many numbers of its own the variant keeps in the header. */
  readonly parameters: number;
  /** An upper bound on the expected false-positive rate with `keys` keys inside. */
  rate(geometry: Geometry, keys: number): number;
}

/**
 * The load to assume for one of `parts` equal parts that share `keys` at random. The k-th moment of
 * a binomial is at most (mean + k/2)^k, so a rate of degree k at this load bounds the mean rate.
 */
export function boundingLoad(keys: number, parts: number, k: number): number {
  return Math.min(keys, keys / parts + k / 2);
}

/** 2³² draws do not divide evenly among the cells. This bounds what that adds to a probe's odds. */
export function unevenness(cells: number): number {
  const draws = 2 ** 32 / cells;
  const excess = draws % 1;
  return 1 + (excess * (1 - excess)) / draws ** 2;
}

/** 1 − (1 − share)^times, without losing a tiny share to rounding. */
export function chanceOfAny(share: number, times: number): number {
  return times > 0 ? -Math.expm1(times * Math.log1p(-Math.min(share, 1))) : 0;
}

/** (1 − (1 − k/m)^n)^k, which bounds the rate in small filters where the textbook's is too low. */
export function standardRate({ cells, segments, hashes }: Geometry, keys: number): number {
  const fill = chanceOfAny(hashes / cells, boundingLoad(keys, segments, hashes));
  return Math.min(1, fill * unevenness(cells)) ** hashes;
}

export const STANDARD_MODEL: RateModel = {
  cellBits: 1,
  spill: 0,
  cellStep: 1,
  hashStep: 1,
  parameters: 0,
  rate: standardRate,
};
