import { atIndex } from "../errors.js";
import { refusal } from "../guards.js";
import { hashKey } from "../hash/hash-key.js";
import { type Hashing, type Key, plainKey } from "../keys/key.js";
import { QueryFilter } from "./query-filter.js";
import { stateOf } from "./sealed.js";

/** Kept between calls. A nested call finds it taken and makes its own. */
let spareDigests: Int32Array | undefined;

/** The key is hashed again for each filter whose hashing is not among the first this many. */
const REMEMBERED = 64;

/**
 * Finds which of many filters may hold a key, such as one filter for each table or shard. It is
 * faster than asking each in turn, because the key is hashed only once for each seed and
 * normalisation among them.
 *
 * @returns The indices in `filters`, in ascending order, of those whose `has` is true for the key.
 * @example
 * for (const i of whichHave(filters, id)) await search(tables[i], id);
 */
export function whichHave(filters: Iterable<{ has(key: Key): boolean }>, key: Key): number[] {
  if (typeof filters !== "object" || !filters?.[Symbol.iterator]) {
    throw refusal("filters", "an array of filters", filters);
  }
  plainKey(key);
  const list = Array.isArray(filters) ? filters : Array.from(filters);
  const digests = spareDigests ?? new Int32Array(4 * (REMEMBERED + 1));
  spareDigests = undefined;
  const hashings: Hashing[] = [];
  const found: number[] = [];
  for (let i = 0; i < list.length; i++) {
    const filter = list[i];
    // A subclass with a `has` of its own may change the key first, so it must be asked through that.
    if (filter?.has !== QueryFilter.prototype.has) {
      if (askThroughHas(filter, key, i)) found.push(i);
      continue;
    }
    const { hashing, operations } = stateOf(filter as QueryFilter);
    const slot = slotOf(hashing, hashings);
    if (slot === hashings.length) {
      hashKey(key, hashing, digests, slot);
      if (slot < REMEMBERED) hashings.push(hashing);
    }
    if (operations.has.ofDigest(digests, 4 * slot) === 1) found.push(i);
  }
  spareDigests = digests;
  return found;
}

function slotOf({ seed, normalize }: Hashing, known: readonly Hashing[]): number {
  let slot = 0;
  while (
    slot < known.length &&
    (known[slot].seed !== seed || known[slot].normalize !== normalize)
  ) {
    slot++;
  }
  return slot;
}

function askThroughHas(filter: { has(key: Key): boolean }, key: Key, index: number): boolean {
  const answer: unknown = typeof filter?.has === "function" ? filter.has(key) : undefined;
  if (typeof answer === "boolean") return answer;
  throw atIndex(
    refusal("each filter", "one whose has() gives true or false at once", filter),
    index,
  );
}
