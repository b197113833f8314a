import type { Key } from "@bloomkit/core";
import { checkField, damaged, type Header, viewOf } from "@bloomkit/core/internal/format";
import { plainDigestOf } from "@bloomkit/core/internal/keys";
import { bytesAt, reduce, segmentDraw, type Table } from "@bloomkit/core/internal/storage";
import { bitsAt, codingOf, numberAt } from "./coding.js";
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
  const [, entries, bandRows] = parameters;
  const [restBits, columnBits, entriesAt] = codingOf(parameters);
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
    buckets += ~bitsAt(view, bit) & 1;
  }
  if (buckets + entries !== entriesAt) throw damaged("its entries are miscounted");
  checkField("labels", labels.length, 1, MOST_LABELS);

  // No branch here is a coin toss. A wrong guess would keep the next key's hashing waiting, and cost more than the work that it saves.
  const find: Find = (s, h1, h2, found) => {
    const row = rowOf(s, bandRows);
    const bucket = row >> restBits;
    const column = columnOf(h1, h2);
    let bit = starts[bucket >> stepBits] | 0;
    let heads = 0;
    for (let left = bucket & ((1 << stepBits) - 1); ; left -= ~bitsAt(view, bit++) & 1) {
      if (left > 7) continue;
      // A one for the start of each bucket in the next 24 bits. Those before the key's are cleared.
      heads = ((~bitsAt(view, bit) << 8) >>> 7) | 1;
      for (let i = 0; i < 7; i++) heads &= heads - ((i - left) >>> 31);
      if (heads) break;
    }
    bit += 31 - Math.clz32(heads & -heads);
    let isIn = 0;
    // Few buckets have over two entries, so it always takes two turns, if need be in vain.
    for (let i = 0, isOwn = bitsAt(view, bit) & 1; isOwn | ((i - 2) >>> 31); ) {
      const at = (entriesAt + Math.imul(bit + i - bucket, columnBits + restBits)) & -isOwn;
      const label = numberAt(view, at, columnBits) - column;
      const isRow = (bucket << restBits) + numberAt(view, at + columnBits, restBits) === row;
      const isMatch = isOwn & +isRow & +(label >= 0) & +(label < labels.length);
      if (found && isMatch && labels[label]) found.push(labels[label]);
      isIn |= isMatch;
      isOwn &= bitsAt(view, bit + ++i);
    }
    return isIn > 0 && !(excepted.has(h1) && notes.has(exceptionNote(s, h1, h2)));
  };
  const ask = (key: Key, found?: string[]): boolean => {
    const digest = plainDigestOf(key, hashing);
    return find(segmentDraw(digest[3]), digest[0], digest[1], found);
  };
  const list: ReadOnlyList = {
    has: (key) => ask(key),
    labelsOf(key) {
      const found: string[] = [];
      return ask(key, found) ? found : [];
    },
    allows: (key) => notes.has(allowedNote(key, hashing.normalize)),
  };
  return [list, find, labels];
}
