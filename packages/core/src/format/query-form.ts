import { checkBytes } from "../guards.js";
import { digestOf } from "../hash/hash-key.js";
import type { Key } from "../keys/key.js";
import { type AskedTable, allocateTable } from "../storage/table.js";
import { fromBase64 } from "./base64.js";
import { checkTrailers } from "./field-checks.js";
import { formFor, type StoredForm } from "./header.js";
import { feedBytes, load } from "./read.js";

/** The answer for the key whose four hash words start at `digests[at]`. `table` is the first of `tables`. */
export type Query<T = AskedTable> = (
  table: T,
  digests: Int32Array,
  at: number,
  tables: readonly T[],
) => number;

/** All that asking needs of a variant, wherever its cells are. Sizing, adding and the engine build on it. */
export interface QueryForm extends StoredForm {
  /** 1 if the key may be present, and otherwise 0. */
  readonly has: Query;
}

/** A filter that can only be asked. */
export interface ReadOnlyFilter {
  /** Asks whether a key is in the filter. False is certain, and true is probable. */
  has(key: Key): boolean;
}

export const sourceBytes = (source: unknown): Uint8Array =>
  typeof source === "string"
    ? fromBase64(source)
    : checkBytes("source", source, "bytes, or a string from toJSON()");

/** Opens a stored filter of one of some forms, in plain memory of its own. */
export function readAs(forms: readonly QueryForm[], source: unknown): ReadOnlyFilter {
  const bytes = sourceBytes(source);
  const form = formFor(forms, bytes);
  const parser = load(
    form,
    (header) => ({ ...header, tables: header.tables.map((shape, i) => allocateTable(shape, i)) }),
    bytes.length,
  );
  const filter = feedBytes(parser, bytes);
  checkTrailers(form, filter);
  const { tables, hashing } = filter;
  return { has: (key) => form.has(tables[0], digestOf(key, hashing), 0, tables) === 1 };
}
