import { FilterFormatError } from "@bloomkit/core";
import { checkWhole, damaged, refusal, truncated, viewOf } from "@bloomkit/core/internal";
import type { Strategy } from "./strategies.js";

// Guava's `writeTo`: a strategy byte, a byte for k, an int32 count of words, then big-endian words.

export const HEADER_BYTES = 6;
/** So that the whole file fits in one typed array. */
const MAX_WORDS = 2 ** 29 - 1;
const MAX_HASHES = 255;

export interface Contents {
  readonly strategy: Strategy;
  readonly hashes: number;
  /** The words, as the file has them. */
  readonly data: Uint8Array;
}

/** The empty filter that `BloomFilter.create` gives, through Guava 33.3. */
export function emptyContents(capacity: unknown, errorRate: unknown): Contents {
  const keys = checkWhole("capacity", capacity, 0, Number.MAX_SAFE_INTEGER) || 1;
  if (!(typeof errorRate === "number" && errorRate > 0 && errorRate < 1)) {
    throw refusal("errorRate", "above 0 and under 1", errorRate, "number");
  }
  const bits = Math.trunc((-keys * Math.log(errorRate)) / (Math.LN2 * Math.LN2));
  const hashes = Math.max(1, Math.round((bits / keys) * Math.LN2));
  if (bits < 1 || bits > 64 * MAX_WORDS || hashes > MAX_HASHES) {
    throw new RangeError(
      `capacity ${keys} at errorRate ${errorRate} needs ${bits} bits and ${hashes} hashes: the limits are 1 to ${64 * MAX_WORDS} bits and ${MAX_HASHES} hashes`,
    );
  }
  return { strategy: 1, hashes, data: new Uint8Array(8 * Math.ceil(bits / 64)) };
}

export function encode({ strategy, hashes, data }: Contents): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(HEADER_BYTES + data.length);
  bytes.set([strategy, hashes]);
  viewOf(bytes).setInt32(2, data.length / 8);
  bytes.set(data, HEADER_BYTES);
  return bytes;
}

/** The format has no checksum, so only a wrong header or length can be noticed. */
export function decode(bytes: Uint8Array): Contents {
  const [strategy, hashes] = bytes;
  if (strategy !== 0 && strategy !== 1) {
    throw new FilterFormatError(
      "not-a-filter",
      "not a Guava filter: it does not start with strategy 0 or 1",
    );
  }
  if (bytes.length < HEADER_BYTES) throw truncated();
  const words = viewOf(bytes).getInt32(2);
  if (hashes === 0 || words < 1) throw damaged("bad header");
  if (bytes.length < HEADER_BYTES + 8 * words) throw truncated();
  if (bytes.length > HEADER_BYTES + 8 * words) throw damaged("extra bytes");
  return { strategy, hashes, data: new Uint8Array(bytes.subarray(HEADER_BYTES)) };
}
