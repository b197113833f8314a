import { plural } from "@bloomkit/tools/wording";
import type { Rows } from "../keys/rows.js";
import { RowsBuilder } from "../keys/rows-builder.js";
import { type LineRun, MAX_LINE_BYTES, tooLong } from "../text/line-runs.js";
import { trimmedEnd, trimmedStart } from "../text/trim.js";
import { type Format, type Reading, runsOf } from "./format.js";
import { commentStart } from "./lines.js";
import { findLayout, type Layout, type Wishes } from "./table-layout.js";
import { BARE, type Outcome, TableScanner } from "./table-scanner.js";

/** Excel's way to name a file's delimiter, on a first line that is no part of the table. */
const SEPARATOR_LINE = /^"?sep=([^\r\n])"?\r?\n/i;
const QUOTES_HINT = "if quotes are ordinary characters here, give { quotes: false }";

function countLines(text: Buffer, end: number): number {
  let count = 0;
  for (let at = text.indexOf(0x0a); at >= 0 && at < end; at = text.indexOf(0x0a, at + 1)) count++;
  return count;
}

/** Reads a table's rows as they arrive, holding back only a row whose quote is still open. */
class TableReader {
  private readonly wishes: Wishes;
  private layout: Layout | undefined;
  private header: string | undefined;
  private held: Buffer[] = [];
  private heldBytes = 0;
  /** The number of the first line that is held, and of the line after the last. */
  private line = 1;
  private lineAfter = 1;
  private inQuote = false;
  private keyless = 0;
  private warnedOfQuote = false;

  constructor(private readonly reading: Reading) {
    const { column = "1", header, delimiter, quotes = true, comments = false } = reading.options;
    this.wishes = { column, header, delimiter, quotes, comments };
  }

  async *read(runs: AsyncIterable<LineRun>): AsyncGenerator<Rows> {
    for await (const { bytes, starts, firstLine } of runs) {
      const stated = firstLine === 1 ? SEPARATOR_LINE.exec(bytes.toString("latin1", 0, 12)) : null;
      if (stated) {
        this.wishes.delimiter ??= stated[1];
        this.line++;
      }
      this.held.push(bytes.subarray(stated?.[0].length));
      this.heldBytes += bytes.length;
      this.lineAfter = firstLine + starts.length;
      // Parsing an open quote again for every run would take quadratic time.
      const stillOpen =
        this.inQuote && !bytes.toString("latin1").replaceAll('""', "").includes('"');
      if (!stillOpen) yield* this.flush(false);
      if (this.heldBytes > MAX_LINE_BYTES) {
        throw tooLong(this.line, `the row that starts here (${QUOTES_HINT})`);
      }
    }
    yield* this.flush(true);
    if (this.heldBytes > 0) {
      throw new Error(`line ${this.line}: a quote is opened and never closed; ${QUOTES_HINT}`);
    }
    if (this.keyless > 0) {
      const rows = plural(this.keyless, "row");
      this.reading.notify(
        `left out ${rows} with nothing in column ${this.wishes.column}`,
        this.keyless,
      );
    }
  }

  private *flush(ended: boolean): Generator<Rows> {
    let text = this.held.length === 1 ? this.held[0] : Buffer.concat(this.held);
    if (!this.layout) {
      this.layout = findLayout(text, this.wishes, ended);
      this.inQuote = !this.layout && text.length > 2 ** 20;
      if (!this.layout) return;
      const { header, notice, warning } = this.layout;
      for (const guess of [warning, notice]) if (guess) this.reading.warn(guess);
      this.header = header && text.toString("utf8", header.start, header.end);
      if (header && !header.isComment) {
        this.line += countLines(text, header.end);
        text = text.subarray(header.end);
      }
    }
    const scanner = new TableScanner(text, { ...this.wishes, delimiter: this.layout.delimiter });
    const rows = new RowsBuilder(text, this.lineAfter - this.line + 1);
    const outcome = this.scan(scanner, this.layout, rows);
    this.heldBytes = text.length - scanner.at;
    this.inQuote = this.heldBytes > 0;
    this.held = this.inQuote ? [text.subarray(scanner.at)] : [];
    this.line = this.inQuote ? this.lineOf(scanner) : this.lineAfter;
    // This comes last, as printing the rows rearranges their text.
    yield { ...rows.build(), header: this.header };
    if (outcome === "malformed") {
      throw new Error(`line ${this.line}: there is text after a closing quote; ${QUOTES_HINT}`);
    }
  }

  /** Takes rows up to the end of the text, or to one that is unfinished or malformed. */
  private scan(scanner: TableScanner, layout: Layout, rows: RowsBuilder): Outcome {
    const width = layout.header?.cells.length ?? Infinity;
    while (scanner.at < scanner.text.length) {
      const outcome = scanner.next();
      if (outcome === "comment") continue;
      if (outcome !== "row") return outcome;
      if (scanner.count > width) this.refuseOverlong(scanner, width);
      if (scanner.hasLineFeed) this.noticeSwallowedRows(scanner, layout.delimiter);
      if (this.take(scanner, layout.column, width, rows)) rows.endRow(scanner.start, scanner.end);
      else if (scanner.cells().some(Boolean)) this.keyless++;
    }
    return "row";
  }

  private take(scanner: TableScanner, column: number, width: number, rows: RowsBuilder): boolean {
    if (column >= scanner.count) return false;
    if (!scanner.isVerbatim(column)) {
      const key = scanner.cell(column);
      if (key) rows.keyOfText(key);
      return key !== "";
    }
    const { text } = scanner;
    let end = scanner.ends[column];
    const start = trimmedStart(text, scanner.starts[column], end);
    // A comment ends its row, and a cell that starts with `#`, such as a colour, is none.
    const isLast = column === Math.min(scanner.count, width) - 1;
    if (this.wishes.comments && isLast && scanner.kinds[column] === BARE && start < end) {
      const comment = commentStart(text, start, end);
      if (comment > start) end = comment;
    }
    end = trimmedEnd(text, start, end);
    if (start < end) rows.key(start, end);
    return start < end;
  }

  private lineOf({ text, start }: TableScanner): number {
    return this.line + countLines(text, start);
  }

  private refuseOverlong(scanner: TableScanner, width: number): void {
    const [extra] = scanner.cells().slice(width).filter(Boolean);
    if (extra === undefined || (this.wishes.comments && extra.startsWith("#"))) return;
    throw new Error(
      `line ${this.lineOf(scanner)} has ${scanner.count} cells, but the header has ${width}: quote any cell that holds the delimiter`,
    );
  }

  /** A stray quote makes one cell of all the rows up to the next quote, which is valid CSV. */
  private noticeSwallowedRows(scanner: TableScanner, delimiter: string): void {
    const { count, text, start, end } = scanner;
    if (this.warnedOfQuote || count < 2) return;
    const looksLikeRow = (line: string): boolean => line.split(delimiter).length === count;
    const inCells = scanner.cells().flatMap((cell) => cell.split("\n").slice(1));
    // Where the stray quotes are whole cells, the lines are rows just as they stand.
    const asLines = text.toString("utf8", start, end).split("\n");
    if (!inCells.some(looksLikeRow) && !asLines.every(looksLikeRow)) return;
    this.warnedOfQuote = true;
    this.reading.warn(
      `line ${this.lineOf(scanner)}: a quoted cell runs over lines that look like rows, which are not read as keys; ${QUOTES_HINT}`,
    );
  }
}

/** CSV and its kin. */
export const table: Format = {
  title: "a table",
  read: (input, reading) => new TableReader(reading).read(runsOf(input)),
};
