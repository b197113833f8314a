import { checkBucketTable } from "@bloomkit/buckets";
import type { HashingOptions } from "@bloomkit/core";
import type { Definition } from "@bloomkit/core/internal";
import {
  badField,
  checkField,
  checkTrailers,
  checkUnused,
  damaged,
  type Header,
  MAX_TABLES,
} from "@bloomkit/core/internal/format";
import { checkClock, checkTtl, isTtl, MAX_TTL, stepOf } from "./clock.js";
import { STAMPS } from "./rule.js";
import { LEAST_RATE, mainShape } from "./sizing.js";
import { ExpiringState } from "./state.js";
import { STEP, STEPS, TAG_BITS, TAG_MASK, TTL } from "./tags.js";

/** The options of an expiring filter. Most programs give `capacity`, `ttl` and `errorRate`. */
export interface ExpiringFilterOptions extends HashingOptions {
  /**
   * The most distinct keys that are added in any stretch of 1.125 times `ttl`, however they bunch.
   * With more, the filter takes more memory for a while, and keeps its rate.
   */
  capacity: number;
  /** For how many milliseconds a key is found after its last `add`. It is gone by 1.125 times this. */
  ttl: number;
  /**
   * The highest expected share of absent or expired keys that the filter wrongly says yes to. It is
   * from 1e-10 to under 1, and the default is 0.01, which is 1%.
   */
  errorRate?: number;
  /** The clock, in milliseconds. The default is `Date.now`. It is not saved, so give it to a loader too. */
  now?: () => number;
  /** The least number of equal parts to split the filter into. A large one takes more by itself. */
  segments?: number;
}

export const EXPIRING: Definition<ExpiringFilterOptions, ExpiringState> & {
  timeOf(header: Header): number;
} = {
  name: "expiring",
  can: ["add", "grow", "expire"],
  options: ["capacity", "ttl", "errorRate", "now", "segments", "seed", "normalize"],
  loadOptions: ["now"],
  size(options) {
    const [ttl, clock] = [checkTtl(options.ttl), checkClock(options.now)];
    return { tables: [mainShape(options)], parameters: [ttl, stepOf(clock(), ttl)] };
  },
  ownOptions: ({ parameters }) => ({ ttl: parameters[TTL] }),
  parameters: {
    ttl(name, value) {
      if (!isTtl(value)) throw badField(name, value, `from 1 to ${MAX_TTL}`);
    },
    "the step": (name, value) => checkField(name, value, -(2 ** 52), 2 ** 52),
  },
  mostTables: MAX_TABLES,
  checkTable(table, _, index) {
    checkBucketTable(table, TAG_BITS);
    if (index === 0 && table.errorRate < LEAST_RATE) {
      throw badField("errorRate", table.errorRate, `at least ${LEAST_RATE}`);
    }
  },
  checkTrailer(trailer, segment, _, { parameters }) {
    checkUnused(trailer, segment, 1);
    if (trailer[0] !== (parameters[STEP] & TAG_MASK))
      throw damaged("a segment's time is not the header's");
  },
  rule: STAMPS,
  open: (header, { now, storage }) => new ExpiringState(EXPIRING, header, checkClock(now), storage),
  afterLoad(state) {
    checkTrailers(EXPIRING, state);
    for (const table of state.all) table.recount(state.parameters[STEP]);
  },
  traits: ["ttl", "bits", "segments", "byteLength"],
  timeOf: ({ parameters }) => (parameters[STEP] * parameters[TTL]) / STEPS,
};
