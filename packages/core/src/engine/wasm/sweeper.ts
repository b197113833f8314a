import { BATCH_KEYS } from "../../../assembly/sizes.js";
import { checkKeys } from "../../keys/collection.js";
import type { Keys } from "../../keys/key.js";
import { BITS_KERNEL, type Hasher, type Operation, type Sweeper } from "../engine.js";
import { hashBatches } from "../hash-batches.js";
import { priceOf, spendAllowance } from "./allowance.js";
import { RegionSweep, sweepBytes } from "./sweep.js";

/** A query stops after about this many probes for an outsider, but a sweep makes them all. */
const PROBES_TO_RULE_OUT = 4;
const LEAST_SHARE_OF_PROBES = 0.75;

/** Whether a plain query would make most of the probes too, to judge by the first keys. */
function needsMostProbes(filter: Hasher, has: Operation, keys: Keys, hashes: number): boolean {
  const [batch] = hashBatches(keys, filter);
  const answers = new Uint8Array(BATCH_KEYS);
  has.ofBatch(batch, answers, 0);
  const members = answers.reduce((sum, answer) => sum + answer, 0) / BATCH_KEYS;
  return members + ((1 - members) * PROBES_TO_RULE_OUT) / hashes >= LEAST_SHARE_OF_PROBES;
}

export const sweeper: Sweeper = {
  bytesFor: (rule, shape, keys) => (rule.kernel === BITS_KERNEL ? sweepBytes(shape, keys) : 0),
  adding: (table, keys) => RegionSweep.of(table, "add", keys, () => true),
  answer(filter, name, keys, out) {
    const { cells, definition, engine, operations } = filter;
    const table = cells?.tables?.[0];
    // An operation that stands in front of the cells' own, as a journal's does, must see every key.
    if (!engine || !table || !definition || operations[name] !== cells.operations?.[name]) return;
    const size = checkKeys(keys) ?? 0;
    if (!sweeper.bytesFor(definition.rule, table, size)) return;
    if (name === "has" && !needsMostProbes(filter, operations[name], keys, table.hashes)) return;
    const mayTake = (bytes: number): boolean => size >= priceOf(bytes) || spendAllowance(bytes);
    const sweep = RegionSweep.of(table, name as "add" | "has", size, mayTake, out);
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
