import { type Header, viewOf } from "@bloomkit/core/internal/format";
import { encodeText } from "@bloomkit/core/internal/keys";
import { bytesAt, type Table, tableOf } from "@bloomkit/core/internal/storage";
import { cellsFor, codingOf, numberAt } from "./coding.js";

// Reading and writing a whole set, in order of row and then of column.

export type Visit = (row: number, column: number) => void;

export function eachEntry(view: DataView, counts: readonly number[], visit: Visit): void {
  const entries = counts[1] | 0;
  const [restBits, columnBits, entriesAt] = codingOf(counts);
  for (let base = 0, i = 0; base < entriesAt; base += 32) {
    // Each turn takes the word's lowest one.
    for (let word = view.getInt32(base >>> 3, true); word && i < entries; word &= word - 1) {
      const bucket = base + 31 - Math.clz32(word & -word) - i;
      const at = (entriesAt + Math.imul(i++, columnBits + restBits)) | 0;
      visit(
        (bucket << restBits) + numberAt(view, at + columnBits, restBits),
        numberAt(view, at, columnBits),
      );
    }
  }
}

/** Writes a number after all that has been written. Reading back a whole word would stall, so it clears what follows. */
const append = (view: DataView, bit: number, value: number, width: number): void => {
  const limb = (value & 0x1ffffff) << (bit & 7);
  view.setInt32(bit >>> 3, view.getUint8(bit >>> 3) | limb, true);
  if (width > 25) append(view, bit + 25, value / 0x2000000, width - 25);
};

/** Room for a set of `counts` followed by these notes, the words of the set, and what takes its entries. */
export function writerOf(
  counts: readonly number[],
  notes: Iterable<string>,
): [bytes: Uint8Array, cells: number, write: Visit] {
  const [restBits, columnBits, entriesAt, words] = codingOf(counts);
  const cells = cellsFor(words);
  const text = encodeText([...[...notes].sort(), ""].join("\n"));
  const bytes = new Uint8Array(4 * cells + ((text.length + 7) & ~7));
  const view = viewOf(bytes);
  let i = 0;
  bytes.set(text, 4 * cells);
  const write: Visit = (row, column) => {
    const at = (entriesAt + Math.imul(i, columnBits + restBits)) | 0;
    const one = (row >> restBits) + i++;
    bytes[one >>> 3] |= 1 << (one & 7);
    append(view, at, column, columnBits);
    append(view, at + columnBits, row & ((1 << restBits) - 1), restBits);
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

/** The same entries, with other notes. */
export function withNotes(filter: Header<Table>, notes: Iterable<string>): Header<Table> {
  const [bytes, cells] = writerOf(filter.parameters, notes);
  bytes.set(bytesAt(filter.tables[0], 0).subarray(0, 4 * cells));
  return headerOver(filter, filter.parameters, bytes, cells);
}
