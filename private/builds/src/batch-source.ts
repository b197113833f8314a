import type { Keys } from "@bloomkit/core";
import { keptList } from "@bloomkit/core/internal/keys";
import { type Batches, checkBatches } from "./batches.js";

/** Batches that are at hand are left untouched by a build that is refused. */
function* later(batches: Iterable<Keys>): Generator<Keys> {
  yield* batches;
}

/** The batches of one build. */
export class BatchSource {
  private readonly items: Iterator<Keys> | AsyncIterator<Keys>;
  private first: Promise<IteratorResult<Keys>> | undefined = undefined;
  private isWaiting = false;

  constructor(batches: Batches) {
    checkBatches(batches);
    // Arrays are copied, as the caller may change them while the build runs.
    const kept = Array.isArray(batches) ? batches.map(keptList) : batches;
    this.items = Symbol.asyncIterator in kept ? kept[Symbol.asyncIterator]() : later(kept);
    if (!(Symbol.asyncIterator in kept)) return;
    // A stream must have its reader at once. Node throws away a child's unread output when that exits.
    this.first = this.next();
    this.first.catch(() => {});
  }

  async next(): Promise<IteratorResult<Keys>> {
    const { first } = this;
    this.first = undefined;
    if (first) return first;
    this.isWaiting = true;
    try {
      return await this.items.next();
    } finally {
      this.isWaiting = false;
    }
  }

  /** Lets go of the source. One that has stalled is not waited for. */
  async close(): Promise<void> {
    const closing = (async () => this.items.return?.())().catch(() => {});
    if (!this.isWaiting) await closing;
  }
}

export async function withBatches<T>(
  batches: Batches,
  work: (source: BatchSource) => Promise<T>,
): Promise<T> {
  const source = new BatchSource(batches);
  try {
    return await work(source);
  } finally {
    await source.close();
  }
}
