import { type Dialect, TableScanner } from "./table-scanner.js";

export interface TableRecord {
  cells: string[];
  /** Where it is in the text, without its line ending. */
  start: number;
  end: number;
  isComment?: boolean;
}

/** A table's first rows that have any content, and the comments among them, read as rows. */
export function firstRecords(
  text: Buffer,
  dialect: Dialect,
  most: number,
): { records: TableRecord[]; comments: TableRecord[] } {
  const scanner = new TableScanner(text, dialect);
  const [records, comments]: TableRecord[][] = [[], []];
  while (scanner.at < text.length && records.length < most) {
    const outcome = scanner.next();
    const { start, end } = scanner;
    if (outcome === "comment") {
      const line = Buffer.from(text.toString("utf8", start, end).replace(/^[\s#]+/, ""));
      const [record] = firstRecords(line, { ...dialect, comments: false }, 1).records;
      if (record) comments.push({ cells: record.cells, start, end, isComment: true });
    } else if (outcome === "row") {
      const cells = scanner.cells();
      if (cells.some(Boolean)) records.push({ cells, start, end });
    } else {
      break;
    }
  }
  return { records, comments };
}
