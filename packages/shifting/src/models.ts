import {
  boundingLoad,
  chanceOfAny,
  type Geometry,
  type RateModel,
  STANDARD_MODEL,
  standardRate,
  unevenness,
} from "@bloomkit/core/internal/sizing";
import { MAX_OFFSET } from "./windows.js";

/**
 * A queried pair is found set if a key with the same offset set that very pair, or else if both
 * bits were set separately. The paper's formula assumes the mean number of such keys and of chance
 * pairs, which is far too hopeful for small filters; here both are taken at their bounding loads.
 */
function pairRate({ cells, segments, hashes }: Geometry, keys: number): number {
  const pairs = hashes / 2;
  const load = boundingLoad(keys, segments, hashes);
  const sameOffset = boundingLoad(load, MAX_OFFSET, pairs);
  const together = chanceOfAny(pairs / cells, sameOffset);
  const fill = 1 - (1 - chanceOfAny(hashes / cells, load - sameOffset)) * (1 - together);
  const found = together + (1 - together) * fill ** 2 + hashes / cells;
  return Math.min(1, found * unevenness(cells)) ** pairs;
}

export function membershipModel(): RateModel {
  return { ...STANDARD_MODEL, spill: MAX_OFFSET, hashStep: 2, rate: pairRate };
}

/** An outsider is a false positive if it matches at any of `offsets` offsets. */
function anyOffsetModel(offsets: number, spill: number, parameters: number): RateModel {
  const rate = (geometry: Geometry, keys: number): number => offsets * standardRate(geometry, keys);
  return { ...STANDARD_MODEL, spill, parameters, rate };
}

export function associationModel(): RateModel {
  return anyOffsetModel(3, MAX_OFFSET, 0);
}

/** The spill leaves room for a whole window from the largest count's offset. */
export function multiplicityModel(maxCount: number): RateModel {
  return anyOffsetModel(maxCount, maxCount - 1 + MAX_OFFSET, 1);
}
