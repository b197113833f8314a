import {
  counterModel,
  planWith,
  type RateModel,
  type Shape,
  STANDARD_MODEL,
  storedLength,
} from "@bloomkit/core/internal";
import { sizeStage, stageRate } from "../../../../packages/scalable/src/growth.js";
import {
  associationModel,
  membershipModel,
  multiplicityModel,
} from "../../../../packages/shifting/src/models.js";
import { labelModel } from "../../../../packages/spatial/src/labels.js";
import { blockedModel } from "../../../../packages/standard/src/blocked-model.js";

// Each variant's own model, from its source: building a filter for ten billion keys to ask its size
// would not do.

const MODELS: Record<string, RateModel> = {
  standard: STANDARD_MODEL,
  shifting: membershipModel(),
  blocked: blockedModel(),
  association: associationModel(),
  "multiplicity, counts to 57": multiplicityModel(57),
  "counting, 4 bits": counterModel(4),
  "spatial, 255 areas": labelModel(255),
};

/** A scalable filter with the default rules, once it has grown to hold `capacity` keys. */
function grownBytes(capacity: number, errorRate: number): number {
  const stages: Shape[] = [];
  for (let held = 0; held < capacity; held += stages[stages.length - 1].capacity) {
    const stage = sizeStage(
      1000 * 2 ** stages.length,
      stageRate([errorRate, 2, 0.85], stages.length),
    );
    if (!stage) throw new RangeError("past the limit");
    stages.push(stage);
  }
  const bytes = storedLength(stages, 5);
  if (bytes > 2 ** 37) throw new RangeError("past the limit");
  return bytes;
}

/** Bytes for each variant, smallest first. None where it would pass the limit of 2⁴⁰ bits. */
export function variantSizes(
  capacity: number,
  errorRate: number,
): [name: string, bytes: number | undefined][] {
  const sizers: [string, () => number][] = Object.entries(MODELS).map(([name, model]) => [
    name,
    () => planWith(model, { capacity, errorRate }).bytes,
  ]);
  sizers.push(["scalable, from 1,000", () => grownBytes(capacity, errorRate)]);
  const sizes = sizers.map(([name, size]): [string, number | undefined] => {
    try {
      return [name, size()];
    } catch {
      return [name, undefined];
    }
  });
  return sizes.sort(([, a = Number.MAX_VALUE], [, b = Number.MAX_VALUE]) => a - b);
}
