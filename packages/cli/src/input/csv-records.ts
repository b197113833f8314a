import { CsvError, parse } from "csv-parse/sync";

/** For a table of one column, whose cells may hold any delimiter. Text has no zero bytes. */
export const NO_DELIMITER = "\0";

export interface CsvRecord {
  cells: string[];
  /** Where it is in the text, without its line ending. */
  start: number;
  end: number;
}

export interface Parsed {
  /** Those that have any content. */
  records: CsvRecord[];
  /** The length of the text before a row that is malformed, or whose quote is still open. */
  consumed: number;
  malformed: boolean;
}

export function parseRecords(text: Buffer, delimiter: string, maxRecords?: number): Parsed {
  const records: CsvRecord[] = [];
  let consumed = 0;
  const keep = (record: string[], { bytes }: { bytes: number }): string[] | null => {
    const cells = record.map((cell) => cell.trim().replaceAll("\r\n", "\n"));
    let end = bytes;
    while (end > consumed && (text[end - 1] === 0x0a || text[end - 1] === 0x0d)) end--;
    const start = consumed;
    consumed = bytes;
    if (!cells.some(Boolean)) return null;
    records.push({ cells, start, end });
    return cells;
  };
  try {
    parse(text, {
      delimiter,
      record_delimiter: ["\r\n", "\n"],
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      on_record: keep,
      to: maxRecords,
    });
    consumed = text.length;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { records, consumed, malformed: error.code !== "CSV_QUOTE_NOT_CLOSED" };
  }
  return { records, consumed, malformed: false };
}
