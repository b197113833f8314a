import { isWhole, viewOf } from "../guards.js";
import { encoder, type Hashing, NORMALIZATIONS } from "../keys/key.js";
import {
  cellGranule,
  MAX_CAPACITY,
  MAX_HASHES,
  MAX_SEGMENT_CELLS,
  MAX_SEGMENTS,
} from "../limits.js";
import type { Shape } from "../storage/shape.js";
import { damaged, newerVersion, notAFilter, truncated, wrongVariant } from "./faults.js";
import { headerLength, PREFIX_BYTES } from "./layout.js";

/** Everything about a filter but its cells. */
export interface Header<S extends Shape = Shape> {
  readonly variant: string;
  readonly hashing: Hashing;
  readonly tables: readonly S[];
  /** Numbers that the variant gives their meaning. */
  readonly parameters: number[];
}

/** The reader's side of a variant. */
export interface Variant {
  readonly name: string;
  /** Whether a header that bears this name describes a filter that the variant can work on. */
  accepts(header: Header): boolean;
}

const MAGIC = [0x89, 0x42, 0x4c, 0x4f, 0x4f, 0x4d, 0x0d, 0x0a];
const VERSION = 1;
const MURMUR3_X86_128 = 1;
const NAME_AT = 13;

/** The header's block, with its checksum still to be written. */
export function encodeHeader({ variant, hashing, tables, parameters }: Header): Uint8Array {
  const bytes = new Uint8Array(headerLength(tables.length, parameters.length));
  const normalization = NORMALIZATIONS.indexOf(hashing.normalize);
  const counts = [tables.length, parameters.length];
  bytes.set([
    ...MAGIC,
    VERSION,
    MURMUR3_X86_128,
    normalization,
    ...counts,
    ...encoder.encode(variant),
  ]);
  const shapes = tables.flatMap(
    ({ segments, cells, hashes, cellBits, spill, capacity, errorRate }) => [
      segments,
      cells,
      hashes,
      cellBits,
      spill,
      capacity,
      errorRate,
    ],
  );
  [hashing.seed, ...shapes, ...parameters].forEach((value, i) => {
    viewOf(bytes).setFloat64(PREFIX_BYTES + 8 * i, value, true);
  });
  return bytes;
}

/** The length of a header's block, from its first `PREFIX_BYTES`. */
export function measureHeader(prefix: Uint8Array): number {
  if (!prefix.length || MAGIC.some((byte, i) => byte !== (prefix[i] ?? byte))) throw notAFilter();
  if (prefix.length < PREFIX_BYTES) throw truncated();
  if (prefix[8] > VERSION) throw newerVersion();
  return headerLength(prefix[11], prefix[12]);
}

/** The variant's name in a header. Only letters are kept, as a stranger's name goes into messages. */
export function variantName(prefix: Uint8Array): string {
  return String.fromCharCode(...prefix.subarray(NAME_AT, PREFIX_BYTES)).replace(/[^a-z]/g, "");
}

/** Reads a header whose checksum is verified.  */
export function decodeHeader(bytes: Uint8Array, expected: Variant): Header {
  let at = PREFIX_BYTES - 8;
  let sound = bytes[8] === VERSION;
  const next = (): number => {
    at += 8;
    return viewOf(bytes).getFloat64(at, true);
  };
  const whole = (min: number, max: number): number => {
    const value = next();
    sound &&= isWhole(value, min, max);
    return value;
  };
  const variant = variantName(bytes);
  const hashing = { seed: whole(0, 2 ** 32 - 1), normalize: NORMALIZATIONS[bytes[10]] };
  const tables = Array.from({ length: bytes[11] }, () => ({
    segments: whole(1, MAX_SEGMENTS),
    cells: whole(1, MAX_SEGMENT_CELLS),
    hashes: whole(1, MAX_HASHES),
    // Each variant holds these two to its own values.
    cellBits: next(),
    spill: next(),
    capacity: whole(1, MAX_CAPACITY),
    errorRate: next(),
  }));
  const header = { variant, hashing, tables, parameters: Array.from({ length: bytes[12] }, next) };
  const isExact = ({ cells, errorRate }: Shape): boolean =>
    cells % cellGranule(cells) === 0 && errorRate > 0 && errorRate <= 1;

  if (variant !== expected.name) throw wrongVariant(variant, expected.name);
  if (bytes[9] !== MURMUR3_X86_128 || !hashing.normalize) throw newerVersion();
  if (!sound || !tables.length || !tables.every(isExact) || !expected.accepts(header)) {
    throw damaged("bad header");
  }
  return header;
}
