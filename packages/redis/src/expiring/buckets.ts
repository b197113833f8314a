import type { HashingOptions } from "@bloomkit/core";
import type { Outline } from "@bloomkit/core/internal";
import { checkWhole, refusal } from "@bloomkit/core/internal/checks";
import { badField, checkField, type Header } from "@bloomkit/core/internal/format";
import {
  cellGranule,
  checkErrorRate,
  MAX_BITS,
  MAX_CAPACITY,
  MAX_SEGMENTS,
  overLimit,
} from "@bloomkit/core/internal/sizing";
import { nextDraw, reduce } from "@bloomkit/core/internal/storage";
import { MARKER_BYTES } from "../scripts/segment.js";

// A key has two buckets in its segment. A bucket has the step of time at which it was last written, how many
// of its entries are of each age or younger, and then their fingerprints, newest first. So it ages as it is
// read, with no sweep. apps/docs/format.md is the specification.

/** The steps in one `ttl`. An entry lasts out its own step, and this many more. */
export const STEPS = 8;
export const ENTRIES = 57;
/** Six bytes for the step, and a count for each age. */
export const BUCKET_HEAD = 15;
const MOST_PRINT_BYTES = 5;
/** Of a bucket's entries, this many are in use at capacity. A key takes the emptier of two, so none then fills. */
const LOAD = 50;
const MOST_SEGMENT_BYTES = 16e6;
/** What the widest fingerprint keeps. */
const LEAST_RATE = 2e-10;
const MAX_TTL = 2 ** 45;
/** A key's two offsets, and its fingerprint in two parts. */
const NUMBERS = 4;

/** The options of an expiring filter in Redis. Most programs give `capacity`, `ttl` and `errorRate`. */
export interface RedisExpiringFilterOptions extends HashingOptions {
  /** The most distinct keys that are added in any stretch of 1.125 times `ttl`. Past it, `add` may throw `FilterFullError`. */
  capacity: number;
  /** For how many milliseconds a key is found after its last `add`. It is gone by 1.125 times this. */
  ttl: number;
  /** The highest expected share of absent or expired keys that are found. It is from 2e-10 to under 1, and 0.01 by default. */
  errorRate?: number;
  /** The least number of Redis keys to spread the filter over. A large one takes more by itself. */
  segments?: number;
}

export const bucketBytes = (printBytes: number): number => BUCKET_HEAD + ENTRIES * printBytes;
const isTtl = (ttl: unknown): boolean => typeof ttl === "number" && ttl >= 1 && ttl <= MAX_TTL;

function size(options: RedisExpiringFilterOptions): Pick<Header, "tables" | "parameters"> {
  const capacity = checkWhole("capacity", options.capacity, 1, MAX_CAPACITY);
  const { ttl } = options;
  if (!isTtl(ttl))
    throw refusal("ttl", `a number of milliseconds from 1 to ${MAX_TTL}`, ttl, "number");
  const errorRate = checkErrorRate(options.errorRate);
  if (errorRate < LEAST_RATE)
    throw refusal("errorRate", `at least ${LEAST_RATE} for this filter`, errorRate, "number");
  // A stranger meets at most two full buckets.
  let printBytes = 1;
  while (printBytes < MOST_PRINT_BYTES && (2 * ENTRIES) / 256 ** printBytes > errorRate)
    printBytes++;
  const least = Math.ceil(((capacity / LOAD) * bucketBytes(printBytes)) / MOST_SEGMENT_BYTES);
  const segments = Math.max(least, checkWhole("segments", options.segments ?? 1, 1, MAX_SEGMENTS));
  const mean = capacity / segments;
  const keys = segments === 1 ? mean : mean + 6 * Math.sqrt(mean);
  const bytes = (Math.ceil(keys / LOAD) + 1) * bucketBytes(printBytes);
  const cells = cellGranule(bytes) * Math.ceil(bytes / cellGranule(bytes));
  if (8 * cells * segments > MAX_BITS) throw overLimit(capacity);
  const table = { segments, cells, hashes: NUMBERS, cellBits: 8, spill: 0, capacity, errorRate };
  return { tables: [table], parameters: [ttl, printBytes] };
}

export function locate(
  { tables: [{ cells }], parameters: [, printBytes] }: Header,
  digests: Int32Array,
  at: number,
  out: number[],
): void {
  const bytes = bucketBytes(printBytes);
  const buckets = Math.floor(cells / bytes);
  const second = nextDraw(digests[at], digests[at + 1]);
  const third = nextDraw(second, (digests[at + 1] + digests[at + 2]) | 0);
  const fourth = nextDraw(third, (digests[at + 1] + (digests[at + 2] << 1)) | 0);
  const bucket = reduce(digests[at], buckets / 2 ** 32);
  const other = (bucket + 1 + reduce(second, (buckets - 1) / 2 ** 32)) % buckets;
  out.push(MARKER_BYTES + bucket * bytes, MARKER_BYTES + other * bytes, third, fourth);
}

/** For each key, its two offsets and then eight bytes that start with its fingerprint. */
export function packed(numbers: readonly number[]): Uint8Array {
  const bytes = Buffer.allocUnsafe(4 * numbers.length);
  for (let i = 0; i < numbers.length; i++) bytes.writeInt32BE(numbers[i], 4 * i);
  return bytes;
}

export const EXPIRING_OUTLINE: Outline<RedisExpiringFilterOptions> = {
  name: "redisexpiring",
  options: ["capacity", "ttl", "errorRate", "segments", "seed", "normalize"],
  size,
  ownOptions: ({ parameters: [ttl] }) => ({ ttl }),
  parameters: {
    ttl(name, value) {
      if (!isTtl(value)) throw badField(name, value, `from 1 to ${MAX_TTL}`);
    },
    "a fingerprint's bytes": (name, value) => checkField(name, value, 1, MOST_PRINT_BYTES),
  },
  checkTable({ cells, hashes, cellBits, spill }, { parameters: [, printBytes] }) {
    checkField("cells", cells, 2 * bucketBytes(printBytes), 2 * MOST_SEGMENT_BYTES);
    checkField("hashes", hashes, NUMBERS);
    checkField("cellBits", cellBits, 8);
    checkField("spill", spill, 0);
  },
};
