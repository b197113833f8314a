import { viewOf } from "../guards.js";
import { type Hashing, MAX_SEED, NORMALIZATIONS } from "../keys/key.js";
import { encodeText } from "../keys/utf8.js";
import {
  cellGranule,
  MAX_CAPACITY,
  MAX_HASHES,
  MAX_SEGMENT_CELLS,
  MAX_SEGMENTS,
} from "../limits.js";
import type { Shape } from "../storage/shape.js";
import {
  badField,
  checkField,
  checkMultiple,
  newerVersion,
  notAFilter,
  truncated,
  wrongVariant,
} from "./faults.js";
import { CHECKSUM_BYTES, headerLength, PREFIX_BYTES } from "./layout.js";

/** Everything about a filter but its cells. */
export interface Header<S extends Shape = Shape> {
  readonly variant: string;
  readonly hashing: Hashing;
  readonly tables: readonly S[];
  /** Numbers that the variant gives their meaning. */
  readonly parameters: number[];
}

/** Throws unless a stored number is sound. `name` is what a message calls it. */
export type ParameterCheck = (name: string, value: number) => void;

/** What a variant's header may hold. */
export interface StoredForm {
  /** Its name in the stored format. */
  readonly name: string;
  /** The numbers that it keeps in the header, in their order. */
  readonly parameters?: Readonly<Record<string, ParameterCheck>>;
  /** One, by default. */
  readonly mostTables?: number;
  /** Throws unless the variant can work on a stored table, which has this place in the header. */
  checkTable(table: Shape, header: Header, index: number): void;
  /** Throws unless the bytes that follow a stored segment's cells are sound, where it keeps any there. */
  checkTrailer?(trailer: Uint8Array, segment: number, table: Shape, header: Header): void;
}

const MAGIC = [0x89, 0x42, 0x4c, 0x4f, 0x4f, 0x4d, 0x0d, 0x0a];
const VERSION = 1;
const MURMUR3_X86_128 = 1;

/** A byte each from here on: the version, the hash, the normalisation, and the numbers of tables and of parameters. */
const VERSION_AT = 8;
const NAME_AT = 13;

const SHAPE_FIELDS = [
  "segments",
  "cells",
  "hashes",
  "cellBits",
  "spill",
  "capacity",
  "errorRate",
] as const;

const numbersOf = (shape: Shape): number[] => SHAPE_FIELDS.map((field) => shape[field]);

/** The shape whose numbers start at `numbers[at]`. */
const shapeAt = (numbers: number[], at: number): Shape =>
  Object.fromEntries(SHAPE_FIELDS.map((field, i) => [field, numbers[at + i]])) as Record<
    keyof Shape,
    number
  >;

/** The header's block, without its checksum. */
export function encodeHeader({ variant, hashing, tables, parameters }: Header): Uint8Array {
  const bytes = new Uint8Array(headerLength(tables.length, parameters.length) - CHECKSUM_BYTES);
  const normalization = NORMALIZATIONS.indexOf(hashing.normalize);
  const counts = [tables.length, parameters.length];
  bytes.set([...MAGIC, VERSION, MURMUR3_X86_128, normalization, ...counts, ...encodeText(variant)]);
  const view = viewOf(bytes);
  [hashing.seed, ...tables.flatMap(numbersOf), ...parameters].forEach((number, i) => {
    view.setFloat64(PREFIX_BYTES + 8 * i, number, true);
  });
  return bytes;
}

/** The length of a header's block, from its first `PREFIX_BYTES`. */
export function measureHeader(prefix: Uint8Array): number {
  if (prefix.length === 0) throw notAFilter("there are no bytes");
  if (prefix.subarray(0, MAGIC.length).some((byte, i) => byte !== MAGIC[i])) {
    throw notAFilter("it does not start as one does");
  }
  if (prefix.length < PREFIX_BYTES) {
    throw truncated(prefix.length, headerLength(1, 0), "even the shortest header");
  }
  const [version, , , tables, parameters] = prefix.subarray(VERSION_AT);
  if (version > VERSION) throw newerVersion("format version", version, VERSION);
  return headerLength(tables, parameters);
}

/** The variant's name in a header that `measureHeader` has passed. A stranger's goes into messages, so any byte but a letter reads as "?". */
export function variantName(prefix: Uint8Array): string {
  const field = String.fromCharCode(...prefix.subarray(NAME_AT, PREFIX_BYTES));
  return field.replace(/\0+$/, "").replace(/[^a-z]/g, "?");
}

/**
 * The form that a header which starts with `prefix` names. If there is none, it is one that makes the
 * parser say what is wrong: a header may be of another variant, or cut, or damaged.
 */
export function formFor<Form extends StoredForm>(forms: readonly Form[], prefix: Uint8Array): Form {
  const names = [...new Set(forms.map(({ name }) => name))];
  return (
    forms.find(({ name }) => name === variantName(prefix)) ?? {
      ...forms[0],
      name: names.join(" or "),
    }
  );
}

/** Checks all of a shape but `cellBits` and `spill`, which each variant holds to its own values. */
function checkShape({ segments, cells, hashes, capacity, errorRate }: Shape): void {
  checkField("segments", segments, 1, MAX_SEGMENTS);
  checkField("cells", cells, 1, MAX_SEGMENT_CELLS);
  checkMultiple("cells", cells, cellGranule(cells));
  checkField("hashes", hashes, 1, MAX_HASHES);
  checkField("capacity", capacity, 1, MAX_CAPACITY);
  if (!(errorRate > 0 && errorRate <= 1)) {
    throw badField("errorRate", errorRate, "above 0 and at most 1");
  }
}

/** Reads a header whose checksum has been checked and taken off. */
export function decodeHeader(bytes: Uint8Array, expected: StoredForm): Header {
  const variant = variantName(bytes);
  if (variant !== expected.name) throw wrongVariant(variant, expected.name);
  const [version, hash, normalization, count] = bytes.subarray(VERSION_AT);
  if (hash !== MURMUR3_X86_128) throw newerVersion("hash", hash, MURMUR3_X86_128);
  if (normalization >= NORMALIZATIONS.length) {
    throw newerVersion("normalisation", normalization, NORMALIZATIONS.length - 1);
  }
  checkField("the format version", version, VERSION);
  checkField("the number of tables", count, 1, expected.mostTables);

  const view = viewOf(bytes);
  const [seed, ...numbers] = Array.from({ length: (bytes.length - PREFIX_BYTES) / 8 }, (_, i) =>
    view.getFloat64(PREFIX_BYTES + 8 * i, true),
  );
  const tables = Array.from({ length: count }, (_, i) => shapeAt(numbers, 7 * i));
  checkField("seed", seed, 0, MAX_SEED);
  tables.forEach(checkShape);

  const hashing = { seed, normalize: NORMALIZATIONS[normalization] };
  const parameters = numbers.slice(7 * tables.length);
  const checks = Object.entries(expected.parameters ?? {});
  checkField("the number of parameters", parameters.length, checks.length);
  for (const [i, [name, check]] of checks.entries()) check(name, parameters[i]);
  const header = { variant, hashing, tables, parameters };
  for (const [i, table] of tables.entries()) expected.checkTable(table, header, i);
  return header;
}
