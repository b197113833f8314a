import { type CsvRecord, NO_DELIMITER, parseRecords } from "./csv-records.js";

// Works out a table's delimiter, header and key column from its first rows.

export interface Layout {
  delimiter: string;
  column: number;
  /** The header row. The table's data follows it; without one, every row is data. */
  header?: CsvRecord;
  /** Something that was decided by a guess, for the user to hear of. */
  notice?: string;
}

const DELIMITERS = ["\t", ";", ","];
/** A header is looked for among this many rows. */
const SEARCH_ROWS = 50;
const SEARCH_BYTES = 2 ** 20;

interface Reading {
  delimiter: string;
  records: CsvRecord[];
}

const folded = (name: string): string => name.trim().toLowerCase().normalize("NFC");
const filled = (record: CsvRecord): number => record.cells.filter(Boolean).length;
const isLabel = (cell: string): boolean => /^[\p{L}\p{M} _#()-]*$/u.test(cell);

/** The delimiter that most often gives the same number of cells, above one. */
function likeliest(readings: Reading[]): Reading {
  const score = ({ records }: Reading): number => {
    const widths = records.map((record) => record.cells.length).filter((width) => width > 1);
    return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
  };
  return readings.reduce((best, reading) => (score(reading) > score(best) ? reading : best));
}

function byName(readings: Reading[], name: string, final: boolean): Layout | undefined {
  const isWanted = (cell: string): boolean => folded(cell) === folded(name);
  const found = readings.flatMap(({ delimiter, records }) =>
    records.flatMap((header, row) =>
      header.cells.some(isWanted) ? [{ delimiter, header, row }] : [],
    ),
  );
  if (found.length === 0) {
    if (!final) return undefined;
    const { records } = likeliest(readings);
    const names = (records.find((record) => filled(record) > 1) ?? records[0]).cells;
    throw new Error(
      `no column is called "${name}": the first full row has ${names.map((cell) => `"${cell.slice(0, 40)}"`).join(", ")}`,
    );
  }
  found.sort((a, b) => a.row - b.row || b.header.cells.length - a.header.cells.length);
  // The name alone on a row is a title if a fuller row with it comes right after.
  const fuller = found.find(({ header, row }) => filled(header) > 1 && row <= found[0].row + 1);
  const { delimiter, header } = fuller ?? found[0];
  if (header.cells.filter(isWanted).length > 1) {
    throw new Error(`more than one column is called "${name}": give --column a number`);
  }
  return {
    delimiter: header.cells.length > 1 ? delimiter : NO_DELIMITER,
    column: header.cells.findIndex(isWanted),
    header,
  };
}

function byNumber(
  readings: Reading[],
  column: number,
  hasHeader: boolean | undefined,
  final: boolean,
): Layout | undefined {
  const { delimiter, records } = likeliest(readings);
  if (!records.some(({ cells }) => cells.length > column)) {
    if (!final) return undefined;
    throw new Error(`there is no column ${column + 1}`);
  }
  if (hasHeader === false) return { delimiter, column };
  // Rows of one cell, above the first fuller row, are a title.
  const row = Math.max(
    0,
    records.findIndex((record) => filled(record) > 1),
  );
  const header = records[row];
  if (hasHeader) return { delimiter, column, header };

  const name = header.cells[column];
  if (!name || !header.cells.every(isLabel)) return { delimiter, column };
  const below = records
    .slice(row + 1)
    .map(({ cells }) => cells[column])
    .filter(Boolean);
  if (below.length === 0 && !final) return undefined;
  // Leaving a key out is the worse mistake, so a row is a header only if no key below looks like it.
  return below.length > 0 && !below.some(isLabel)
    ? {
        delimiter,
        column,
        header,
        notice: `took the row with "${name}" for a header; if it is data, pass --no-header`,
      }
    : {
        delimiter,
        column,
        notice: `took the row with "${name}" for data; if it is a header, pass --header`,
      };
}

/** The layout of a table that starts with `head`. None yet, if more rows could still settle it. */
export function findLayout(
  head: Buffer,
  column: string,
  hasHeader: boolean | undefined,
  ended: boolean,
): Layout | undefined {
  const readings = DELIMITERS.map((delimiter) => ({
    delimiter,
    records: parseRecords(head, delimiter, SEARCH_ROWS).records,
  }));
  const rows = Math.max(...readings.map(({ records }) => records.length));
  if (rows === 0) return ended ? { delimiter: ",", column: 0 } : undefined;
  const final = ended || rows >= SEARCH_ROWS || head.length > SEARCH_BYTES;
  const readable = readings.filter(({ records }) => records.length > 0);
  return /^\d+$/.test(column)
    ? byNumber(readable, Number(column) - 1, hasHeader, final)
    : byName(readable, column, final);
}
