import { bytesAt, type Table } from "./table.js";

// Whole-table work, 32 bits at a time, for cells of any width.

export function wordsOf(segment: Uint8Array): Int32Array {
  return new Int32Array(segment.buffer, segment.byteOffset, segment.length / 4);
}

/** Calls `visit` on each pair of matching segments. Stops with false if it returns false. */
function everySegmentPair(
  a: Table,
  b: Table,
  visit: (a: Int32Array, b: Int32Array) => unknown,
): boolean {
  return a.views.every((_, i) => visit(wordsOf(bytesAt(a, i)), wordsOf(bytesAt(b, i))) !== false);
}

export function popcount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Folds each cell of a word into its lowest bit: set if the cell is not zero. */
function fold(word: number, cellBits: number): number {
  let folded = word;
  for (let shift = 1; shift < cellBits; shift *= 2) folded |= folded >>> shift;
  return folded;
}

/** The lowest bit of each cell in a word. */
function cellMarks(cellBits: number): number {
  return (0xffffffff / (2 ** cellBits - 1)) | 0;
}

/** How many cells are in use in a segment, or in either of two. */
export function countOccupied(
  segment: Uint8Array,
  cellBits: number,
  other: Uint8Array = segment,
): number {
  const [ours, theirs] = [wordsOf(segment), wordsOf(other)];
  const marks = cellMarks(cellBits);
  let count = 0;
  for (let i = 0; i < ours.length; i++) {
    count += popcount(fold(ours[i] | theirs[i], cellBits) & marks);
  }
  return count;
}

/** Whether every cell in use in `a` is in use in `b`. */
export function isCoveredBy(a: Table, b: Table): boolean {
  const { cellBits } = a;
  const marks = cellMarks(cellBits);
  return everySegmentPair(a, b, (ours, theirs) => {
    for (let i = 0; i < ours.length; i++) {
      if (fold(ours[i], cellBits) & ~fold(theirs[i], cellBits) & marks) return false;
    }
    return true;
  });
}

export function sameCells(a: Table, b: Table): boolean {
  return everySegmentPair(a, b, (ours, theirs) => {
    for (let i = 0; i < ours.length; i++) if (ours[i] !== theirs[i]) return false;
    return true;
  });
}

export function orInto(target: Table, source: Table): void {
  everySegmentPair(target, source, (ours, theirs) => {
    for (let i = 0; i < ours.length; i++) {
      if (target.shared) Atomics.or(ours, i, theirs[i]);
      else ours[i] |= theirs[i];
    }
  });
}

export function andInto(target: Table, source: Table): void {
  everySegmentPair(target, source, (ours, theirs) => {
    for (let i = 0; i < ours.length; i++) ours[i] &= theirs[i];
  });
}
