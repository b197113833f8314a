import { formatCount, plural } from "@bloomkit/tools/wording";
import { keyAt, type Rows } from "../keys/rows.js";
import { RowsBuilder } from "../keys/rows-builder.js";
import type { LineRun } from "../text/line-runs.js";
import { trimmedEnd, trimmedStart } from "../text/trim.js";
import { type Format, type Reading, runsOf } from "./format.js";

/**
 * Gives `rows` the keys of the line from `start` to `end` of its text, which is trimmed and not blank.
 *
 * - `false`: the line was never meant to have a key, as a comment is not.
 * - `"in part"`: it has a word that could not be read.
 * - `"unread"`: it is nothing that the format has.
 * - `"open"`: its entry goes on in the next line.
 * - `"allows"`: it is a rule that allows its names, which are dropped unless the list is an allowlist.
 * - Text that starts with "with" says why it has no key, where the list means more than its keys can say.
 */
export type LineReader = (
  rows: RowsBuilder,
  start: number,
  end: number,
  line: number,
) => boolean | string;

/** So many lines in a row that a recognised format cannot read are another list. */
const MOST_UNREAD = 20;

export const cutShort = (line: number): string =>
  `the entry on line ${line} is cut short, and so gave no key`;

/** Reads runs of a format that is kept in lines. */
export class LineByLine {
  /** For each outcome that is said aloud, its count of lines and the first of them. */
  readonly tallies = new Map<string, [count: number, first: number]>();
  /** The line that began an entry which has not ended, or 0. */
  openSince = 0;
  private unreadInARow = 0;
  private hasKey = false;

  constructor(
    private readonly readLine: LineReader,
    private readonly reading: Reading,
  ) {}

  rowsOf({ bytes, starts, ends, firstLine }: LineRun): Rows {
    const { readLine } = this;
    const { wholeLines, spellings, isAside, contrary } = this.reading;
    const sections = contrary?.sections;
    const rows = new RowsBuilder(bytes, starts.length, spellings);
    let allowed: Set<number> | undefined;
    let firstKey = -1;
    for (let i = 0, line = firstLine; i < starts.length; i++, line++) {
      const start = trimmedStart(bytes, starts[i], ends[i]);
      const end = trimmedEnd(bytes, start, ends[i]);
      if (start === end) continue;
      if (wholeLines) rows.key(start, end);
      const { keys: before, respelt } = rows;
      const outcome = readLine(rows, start, end, line);
      if (outcome === "allows") {
        allowed ??= new Set();
        if (!isAside) [rows.keys, rows.respelt] = [before, respelt];
        for (let key = before; key < rows.keys; key++) allowed.add(key);
      }
      const hasKey = rows.keys > before;
      this.openSince = outcome === "open" ? this.openSince || line : 0;
      const isOdd = !hasKey || outcome === "unread";
      if (sections && (isOdd || sections.wants(bytes, start, end)))
        sections.see(bytes.toString("utf8", start, end), line, hasKey && outcome !== "allows");
      if (isOdd && outcome) contrary?.refuse(bytes.toString("utf8", start, end), line);
      if (hasKey) {
        if (firstKey < 0) firstKey = before;
        if (outcome === "in part") this.note(outcome, line);
        this.unreadInARow = 0;
      } else if (outcome && outcome !== "open") {
        if (outcome === "unread" && contrary && ++this.unreadInARow === MOST_UNREAD)
          throw new Error(`the lines up to line ${line} are not in the format of the first ones`);
        this.note("keyless", line);
        if (outcome !== true) this.note(outcome, line);
      }
      if (rows.respelt > respelt) this.note("respelt", line);
      rows.endRow(starts[i], ends[i]);
    }
    const built = rows.build();
    if (firstKey >= 0 && !this.hasKey) this.reading.onFirstKey?.(keyAt(built.keys, firstKey));
    this.hasKey ||= firstKey >= 0;
    return { ...built, allowed };
  }

  private note(outcome: string, line: number): void {
    const tally = this.tallies.get(outcome);
    if (tally) tally[0]++;
    else this.tallies.set(outcome, [1, line]);
  }
}

/** A format's `read`, which ends by counting aloud the lines that gave no key. `keyless` says why one may not. */
export function byLines(
  readerFor: (reading: Reading) => LineReader,
  keyless: string,
): Format["read"] {
  return async function* (input, reading) {
    const reader = new LineByLine(readerFor(reading), reading);
    for await (const run of runsOf(input)) yield reader.rowsOf(run);
    const { tallies, openSince } = reader;
    if (openSince) reading.warn(cutShort(openSince));
    const say = (outcome: string, what: string, isFault: boolean): void => {
      const [count, first] = tallies.get(outcome) ?? [0];
      const message = `${plural(count, "line")} ${what}; the first is line ${first}`;
      if (count) reading[isFault ? "warn" : "notify"](message, outcome === "keyless" ? count : 0);
    };
    const reasons = [...tallies].filter(([outcome]) => outcome.startsWith("with "));
    const detail = reasons.map(([reason, [count]]) => ` (${formatCount(count)} ${reason})`);
    const isFault = tallies.has("unread") || reasons.length > 0;
    say("keyless", `gave no key, ${keyless}${detail.join("")}`, isFault);
    say("in part", "had a word that is no name, and so no key", true);
    say("respelt", "had capitals or a final dot, and only the usual spelling was taken", false);
  };
}
