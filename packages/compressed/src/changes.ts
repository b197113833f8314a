import { ChecksumChain, checkField, type Header, viewOf } from "@bloomkit/core/internal/format";
import { bytesAt, type Table } from "@bloomkit/core/internal/storage";
import { codingOf } from "./coding.js";
import { eachEntry, headerOver, type Visit, writerOf } from "./entries.js";
import { notesOf } from "./lookup.js";
import { notesIn } from "./notes.js";

// A patch has the entries and the notes that are in just one of two filters. So one merge makes it and applies it.

/** A patch has three words here: the new filter's keys and entries, and its own entries. Its body follows. */
export const COUNTS_AT = 44;
export const BODY_AT = 56;

/** Each entry's row and column. */
export function entriesIn(view: DataView, counts: readonly number[]): Float64Array {
  const pairs = new Float64Array(2 * counts[1]);
  let at = 0;
  eachEntry(view, counts, (row, column) => {
    pairs[at++] = row;
    pairs[at++] = column;
  });
  return pairs;
}

/** Gives `write` each entry that is in the filter or among the pairs, but not in both. */
export function toggleEntries(filter: Header<Table>, pairs: Float64Array, write: Visit): void {
  let at = 0;
  const merge: Visit = (row, column) => {
    for (; at < pairs.length && (pairs[at] - row || pairs[at + 1] - column) <= 0; at += 2) {
      if (pairs[at] === row && pairs[at + 1] === column) {
        at += 2;
        return;
      }
      write(pairs[at], pairs[at + 1]);
    }
    write(row, column);
  };
  eachEntry(viewOf(bytesAt(filter.tables[0], 0)), filter.parameters, merge);
  for (; at < pairs.length; at += 2) write(pairs[at], pairs[at + 1]);
}

export function toggleNotes(filter: Header<Table>, others: readonly string[]): Set<string> {
  const notes = new Set(notesOf(filter));
  for (const note of others) if (!notes.delete(note)) notes.add(note);
  return notes;
}

/** What a patch of changes makes of a filter, if its checksum is right. The caller must check the result's ID. */
export function withChanges(old: Header<Table>, patch: Uint8Array): Header<Table> {
  const body = new ChecksumChain().open(patch).subarray(BODY_AT);
  const [keys, entries, changes] = [0, 4, 8].map((at) =>
    viewOf(patch).getUint32(COUNTS_AT + at, true),
  );
  const [, oldEntries, ...grid] = old.parameters;
  const counts = [0, changes, ...grid];
  // Nothing is allocated on a patch's word alone.
  checkField("changes", changes, Math.max(0, entries - oldEntries), 8 * body.length);
  const notes = notesIn(body.subarray(4 * codingOf(counts)[3]));
  const next = [keys, entries, ...grid];
  const [bytes, cells, write] = writerOf(next, toggleNotes(old, notes));
  toggleEntries(old, entriesIn(viewOf(body), counts), write);
  return headerOver(old, next, bytes, cells);
}
