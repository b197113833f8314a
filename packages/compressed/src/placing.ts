import { KEY_WORDS, type KeySet, type Pausable } from "@bloomkit/builds";
import { BANDS } from "./coding.js";
import { columnRule, rowOf } from "./lookup.js";

/** The entries of one band, in order and with no repeats. */
export interface Band {
  readonly rows: Int32Array;
  readonly columns: Float64Array;
}

/** Sorts entries that are nearly in order, and takes out the repeats. */
function tidied(rows: Int32Array, columns: Float64Array): Band {
  let length = 0;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    const column = columns[i];
    let to = length;
    while (to > 0 && (rows[to - 1] - row || columns[to - 1] - column) > 0) to--;
    if (to > 0 && rows[to - 1] === row && columns[to - 1] === column) continue;
    for (let at = length++; at > to; at--) {
      rows[at] = rows[at - 1];
      columns[at] = columns[at - 1];
    }
    rows[to] = row;
    columns[to] = column;
  }
  return { rows: rows.subarray(0, length), columns: columns.subarray(0, length) };
}

/** The keys of each band in turn, one label's after another. `ends` counts the keys up to each label's last. */
export function* keysByBand(
  sets: readonly KeySet[],
): Generator<{ words: Int32Array; ends: number[] }> {
  const sizes = sets.map((set) => set.countBySegment(BANDS));
  for (let band = 0; band < BANDS; band++) {
    const words = new Int32Array(KEY_WORDS * sizes.reduce((sum, size) => sum + size[band], 0));
    const ends: number[] = [];
    for (const set of sets) ends.push(set.gather(band, BANDS, words, ends.at(-1) ?? 0));
    yield { words, ends };
  }
}

/** The entries of each label's keys. A band is small enough to be sorted within the processor's cache. */
export function* bandsOf(
  sets: readonly KeySet[],
  bandRows: number,
  columnBits: number,
): Pausable<Band[]> {
  const columnOf = columnRule(columnBits, sets.length);
  const bands: Band[] = [];
  for (const { words, ends } of keysByBand(sets)) {
    const count = words.length / KEY_WORDS;
    // A counting sort, by the bits of `s` that follow the band's, leaves each key within a step or two of its place.
    const slotOf = (i: number): number =>
      (((words[KEY_WORDS * i] << 8) >>> 0) * (count / 2 ** 32)) | 0;
    const starts = new Int32Array(count + 1);
    for (let i = 0; i < count; i++) starts[slotOf(i) + 1]++;
    for (let i = 0; i < count; i++) starts[i + 1] += starts[i];
    const [rows, columns] = [new Int32Array(count), new Float64Array(count)];
    for (let i = 0, label = 0; i < count; i++) {
      while (i === ends[label]) label++;
      const [to, at] = [starts[slotOf(i)]++, KEY_WORDS * i];
      rows[to] = rowOf(words[at], bandRows);
      columns[to] = columnOf(words[at + 1], words[at + 2]) + label;
    }
    bands.push(tidied(rows, columns));
    yield;
  }
  return bands;
}
