import { type Header, viewOf } from "@bloomkit/core/internal/format";
import { encodeText } from "@bloomkit/core/internal/keys";
import { cellGranule } from "@bloomkit/core/internal/sizing";
import { type Table, tableOf } from "@bloomkit/core/internal/storage";
import { codingOf, numberAt } from "./coding.js";

// Reading and writing a whole set, in order of row and then of column.

export type Visit = (row: number, column: number) => void;

export function eachEntry(view: DataView, counts: readonly number[], visit: Visit): void {
  const [, entries, , columnBits] = counts;
  const [restBits, entriesAt, entryBits] = codingOf(counts);
  for (let base = 0, i = 0; base < entriesAt; base += 32) {
    // Each turn takes the word's lowest one.
    for (let word = view.getInt32(base >>> 3, true); word && i < entries; word &= word - 1) {
      const bucket = base + 31 - Math.clz32(word & -word) - i;
      const at = entriesAt + entryBits * i++;
      visit(
        (bucket << restBits) + numberAt(view, at + columnBits, restBits),
        numberAt(view, at, columnBits),
      );
    }
  }
}

/** Puts a number in bits that are clear. */
function put(view: DataView, bit: number, value: number): void {
  let rest = value * ((1 << bit) >>> 0);
  for (let at = 4 * (bit >>> 5); rest >= 1; at += 4, rest /= 2 ** 32)
    view.setInt32(at, view.getInt32(at, true) | rest, true);
}

/** Room for a set of `counts` followed by these notes, the words of the set, and what takes its entries. */
export function writerOf(
  counts: readonly number[],
  notes: Iterable<string>,
): [bytes: Uint8Array, cells: number, write: Visit] {
  const [restBits, entriesAt, entryBits, words] = codingOf(counts);
  const cells = words + (-words & (cellGranule(words) - 1));
  const text = encodeText([...[...notes].sort(), ""].join("\n"));
  const bytes = new Uint8Array(4 * cells + ((text.length + 3) & ~3));
  const view = viewOf(bytes);
  const columnBits = counts[3];
  let i = 0;
  bytes.set(text, 4 * cells);
  const write: Visit = (row, column) => {
    const at = entriesAt + entryBits * i;
    put(view, (row >> restBits) + i++, 1);
    put(view, at, column);
    put(view, at + columnBits, row & ((1 << restBits) - 1));
  };
  return [bytes, cells, write];
}

/** The filter that a writer has filled, with the options of `like`. */
export function headerOver(
  { variant, hashing, tables }: Omit<Header, "parameters">,
  parameters: number[],
  bytes: Uint8Array,
  cells: number,
): Header<Table> {
  const shape = { ...tables[0], cells, spill: bytes.length / 4 - cells };
  return { variant, hashing, parameters, tables: [tableOf(shape, 0, [bytes])] };
}
