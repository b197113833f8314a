import { bucketShape, checkBucketSizing, checkBucketTable, countEntries } from "@bloomkit/buckets";
import { FilterFullError, type HashingOptions } from "@bloomkit/core";
import type { Definition } from "@bloomkit/core/internal";
import { checkTrailers, checkUnused } from "@bloomkit/core/internal/format";
import { ENTRIES } from "./rule.js";
import { CuckooState } from "./state.js";

/** The options of a cuckoo filter. Most programs give `capacity` and `errorRate`. */
export interface CuckooFilterOptions extends HashingOptions {
  /** How many distinct keys must fit at once. A few more do, and then `add` throws `FilterFullError`. */
  capacity: number;
  /**
   * The highest expected share of absent keys that the filter wrongly says yes to, with `capacity`
   * keys inside. It is from 1e-14 to under 1, and the default is 0.01, which is 1%.
   */
  errorRate?: number;
  /** The least number of equal parts to split the filter into. A large one takes more by itself. */
  segments?: number;
}

/** What the widest fingerprint keeps. */
const LEAST_RATE = 1e-14;
/** Repeats take more room than distinct keys. The last of these fits about four copies of every key. */
const ROOM_FACTORS = [1, 1.25, 2, 4];

/** `fill` may give a promise, as it does in the command. */
export function withRoomFor<T>(keys: number, fill: (capacity: number) => T, attempt = 0): T {
  const again = (error: unknown): T => {
    if (!(error instanceof FilterFullError) || attempt === ROOM_FACTORS.length - 1) throw error;
    return withRoomFor(keys, fill, attempt + 1);
  };
  try {
    const filled = fill(Math.ceil(ROOM_FACTORS[attempt] * keys));
    return filled instanceof Promise ? (filled.catch(again) as T) : filled;
  } catch (error) {
    return again(error);
  }
}

export const CUCKOO: Definition<CuckooFilterOptions, CuckooState> & {
  withRoomFor: typeof withRoomFor;
} = {
  name: "cuckoo",
  can: ["add", "delete", "refuse"],
  options: ["capacity", "errorRate", "segments", "seed", "normalize"],
  size: (options) => ({
    tables: [bucketShape(checkBucketSizing(options, LEAST_RATE), 0)],
    parameters: [],
  }),
  checkTable: (table) => checkBucketTable(table, 0),
  checkTrailer: (trailer, segment) => checkUnused(trailer, segment, 0),
  rule: ENTRIES,
  open: (header, options) => new CuckooState(CUCKOO, header, options),
  afterLoad(state) {
    checkTrailers(CUCKOO, state);
    [state.size] = countEntries(state.tables[0], 0);
  },
  traits: ["bits", "segments", "byteLength"],
  withRoomFor,
};
