import { formatCount, plural } from "@bloomkit/tools/wording";
import type { LineRun } from "../input/line-runs.js";
import { keyAt, type Rows } from "../input/rows.js";
import { RowsBuilder } from "../input/rows-builder.js";
import { trimmedEnd, trimmedStart } from "../input/trim.js";
import { type Input, type Reading, runsOf } from "./format.js";

/**
 * Gives `rows` the keys of the line from `start` to `end` of its text, which is trimmed and not blank.
 *
 * - `false`: the line was never meant to have a key, as a comment is not.
 * - `"in part"`: it has a word that could not be read.
 * - `"allows"`: it is a rule that allows its names, which are dropped unless the list is an allowlist.
 * - Any other text says why it has no key, where the usual reason would not tell the user enough.
 */
export type LineReader = (
  rows: RowsBuilder,
  start: number,
  end: number,
  line: number,
) => boolean | string;

/** Lines of one kind, to be counted aloud. */
class Tally {
  private count = 0;
  private first = 0;

  note(line: number): void {
    if (this.count++ === 0) this.first = line;
  }

  report(reading: Reading, what: string): void {
    if (this.count === 0) return;
    reading.notify(`${plural(this.count, "line")} ${what}; the first is line ${this.first}`);
  }
}

/** Reads a format in which each line stands alone. `keyless` says why a line may give no key. */
export class LineByLine {
  private readonly leftOut = new Tally();
  private readonly readInPart = new Tally();
  private readonly respelt = new Tally();
  private readonly reasons = new Map<string, number>();
  private hasKey = false;

  constructor(
    private readonly readLine: LineReader,
    private readonly reading: Reading,
  ) {}

  async *read(input: Input, keyless: string): AsyncGenerator<Rows> {
    for await (const run of runsOf(input)) yield this.rowsOf(run);
    const reasons = [...this.reasons].map(
      ([reason, count]) => ` (${formatCount(count)} ${reason})`,
    );
    this.leftOut.report(this.reading, `gave no key, ${keyless}${reasons.join("")}`);
    this.readInPart.report(this.reading, "had a word that is no name, and so no key");
    this.respelt.report(
      this.reading,
      "had capitals or a final dot, and only the usual spelling was taken",
    );
  }

  rowsOf({ bytes, starts, ends, firstLine }: LineRun): Rows {
    const { readLine } = this;
    const { wholeLines, spellings, isAside } = this.reading;
    const rows = new RowsBuilder(bytes, starts.length, spellings);
    let allowed: Set<number> | undefined;
    let firstKey = -1;
    for (let i = 0; i < starts.length; i++) {
      const start = trimmedStart(bytes, starts[i], ends[i]);
      const end = trimmedEnd(bytes, start, ends[i]);
      if (start === end) continue;
      if (wholeLines) rows.key(start, end);
      const { keys: before, respelt } = rows;
      const outcome = readLine(rows, start, end, firstLine + i);
      if (outcome === "allows") {
        allowed ??= new Set();
        if (!isAside) [rows.keys, rows.respelt] = [before, respelt];
        for (let key = before; key < rows.keys; key++) allowed.add(key);
      }
      if (rows.keys === before) {
        if (outcome) this.noteKeyless(outcome, firstLine + i);
      } else {
        if (firstKey < 0) firstKey = before;
        if (outcome === "in part") this.readInPart.note(firstLine + i);
      }
      if (rows.respelt > respelt) this.respelt.note(firstLine + i);
      rows.endRow(starts[i], ends[i]);
    }
    const built = rows.build();
    if (firstKey >= 0 && !this.hasKey) this.reading.onFirstKey?.(keyAt(built.keys, firstKey));
    this.hasKey ||= firstKey >= 0;
    return { ...built, allowed };
  }

  private noteKeyless(outcome: true | string, line: number): void {
    this.leftOut.note(line);
    if (outcome === true || outcome === "allows" || outcome === "in part") return;
    this.reasons.set(outcome, (this.reasons.get(outcome) ?? 0) + 1);
  }
}
