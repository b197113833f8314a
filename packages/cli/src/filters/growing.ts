import { type FilterState, stateOf } from "@bloomkit/core/internal";
import { BATCH_KEYS, hashBatches } from "@bloomkit/core/internal/engine";
import { type KeyList, lengthOf } from "@bloomkit/lists/internal";
import type { Able } from "@bloomkit/tools/variants";
import { fitsInMemory } from "../system/memory.js";
import { countOnes } from "./capacity.js";
import { createFilter, type Recipe } from "./recipe.js";

/** Its 22 MB are touched only as keys arrive, so a short list does not pay for them. */
const DEFAULT_CAPACITY = 4e6;
const GROWTH = 3;
/** A forecast is taken with a margin, and only up to so many times the keys that it is made from. */
const MARGIN = 1.03;
const MOST_GROWTH = 20;
/** Room to spare, so that a batch of repeats does not open a stage in a filter that is just full. */
const SLACK = 1.01;
const LOWEST_RATE = 1e-15;

/**
 * A series of fixed filters, for keys that are never saved. Unlike the scalable filter, its stages can
 * be blocked ones, which are much faster at dedupe's low rates.
 */
export class GrowingFilter {
  /** The newest comes first. */
  private readonly stages: Able<"add">[] = [];
  private readonly known = new Uint8Array(BATCH_KEYS);
  private room = 0;
  /** The part of the error rate that no stage has taken. */
  private rateLeft: number;
  private seen = 0;
  private distinct = 0;
  /** What share of the latest keys were new. */
  private newShare = 1;

  /** `shareRead` tells how much of the input has come, or 0 where that cannot be known. */
  constructor(
    private readonly recipe: Recipe & { errorRate: number },
    private readonly shareRead: () => number,
  ) {
    this.rateLeft = recipe.errorRate;
    this.open(SLACK * (recipe.capacity ?? DEFAULT_CAPACITY), true);
  }

  /** Gives 1 for each key that is certainly new. */
  addEach(keys: KeyList): Uint8Array {
    const { known } = this;
    const answers = new Uint8Array(lengthOf(keys));
    if (answers.length > this.room) this.grow(answers.length);
    const [last, ...earlier] = this.stages.map((stage) =>
      stateOf<FilterState<"add" | "has">>(stage),
    );
    // Keys of an earlier stage take room in the last one too.
    let readded = 0;
    for (const batch of hashBatches(keys, last)) {
      const { first, size } = batch;
      last.operations.add.ofBatch(batch, answers, first);
      for (const { operations } of earlier) {
        operations.has.ofBatch(batch, known, 0);
        for (let i = 0; i < size; i++) {
          readded += answers[first + i] & known[i];
          answers[first + i] &= ~known[i];
        }
      }
    }
    const fresh = countOnes(answers);
    this.room -= fresh + readded;
    this.seen += answers.length;
    this.distinct += fresh;
    if (answers.length > 0) this.newShare = fresh / answers.length;
    return answers;
  }

  private grow(keys: number): void {
    const least = Math.max(this.stages[0].capacity, keys);
    const forecast = this.forecast(keys, least);
    this.open(forecast ?? GROWTH * least, forecast !== undefined);
  }

  /** Room for the whole input, if its distinct keys go on rising as the same power of its length. */
  private forecast(waiting: number, least: number): number | undefined {
    const { seen, distinct, newShare } = this;
    const shareRead = this.shareRead();
    if (!shareRead || !distinct) return undefined;
    const power = Math.min(1, (newShare * seen) / distinct);
    const all = (distinct + newShare * waiting) / shareRead ** power;
    const keys = Math.min(MARGIN * Math.max(all, least), MOST_GROWTH * least);
    // At its lower rate, a later stage takes more bytes for each key.
    const [{ capacity, byteLength }] = this.stages;
    return fitsInMemory((1.25 * keys * byteLength) / capacity) ? keys : undefined;
  }

  /** A stage that is meant to be the last takes half of the rate that is left, and any other a quarter. */
  private open(keys: number, isMeantLast: boolean): void {
    const share = this.rateLeft / (isMeantLast ? 2 : 4);
    const errorRate = Math.max(Math.min(LOWEST_RATE, this.recipe.errorRate), share);
    const capacity = Math.ceil(keys);
    this.rateLeft -= share;
    this.stages.unshift(createFilter({ ...this.recipe, capacity, errorRate }));
    // A key that meets a false positive sets no bit, but is one of the keys that the stage is for.
    this.room = capacity * (1 - errorRate);
  }
}
