import type { Answers, Batch, Cells } from "@bloomkit/core/internal/engine";
import { REFUSED } from "../assembly/constants.js";

/** Adds a batch's keys in order, up to the first that is refused. Gives how many it added. */
export function addUntilRefused(
  cells: Cells<"add">,
  batch: Batch,
  out: Answers,
  at: number,
): number {
  const { add } = cells.operations;
  // A kernel stops there by itself, but kernels in several memories know nothing of each other.
  const isOneCall = cells.kernel?.memories === 1;
  if (isOneCall) add.ofBatch(batch, out, at);
  for (let i = 0; i < batch.size; i++) {
    if (!isOneCall) out[at + i] = add.ofDigest(batch.digests, 4 * i);
    if (out[at + i] === REFUSED) return i;
  }
  return batch.size;
}
