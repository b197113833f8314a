import { FilterFormatError } from "@bloomkit/core";
import { checkWhole, refusal } from "@bloomkit/core/internal/checks";
import {
  type Bytes,
  type ChunkReader,
  checkField,
  damaged,
  truncated,
  viewOf,
} from "@bloomkit/core/internal/format";
import type { Contents } from "./strategies.js";

// Guava's `writeTo`: a strategy byte, a byte for k, an int32 count of words, then big-endian words.

export const HEADER_BYTES = 6;
/** So that the whole file fits in one typed array. */
const MAX_WORDS = 2 ** 29 - 1;
const MAX_HASHES = 255;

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

export function encode({ strategy, hashes, data }: Contents): Bytes {
  const bytes = new Uint8Array(HEADER_BYTES + data.length);
  bytes.set([strategy, hashes]);
  viewOf(bytes).setInt32(2, data.length / 8);
  bytes.set(data, HEADER_BYTES);
  return bytes;
}

/** The strategy, the hashes and the whole length that a file's first bytes give. */
function decodeHeader(bytes: Uint8Array): Omit<Contents, "data"> & { length: number } {
  const [strategy, hashes] = bytes;
  if (strategy !== 0 && strategy !== 1) {
    const found = strategy === undefined ? "there are no bytes" : `its strategy is ${strategy}`;
    throw new FilterFormatError(
      "not-a-filter",
      `not a Guava filter, which starts with strategy 0 or 1: ${found}`,
    );
  }
  if (bytes.length < HEADER_BYTES) throw truncated(bytes.length, HEADER_BYTES, "its header alone");
  const words = viewOf(bytes).getInt32(2);
  checkField("hashes", hashes, 1, MAX_HASHES);
  checkField("the number of words", words, 1, 2 ** 31 - 1);
  return { strategy, hashes, length: HEADER_BYTES + 8 * words };
}

function extraBytes(length: number): Error {
  return damaged(
    `there are extra bytes after its own ${length}; readFrom() reads a filter that others follow`,
  );
}

/**
 * The filter at the start of `bytes`, which must be all of them if it is `alone`. The format has no
 * checksum, so only a wrong header or length can be noticed.
 */
export function decode(bytes: Uint8Array, alone: boolean): Contents {
  const { strategy, hashes, length } = decodeHeader(bytes);
  if (bytes.length < length) throw truncated(bytes.length, length);
  if (alone && bytes.length > length) throw extraBytes(length);
  return { strategy, hashes, data: new Uint8Array(bytes.subarray(HEADER_BYTES, length)) };
}

/** The next `length` bytes, or as many as there are. Room for them is made once a 64th has come. */
async function readUpTo(reader: ChunkReader, length: number): Promise<Uint8Array> {
  const proof = length > 65_536 ? Math.ceil(length / 64) : 0;
  const head = proof > 0 ? await readUpTo(reader, proof) : new Uint8Array();
  if (head.length < proof) return head;
  const bytes = new Uint8Array(length);
  bytes.set(head);
  return bytes.subarray(0, proof + (await reader.fill(bytes.subarray(proof))));
}

export async function decodeStream(reader: ChunkReader): Promise<Contents> {
  const { strategy, hashes, length } = decodeHeader(await readUpTo(reader, HEADER_BYTES));
  const data = await readUpTo(reader, Math.min(length - HEADER_BYTES, 8 * MAX_WORDS));
  const found = HEADER_BYTES + data.length;
  const hasMore = (await reader.some(1)).length > 0;
  if (found < length && hasMore) {
    throw new RangeError(`the filter has ${length} bytes, and the limit is ${found}`);
  }
  if (found < length) throw truncated(found, length);
  if (hasMore) throw extraBytes(length);
  return { strategy, hashes, data };
}
