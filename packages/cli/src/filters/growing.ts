import { type KeyList, lengthOf } from "@bloomkit/lists/internal";
import type { Able } from "@bloomkit/tools/variants";
import { countOnes } from "./capacity.js";
import { createFilter, type Recipe } from "./recipe.js";

/** Its 22 MB are touched only as keys arrive, so a short list does not pay for them. */
const DEFAULT_CAPACITY = 4e6;
const GROWTH = 3;
/** Room to spare, so that a batch of repeats does not open a stage in a filter that is just full. */
const SLACK = 1.01;
const LOWEST_RATE = 1e-15;

/**
 * A series of fixed filters, for keys that are never saved. Unlike the scalable filter, its stages can
 * be blocked ones, which are much faster at dedupe's low rates.
 */
export class GrowingFilter {
  private readonly stages: Able<"add">[] = [];
  private room = 0;

  constructor(private readonly recipe: Recipe & { errorRate: number }) {
    this.open(Math.ceil(SLACK * (recipe.capacity ?? DEFAULT_CAPACITY)));
  }

  /** Gives 1 for each key that is certainly new. */
  addEach(keys: KeyList): Uint8Array {
    const { stages } = this;
    const count = lengthOf(keys);
    if (count > this.room) this.open(GROWTH * Math.max(stages[stages.length - 1].capacity, count));
    const answers = stages[stages.length - 1].addEach(keys);
    this.room -= countOnes(answers);
    for (const stage of stages.slice(0, -1)) {
      const known = stage.hasEach(keys);
      for (let i = 0; i < count; i++) answers[i] &= ~known[i];
    }
    return answers;
  }

  private open(capacity: number): void {
    // Half of the rate, then an eighth, and then three quarters of the last: together, all of it.
    const { length } = this.stages;
    const share = length === 0 ? 1 / 2 : 0.75 ** (length - 1) / 8;
    const errorRate = Math.max(
      Math.min(LOWEST_RATE, this.recipe.errorRate),
      share * this.recipe.errorRate,
    );
    this.stages.push(createFilter({ ...this.recipe, capacity, errorRate }));
    // A key that meets a false positive sets no bit, but is one of the keys that the stage is for.
    this.room = capacity * (1 - errorRate);
  }
}
