import { checkBytes } from "../guards.js";
import { plainDigestOf } from "../hash/hash-key.js";
import type { Key } from "../keys/key.js";
import { segmentBytes } from "../storage/shape.js";
import { type AskedTable, type Table, tableOf } from "../storage/table.js";
import { fromBase64 } from "./base64.js";
import type { checkTrailers } from "./field-checks.js";
import { formFor, type Header, type StoredForm } from "./header.js";
import type { Piece } from "./layout.js";
import { parse } from "./parse.js";
import { feedBytes } from "./read.js";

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

/** Reads a stored filter into plain memory of its own. */
export function readTables(form: StoredForm, bytes: Uint8Array): Header<Table> {
  const data: Uint8Array[][] = [];
  const take = ({ table, segment, start }: Piece, cells: Uint8Array, header: Header): void => {
    const index = header.tables.indexOf(table);
    data[index] ??= [];
    data[index][segment] ??= new Uint8Array(segmentBytes(table));
    data[index][segment].set(cells, start);
  };
  const header = feedBytes(parse(form, take, bytes.length), bytes);
  return { ...header, tables: header.tables.map((shape, i) => tableOf(shape, i, data[i])) };
}

/** Opens a stored filter of one of some forms. `afterLoad` makes any checks that need its cells. */
export function readAs(
  forms: readonly QueryForm[],
  source: unknown,
  afterLoad?: typeof checkTrailers,
): ReadOnlyFilter {
  const bytes = sourceBytes(source);
  const form = formFor(forms, bytes);
  const filter = readTables(form, bytes);
  afterLoad?.(form, filter);
  const { tables, hashing } = filter;
  return { has: (key) => form.has(tables[0], plainDigestOf(key, hashing), 0, tables) === 1 };
}
