import { isBlank } from "../text/trim.js";

const [QUOTE, HASH, LF, CR] = Buffer.from('"#\n\r');

/** For a table of one column, whose cells may hold any delimiter. Text has no zero bytes. */
export const NO_DELIMITER = "\0";

export interface Dialect {
  /** One character. A space stands for any run of spaces and tabs. */
  delimiter: string;
  quotes: boolean;
  /** Whether a line that starts with `#` is no row. */
  comments: boolean;
}

/** What a cell is, beyond its bytes. */
export const BARE = 0;
const QUOTED = 1;
/** Quoted, and with doubled quotes inside. */
const ESCAPED = 2;

export type Outcome = "row" | "comment" | "open quote" | "malformed";

const everyByte = (byte: number): number => Math.imul(byte, 0x01010101);

/**
 * Splits CSV into cells by their offsets, making no strings: csv-parse, which the tests hold it equal
 * to, takes twenty times as long as the rest of the command.
 */
export class TableScanner {
  /** Where the next row starts. */
  at = 0;
  /** The last row, without its line ending. */
  start = 0;
  end = 0;
  /** Its cells, each inside its quotes and not yet trimmed. */
  count = 0;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly kinds: number[] = [];
  /** Whether a quoted cell of it runs over lines. */
  hasLineFeed = false;
  private readonly view: DataView;
  private readonly delimiter: Buffer;
  private readonly isSpaced: boolean;

  constructor(
    readonly text: Buffer,
    private readonly dialect: Dialect,
  ) {
    this.view = new DataView(text.buffer, text.byteOffset, text.length);
    this.delimiter = Buffer.from(dialect.delimiter);
    this.isSpaced = dialect.delimiter === " ";
  }

  /** Scans the row at `at`, and moves past it unless it is unfinished or malformed. */
  next(): Outcome {
    const { text } = this;
    this.start = this.at;
    this.count = 0;
    this.hasLineFeed = false;
    let at = this.skipBlanks(this.at);
    if (this.dialect.comments && text[at] === HASH)
      return this.finish(this.find(at, LF, LF), "comment");
    for (;;) {
      const start = at;
      if (text[at] === QUOTE && this.dialect.quotes) {
        at = this.quotedCell(start);
        if (at < 0) return at === -1 ? "open quote" : "malformed";
      } else {
        at = this.cellEnd(at);
        this.push(start, at, BARE);
      }
      if (at === text.length || text[at] === LF) return this.finish(at, "row");
      at = this.skipBlanks(at + this.delimiter.length);
    }
  }

  /** A cell's text, trimmed. */
  cell(i: number): string {
    const { text, starts, ends, kinds } = this;
    const written = text.toString("utf8", starts[i], ends[i]);
    const cell = kinds[i] === ESCAPED ? written.replaceAll('""', '"') : written;
    return cell.trim().replaceAll("\r\n", "\n");
  }

  cells(): string[] {
    return Array.from({ length: this.count }, (_, i) => this.cell(i));
  }

  /** Whether a cell's text is just its bytes. */
  isVerbatim(i: number): boolean {
    return this.kinds[i] === BARE || (this.kinds[i] === QUOTED && !this.hasLineFeed);
  }

  private finish(lineEnd: number, outcome: Outcome): Outcome {
    this.end = lineEnd > this.start && this.text[lineEnd - 1] === CR ? lineEnd - 1 : lineEnd;
    this.at = Math.min(lineEnd + 1, this.text.length);
    return outcome;
  }

  private push(start: number, end: number, kind: number): void {
    this.starts[this.count] = start;
    this.ends[this.count] = end;
    this.kinds[this.count++] = kind;
  }

  /** Returns where the cell's delimiter is: -1 if its quote is never closed, and -2 if text follows. */
  private quotedCell(open: number): number {
    const { text } = this;
    let kind = QUOTED;
    let close = this.find(open + 1, QUOTE, LF);
    for (
      ;
      text[close] !== QUOTE || text[close + 1] === QUOTE;
      close = this.find(close + 1, QUOTE, LF)
    ) {
      if (close >= text.length) return -1;
      if (text[close] === LF) this.hasLineFeed = true;
      else [kind, close] = [ESCAPED, close + 1];
    }
    let after = this.isSpaced ? close + 1 : this.skipBlanks(close + 1);
    if (text[after] === CR) after++;
    if (!this.endsCell(after)) return -2;
    this.push(open + 1, close, kind);
    return after;
  }

  private endsCell(at: number): boolean {
    const { text, delimiter } = this;
    if (at >= text.length || text[at] === LF) return true;
    if (this.isSpaced) return isBlank(text[at]);
    for (let i = 0; i < delimiter.length; i++) if (text[at + i] !== delimiter[i]) return false;
    return true;
  }

  private cellEnd(from: number): number {
    let at = from;
    if (this.isSpaced) {
      while (!this.endsCell(at)) at++;
      return at;
    }
    at = this.find(at, this.delimiter[0], LF);
    while (this.delimiter.length > 1 && !this.endsCell(at))
      at = this.find(at + 1, this.delimiter[0], LF);
    return at;
  }

  private skipBlanks(from: number): number {
    const { text } = this;
    let at = from;
    while (isBlank(text[at]) && (this.isSpaced || text[at] !== this.delimiter[0])) at++;
    return at;
  }

  /** The first of either byte at or after `from`, or the length. It looks at four bytes a turn. */
  private find(from: number, a: number, b: number): number {
    const { text, view } = this;
    const { length } = text;
    const allA = everyByte(a);
    const allB = everyByte(b);
    let at = from;
    for (; at + 4 <= length; at += 4) {
      const word = view.getInt32(at, true);
      const x = word ^ allA;
      const y = word ^ allB;
      const zeroBytes = (((x - 0x01010101) & ~x) | ((y - 0x01010101) & ~y)) & 0x80808080;
      if (zeroBytes !== 0) return at + ((31 - Math.clz32(zeroBytes & -zeroBytes)) >>> 3);
    }
    while (at < length && text[at] !== a && text[at] !== b) at++;
    return at;
  }
}
