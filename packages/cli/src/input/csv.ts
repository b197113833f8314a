import { plural } from "../terminal/format.js";
import { findLayout, type Layout, type Wishes } from "./csv-layout.js";
import { type CsvRecord, parseRecords } from "./csv-records.js";
import type { LineRun } from "./line-runs.js";
import { MAX_LINE_BYTES, type Rows, tooLong } from "./rows.js";

/** Excel's way to name a file's delimiter, on a first line that is no part of the table. */
const SEPARATOR_LINE = /^"?sep=([^\r\n])"?\r?\n/i;

function countLines(text: Buffer, end: number): number {
  let count = 0;
  for (let at = text.indexOf(0x0a); at >= 0 && at < end; at = text.indexOf(0x0a, at + 1)) count++;
  return count;
}

/** Reads a table's rows as they arrive, holding back only a row whose quote is still open. */
export class CsvReader {
  private layout: Layout | undefined;
  private header: string | undefined;
  private held: Buffer[] = [];
  private heldBytes = 0;
  /** The number of the first line that is held. */
  private line = 1;
  private inQuote = false;
  private keyless = 0;
  private warnedOfQuote = false;

  constructor(
    private readonly wishes: Wishes,
    private readonly notify: (message: string) => void,
  ) {}

  async *read(runs: AsyncIterable<LineRun>): AsyncGenerator<Rows> {
    for await (const { bytes, firstLine } of runs) {
      const stated = firstLine === 1 ? SEPARATOR_LINE.exec(bytes.toString("latin1", 0, 12)) : null;
      if (stated) {
        this.wishes.delimiter = stated[1];
        this.line++;
      }
      this.held.push(bytes.subarray(stated?.[0].length));
      this.heldBytes += bytes.length;
      // Parsing an open quote again for every run would take quadratic time.
      const stillOpen =
        this.inQuote && !bytes.toString("latin1").replaceAll('""', "").includes('"');
      if (!stillOpen) yield* this.take(false);
      if (this.heldBytes > MAX_LINE_BYTES)
        throw tooLong(this.line, "the row that starts here (is a quote left open?)");
    }
    yield* this.take(true);
    if (this.heldBytes > 0)
      throw new Error(`line ${this.line}: a quote is opened and never closed`);
    if (this.keyless > 0)
      this.notify(
        `left out ${plural(this.keyless, "row")} with nothing in column ${this.wishes.column}`,
      );
  }

  private *take(ended: boolean): Generator<Rows> {
    let text = Buffer.concat(this.held);
    if (!this.layout) {
      this.layout = findLayout(text, this.wishes, ended);
      this.inQuote = !this.layout && text.length > 2 ** 20;
      if (!this.layout) return;
      const { header, notice } = this.layout;
      if (notice) this.notify(notice);
      if (header) {
        this.header = text.toString("utf8", header.start, header.end);
        this.line += countLines(text, header.end);
        text = text.subarray(header.end);
      }
    }
    const { records, consumed, malformed } = parseRecords(text, this.layout.delimiter);
    yield this.rowsOf(text, records, this.layout);
    this.line += countLines(text, consumed);
    if (malformed) throw new Error(`line ${this.line}: there is text after a closing quote`);
    this.held = [text.subarray(consumed)];
    this.heldBytes = text.length - consumed;
    this.inQuote = this.heldBytes > 0;
  }

  private rowsOf(text: Buffer, records: CsvRecord[], { column, header, delimiter }: Layout): Rows {
    const width = header?.cells.length ?? Infinity;
    const overlong = records.find(
      ({ cells }) => cells.length > width && cells.slice(width).some(Boolean),
    );
    if (overlong) {
      const line = this.line + countLines(text, overlong.start);
      throw new Error(
        `line ${line} has ${overlong.cells.length} cells, but the header has ${width}: quote any cell that holds the delimiter`,
      );
    }
    this.noticeSwallowedRows(text, records, delimiter);
    const keyed = records.filter(({ cells }) => cells[column]);
    this.keyless += records.length - keyed.length;
    return {
      keys: keyed.map(({ cells }) => cells[column]),
      text,
      starts: Uint32Array.from(keyed, ({ start }) => start),
      ends: Uint32Array.from(keyed, ({ end }) => end),
      header: this.header,
    };
  }

  /** A stray quote makes one cell of all the rows up to the next quote, which is valid CSV. */
  private noticeSwallowedRows(text: Buffer, records: CsvRecord[], delimiter: string): void {
    const swallows = ({ cells }: CsvRecord): boolean => {
      const looksLikeRow = (line: string): boolean =>
        cells.length > 1 && line.split(delimiter).length === cells.length;
      return cells.some(
        (cell) => cell.includes("\n") && cell.split("\n").slice(1).some(looksLikeRow),
      );
    };
    const suspect = this.warnedOfQuote ? undefined : records.find(swallows);
    if (!suspect) return;
    this.warnedOfQuote = true;
    this.notify(
      `line ${this.line + countLines(text, suspect.start)}: a quoted cell runs over lines that look like rows, which are not read as keys; is the quote a stray one?`,
    );
  }
}
