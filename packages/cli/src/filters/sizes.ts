import {
  counterModel,
  planWith,
  type RateModel,
  type Shape,
  STANDARD_MODEL,
  storedLength,
} from "@bloomkit/core/internal";
import { cuckooShape } from "../../../cuckoo/src/sizing.js";
import { mainShape } from "../../../expiring/src/sizing.js";
import { likelyShape } from "../../../fuse/src/sizing.js";
import { sizeStage, stageRate } from "../../../scalable/src/growth.js";
import {
  associationModel,
  membershipModel,
  multiplicityModel,
} from "../../../shifting/src/models.js";
import { labelModel } from "../../../spatial/src/labels.js";
import { blockedModel } from "../../../standard/src/blocked-model.js";

// What each variant would take, for `bloomkit plan` and the manual's calculator. It comes from their
// sources, as building a filter for ten billion keys to ask its size would not do.

type Sizer = (capacity: number, errorRate: number) => number;

const byModel =
  (model: () => RateModel): Sizer =>
  (capacity, errorRate) =>
    planWith(model(), { capacity, errorRate }).bytes;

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

const SIZERS: [type: string, use: string, sizer: Sizer][] = [
  [
    "fuse",
    "a fixed list",
    (capacity, errorRate) => storedLength([likelyShape(capacity, errorRate)], 1),
  ],
  ["standard", "keys that come one by one", byModel(() => STANDARD_MODEL)],
  ["blocked", "speed at large sizes", byModel(blockedModel)],
  ["shifting", "fewer memory reads", byModel(membershipModel)],
  [
    "cuckoo",
    "deletes",
    (capacity, errorRate) => storedLength([cuckooShape({ capacity, errorRate })], 0),
  ],
  [
    "expiring",
    "keys that expire",
    (capacity, errorRate) => storedLength([mainShape({ capacity, errorRate })], 2),
  ],
  ["scalable", "an unknown size, grown from 1,000", grownBytes],
  ["counting", "deletes and counts, to 15", byModel(counterModel)],
  ["association", "which of two sets", byModel(associationModel)],
  ["multiplicity", "fixed counts, to 57", byModel(() => multiplicityModel(57))],
  ["spatial", "which of 255 sets", byModel(() => labelModel(255))],
];

export interface VariantSize {
  type: string;
  /** What it is chosen for. */
  use: string;
  /** None if it cannot hold so many keys at that rate. */
  bytes: number | undefined;
}

/** Smallest first. */
export function variantSizes(capacity: number, errorRate: number): VariantSize[] {
  const sizes = SIZERS.map(([type, use, sizer]) => {
    try {
      return { type, use, bytes: sizer(capacity, errorRate) };
    } catch (error) {
      if (error instanceof RangeError) return { type, use, bytes: undefined };
      throw error;
    }
  });
  return sizes.sort((a, b) => (a.bytes ?? Number.MAX_VALUE) - (b.bytes ?? Number.MAX_VALUE));
}
