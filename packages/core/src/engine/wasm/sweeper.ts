import { BATCH_KEYS } from "../../../assembly/sizes.js";
import { checkKeys } from "../../keys/collection.js";
import type { Keys } from "../../keys/key.js";
import { BITS_KERNEL, type Hasher, type Operation, type Sweeper } from "../engine.js";
import { hashBatches } from "../hash-batches.js";
import { priceOf, spendAllowance } from "./allowance.js";
import { canSweep, RegionSweep } from "./sweep.js";

/** The share of the first keys that a filter has. */
function shareOfMembers(filter: Hasher, has: Operation, keys: Keys): number {
  const [batch] = hashBatches(keys, filter);
  const answers = new Uint8Array(BATCH_KEYS);
  has.ofBatch(batch, answers, 0);
  return answers.reduce((sum, answer) => sum + answer, 0) / BATCH_KEYS;
}

export const sweeper: Sweeper = {
  suits: (rule, shape, keys) => rule.kernel === BITS_KERNEL && canSweep(shape, keys),
  start: (rule, table, request) =>
    rule.kernel === BITS_KERNEL ? RegionSweep.of(table, request) : undefined,
  hasRoomFor: () => true,
  answer(filter, name, keys, out) {
    const { cells, definition, engine, operations } = filter;
    const table = cells?.tables?.[0];
    if (!engine || !table || definition?.rule.kernel !== BITS_KERNEL) return;
    // An operation that stands in front of the cells' own, as a journal's does, must see every key.
    if (operations[name] !== cells.operations?.[name]) return;
    const [probe, size] = [name as "add" | "has", checkKeys(keys) ?? 0];
    const members =
      probe === "has" ? () => shareOfMembers(filter, operations[name], keys) : undefined;
    const mayTake = (bytes: number): boolean =>
      sweeper.hasRoomFor(bytes) && (size >= priceOf(bytes) || spendAllowance(bytes));
    const sweep = RegionSweep.of(table, { probe, keys: size, members, out }, mayTake);
    if (!sweep) return;
    try {
      for (const batch of hashBatches(keys, filter)) sweep.take(batch);
    } finally {
      // The keys before a bad one go in.
      sweep.finish();
    }
    return sweep.count;
  },
};
