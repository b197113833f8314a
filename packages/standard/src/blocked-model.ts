import {
  chanceOfAny,
  type Geometry,
  type RateModel,
  STANDARD_MODEL,
} from "@bloomkit/core/internal/sizing";
import { BLOCK_BITS } from "./forms.js";

/** With this many keys for each block, every bit is set. */
const SATURATING_LOAD = 20_000;

/** The standard bound for one block, averaged over the binomial number of keys in a block. */
function blockedRate({ cells, segments, hashes }: Geometry, keys: number): number {
  const blocks = (cells / BLOCK_BITS) * segments;
  const rateAt = (load: number): number => chanceOfAny(hashes / BLOCK_BITS, load) ** hashes;
  const mode = Math.floor(keys / blocks);
  if (blocks === 1 || mode > SATURATING_LOAD) return rateAt(mode);

  // Weights are relative to the mode's, and each way stops when the rest cannot matter.
  let total = 1;
  let sum = rateAt(mode);
  for (let load = mode, weight = 1; load < keys && weight > 1e-12 * sum; load++) {
    weight *= (keys - load) / (load + 1) / (blocks - 1);
    total += weight;
    sum += weight * rateAt(load + 1);
  }
  for (let load = mode, weight = 1; load > 0 && weight > 1e-12; load--) {
    weight *= (load / (keys - load + 1)) * (blocks - 1);
    total += weight;
    sum += weight * rateAt(load - 1);
  }
  return sum / total;
}

export function blockedModel(): RateModel {
  return { ...STANDARD_MODEL, cellStep: BLOCK_BITS, rate: blockedRate };
}
