import type { LineRun } from "../input/line-runs.js";
import { keyAt, type Rows } from "../input/rows.js";
import { RowsBuilder } from "../input/rows-builder.js";
import { trimmedEnd, trimmedStart } from "../input/trim.js";
import { plural } from "../terminal/format.js";
import { type Input, type Reading, runsOf } from "./format.js";

/**
 * Gives `rows` the keys of the line from `start` to `end` of its text, which is trimmed and not blank.
 * Returns false for a line that was never meant to have one, such as a comment.
 */
export type LineReader = (rows: RowsBuilder, start: number, end: number, line: number) => boolean;

/** Reads a format in which each line stands alone. `keyless` says why a line may give no key. */
export class LineByLine {
  private leftOut = 0;
  private firstLeftOut = 0;
  private hasKey = false;

  constructor(
    private readonly readLine: LineReader,
    private readonly reading: Reading,
  ) {}

  async *read(input: Input, keyless: string): AsyncGenerator<Rows> {
    for await (const run of runsOf(input)) yield this.rowsOf(run);
    if (this.leftOut === 0) return;
    const lines = plural(this.leftOut, "line");
    this.reading.notify(`${lines} gave no key, ${keyless}; the first is line ${this.firstLeftOut}`);
  }

  rowsOf({ bytes, starts, ends, firstLine }: LineRun): Rows {
    const { readLine } = this;
    const { wholeLines } = this.reading;
    const rows = new RowsBuilder(bytes, starts.length);
    let firstKey = -1;
    for (let i = 0; i < starts.length; i++) {
      const start = trimmedStart(bytes, starts[i], ends[i]);
      const end = trimmedEnd(bytes, start, ends[i]);
      if (start === end) continue;
      if (wholeLines) rows.key(start, end);
      const before = rows.keys;
      if (readLine(rows, start, end, firstLine + i)) {
        if (rows.keys > before && firstKey < 0) firstKey = before;
        if (rows.keys === before && this.leftOut++ === 0) this.firstLeftOut = firstLine + i;
      }
      rows.endRow(starts[i], ends[i]);
    }
    const built = rows.build();
    if (firstKey >= 0 && !this.hasKey) this.reading.onFirstKey?.(keyAt(built.keys, firstKey));
    this.hasKey ||= firstKey >= 0;
    return built;
  }
}
