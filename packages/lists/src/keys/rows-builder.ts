import type { Rows } from "./rows.js";

/**
 * Which keys a name with capitals or a final dot gives.
 *
 * - `"both"`: the name as it is written, and its usual form.
 * - `"folded"`: the same, unless they differ only in letter case, which the filter ignores.
 * - `"usual"`: only its usual form. Deleting a spelling that was never added would lose other keys.
 */
export type Spellings = "both" | "folded" | "usual";

function doubled(numbers: Uint32Array): Uint32Array {
  const larger = new Uint32Array(2 * numbers.length + 16);
  larger.set(numbers);
  return larger;
}

/** Gathers the keys of some text, and their rows, without making a string of each. */
export class RowsBuilder {
  private keyStarts: Uint32Array;
  private keyEnds: Uint32Array;
  private owners: Uint32Array;
  private readonly starts: Uint32Array;
  private readonly ends: Uint32Array;
  private rows = 0;
  /** Keys that are not in the text as they stand. They follow it in the packed bytes. */
  private readonly rewritten: string[] = [];
  private length: number;
  keys = 0;
  /** How many names gave another spelling in place of their own. */
  respelt = 0;
  areNames = false;
  firm: Set<number> | undefined = undefined;

  constructor(
    readonly text: Buffer,
    mostRows: number,
    readonly spellings: Spellings = "both",
    likelyKeys = mostRows,
  ) {
    this.keyStarts = new Uint32Array(likelyKeys);
    this.keyEnds = new Uint32Array(likelyKeys);
    this.owners = new Uint32Array(likelyKeys);
    this.starts = new Uint32Array(mostRows);
    this.ends = new Uint32Array(mostRows);
    this.length = text.length;
  }

  /** Gives the present row the key that stands in the text from `start` to `end`. */
  key(start: number, end: number): void {
    if (this.keys === this.owners.length) {
      this.keyStarts = doubled(this.keyStarts);
      this.keyEnds = doubled(this.keyEnds);
      this.owners = doubled(this.owners);
    }
    this.keyStarts[this.keys] = start;
    this.keyEnds[this.keys] = end;
    this.owners[this.keys++] = this.rows;
  }

  keyOfText(key: string): void {
    const start = this.length;
    this.rewritten.push(key);
    this.length += Buffer.byteLength(key);
    this.key(start, this.length);
  }

  /** Ends the present row, which is left out if it has no key. */
  endRow(start: number, end: number): void {
    if (this.keys === 0 || this.owners[this.keys - 1] !== this.rows) return;
    this.starts[this.rows] = start;
    this.ends[this.rows++] = end;
  }

  build(): Rows {
    const { text, keys, rows, rewritten, areNames, firm } = this;
    const bytes =
      rewritten.length > 0 ? Buffer.concat([text, Buffer.from(rewritten.join(""))]) : text;
    const [starts, ends] = [this.keyStarts.subarray(0, keys), this.keyEnds.subarray(0, keys)];
    const owners = keys === rows ? undefined : this.owners.subarray(0, keys);
    const lines = { starts: this.starts.subarray(0, rows), ends: this.ends.subarray(0, rows) };
    return { keys: { bytes, starts, ends }, owners, text, ...lines, areNames, firm };
  }
}
