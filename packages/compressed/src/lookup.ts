import type { Key } from "@bloomkit/core";
import { checkField, damaged, type Header, viewOf } from "@bloomkit/core/internal/format";
import { plainDigestOf } from "@bloomkit/core/internal/keys";
import { bytesAt, limbAt, reduce, segmentDraw, type Table } from "@bloomkit/core/internal/storage";
import { codingOf, numberAt } from "./coding.js";
import { allowedNote, exceptionNote, LABEL, notesIn } from "./notes.js";

export const MOST_LABELS = 1024;
/** A column's low bits, up to this many, are shared among the labels. */
export const LABELLED_BITS = 21;

/** A compressed filter that can only be asked. */
export interface ReadOnlyList {
  /** Asks whether a key is in the filter, under any label. False is certain, and true is probable. */
  has(key: Key): boolean;
  /** The labels that a key has, in sorted order. None is ever missing, and a false one is as rare as a false positive. */
  labelsOf(key: Key): string[];
  /** Whether a key is one of those in `allow`. Both answers are certain. */
  allows(key: Key): boolean;
}

/** Whether the key of these three words is in. Its labels are put in `found`. */
export type Find = (s: number, h1: number, h2: number, found?: string[]) => boolean;

/** The first of a key's columns, which has one for each label. */
export function columnRule(columnBits: number, labels: number): (h1: number, h2: number) => number {
  const lowScale = ((2 ** Math.min(columnBits, LABELLED_BITS) / labels) | 0) / 2 ** 32;
  const highScale = 2 ** (columnBits - 53);
  return (h1, h2) => reduce(h1, lowScale) * labels + (reduce(h2, highScale) >>> 0) * 0x200000;
}

export const rowOf = (s: number, bandRows: number): number => reduce(s, bandRows / 2 ** 24);

export const notesOf = ({ tables: [table] }: Header<Table>): string[] =>
  notesIn(bytesAt(table, 0).subarray(4 * table.cells));

/** Indexes a filter that has just been read, and checks it meanwhile. Its entries stay packed. */
export function lookupOf(
  filter: Header<Table>,
): [list: ReadOnlyList, find: Find, labels: string[]] {
  const { tables, hashing, parameters } = filter;
  const [, entries, bandRows, columnBits] = parameters;
  const [restBits, entriesAt, entryBits] = codingOf(parameters);
  const view = viewOf(bytesAt(tables[0], 0));
  const lines = notesOf(filter);
  const notes = new Set(lines);
  // Spares nearly all members the making of an exception's note.
  const excepted = new Set(lines.map(Number.parseFloat));
  const labels = lines.flatMap((line) => (line[0] === LABEL ? line.slice(1) : []));
  const columnOf = columnRule(columnBits, labels.length);

  // Where every so many buckets start: as many as keeps this under half the size of the entries.
  const stepBits = Math.clz32(columnBits) - 24;
  const starts = new Uint32Array(2 + ((entriesAt - entries) >> stepBits));
  let buckets = 0;
  for (let bit = 0; bit < entriesAt; bit++) {
    starts[(buckets >> stepBits) + 1] = bit + 1;
    buckets += limbAt(view, bit, 1) ^ 1;
  }
  if (buckets + entries !== entriesAt) throw damaged("its entries are miscounted");
  checkField("labels", labels.length, 1, MOST_LABELS);

  const find: Find = (s, h1, h2, found) => {
    const row = rowOf(s, bandRows);
    const bucket = row >> restBits;
    const column = columnOf(h1, h2);
    let bit = starts[bucket >> stepBits];
    let isIn = false;
    for (let left = bucket & ((1 << stepBits) - 1); left > 0; ) left -= limbAt(view, bit++, 1) ^ 1;
    for (; limbAt(view, bit, 1); bit++) {
      const at = entriesAt + (bit - bucket) * entryBits;
      const label = numberAt(view, at, columnBits) - column;
      if (
        label >= 0 &&
        label < labels.length &&
        (bucket << restBits) + numberAt(view, at + columnBits, restBits) === row &&
        !(excepted.has(h1) && notes.has(exceptionNote(s, h1, h2)))
      ) {
        isIn = true;
        if (labels[label]) found?.push(labels[label]);
      }
    }
    return isIn;
  };
  const ask = (key: Key, found?: string[]): boolean => {
    const digest = plainDigestOf(key, hashing);
    return find(segmentDraw(digest[3]), digest[0], digest[1], found);
  };
  const list: ReadOnlyList = {
    has: (key) => ask(key),
    labelsOf(key) {
      const found: string[] = [];
      ask(key, found);
      return found;
    },
    allows: (key) => notes.has(allowedNote(key, hashing.normalize)),
  };
  return [list, find, labels];
}
