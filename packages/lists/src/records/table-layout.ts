import { plural, quoted } from "@bloomkit/tools/wording";
import { firstRecords, type TableRecord } from "./table-records.js";
import { type Dialect, NO_DELIMITER } from "./table-scanner.js";

// Works out a table's delimiter, header and key column from its first rows.

export interface Layout {
  delimiter: string;
  column: number;
  /** The header row. The table's data follows it; without one, every row is data. */
  header?: TableRecord;
  /** Something that was decided by a guess, for the user to hear of. */
  notice?: string;
  /** Why the delimiter may not be the one that was meant. */
  warning?: string;
}

const DELIMITERS = ["\t", ";", ",", "|"];
/** A header is looked for among this many rows. */
const SEARCH_ROWS = 50;
const SEARCH_BYTES = 2 ** 20;

interface Reading {
  delimiter: string;
  records: TableRecord[];
  comments: TableRecord[];
}

type Match = { delimiter: string; header: TableRecord; row: number };

const folded = (name: string): string => name.trim().toLowerCase().normalize("NFC");
const filled = (record: TableRecord): number => record.cells.filter(Boolean).length;
const isLabel = (cell: string): boolean => /^[\p{L}\p{M} _#()-]*$/u.test(cell);

/** How many rows have the same number of cells, above one. */
function agreement({ records }: Reading): number {
  const widths = records.map((record) => record.cells.length).filter((width) => width > 1);
  return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
}

function likeliest(readings: Reading[]): Reading {
  return readings.reduce((best, reading) =>
    agreement(reading) > agreement(best) ? reading : best,
  );
}

/** A warning, if another delimiter fits as many rows. A tab is never part of a cell. */
function rivalry(best: Reading, readings: Reading[]): string | undefined {
  const rival = readings.find((other) => other !== best && agreement(other) === agreement(best));
  if (!rival || best.delimiter === "\t" || agreement(best) === 0) return undefined;
  return `the table is split at "${best.delimiter}", but "${rival.delimiter}" fits as well: name the right one with { delimiter }`;
}

/** The row that would be the header: the first, unless all those above the first full one are a title. */
function headerRow(records: TableRecord[], column: number): number {
  const full = records.findIndex((record) => filled(record) > 1);
  // A spreadsheet pads its title with empty cells, so then only words tell it from a row of data.
  const isTitle = ({ cells }: TableRecord): boolean =>
    cells.length === 1 || isLabel(cells[column] ?? "") || /\s/.test(cells[column]);
  return full > 0 && records.slice(0, full).every(isTitle) ? full : 0;
}

/** Refuses JSON that was taken for a table because of a fence, a title or comments above it. */
function refuseJson(head: Buffer): void {
  const lines = head.toString("utf8", 0, SEARCH_BYTES).split("\n");
  const at = lines.findIndex((line) => /^\s*[[{]/.test(line));
  if (at < 1 || !/^\s*(\[\s*)?[[{]\s*"/.test(lines.slice(at, at + 3).join(""))) return;
  // Only JSON Lines is read with comments.
  const isCommented =
    /^\s*\{.*\}\s*$/.test(lines[at]) && lines.slice(0, at).every((line) => /^\s*(#|$)/.test(line));
  const remedy = isCommented ? "{ comments: true }" : "the JSON alone";
  throw new Error(
    `this looks like JSON from line ${at + 1} on, but other text stands above it: give ${remedy}`,
  );
}

function byName(
  head: Buffer,
  readings: Reading[],
  name: string,
  final: boolean,
): Layout | undefined {
  const isWanted = (cell: string): boolean => folded(cell) === folded(name);
  const search = (among: "records" | "comments"): Match[] =>
    readings.flatMap((reading) =>
      reading[among].flatMap((header, row) =>
        header.cells.some(isWanted) ? [{ delimiter: reading.delimiter, header, row }] : [],
      ),
    );
  const inRows = search("records");
  // Many feeds keep their header in a comment. The fullest such is the one, wherever it stands.
  const inComments = search("comments").map((match) => ({ ...match, row: 0 }));
  const found =
    inComments.length === 0 || inRows.some(({ row }) => row === 0) ? inRows : inComments;
  if (found.length === 0) {
    if (!final) return undefined;
    refuseJson(head);
    const { records } = likeliest(readings);
    const names = (records.find((record) => filled(record) > 1) ?? records[0]).cells;
    const hint = records[0].cells[0].startsWith("#")
      ? "; if its header is in a comment, give { comments: true }"
      : "";
    throw new Error(
      `no column is called ${quoted(name)}: the first full row has ${names.map((cell) => quoted(cell)).join(", ")}${hint}`,
    );
  }
  found.sort((a, b) => a.row - b.row || b.header.cells.length - a.header.cells.length);
  // The name alone on a row is a title if a fuller row with it comes right after.
  const fuller = found.find(({ header, row }) => filled(header) > 1 && row <= found[0].row + 1);
  const { delimiter, header, row } = fuller ?? found[0];
  if (header.cells.filter(isWanted).length > 1) {
    throw new Error(`more than one column is called ${quoted(name)}: give { column } a number`);
  }
  const column = header.cells.findIndex(isWanted);
  const above = readings.find((reading) => reading.delimiter === delimiter)?.records.slice(0, row);
  const mayBeData = above?.some(
    ({ cells }) => cells[column] && cells.length >= header.cells.length && cells.every(Boolean),
  );
  return {
    delimiter: header.cells.length > 1 ? delimiter : NO_DELIMITER,
    column,
    header,
    notice: mayBeData
      ? `left out ${plural(row, "row")} above the header; if there is no header, give { column } a number`
      : undefined,
  };
}

function byNumber(
  reading: Reading,
  column: number,
  hasHeader: boolean | undefined,
  final: boolean,
): Layout | undefined {
  const { delimiter, records } = reading;
  if (!records.some(({ cells }) => cells.length > column)) {
    if (!final) return undefined;
    throw new Error(`there is no column ${column + 1}`);
  }
  if (hasHeader === false) return { delimiter, column };
  const row = headerRow(records, column);
  const header = records[row];
  const name = header.cells[column];
  const skipped = row > 0 ? `, and left out ${plural(row, "row")} above it as a title` : "";
  const taken = `took the row with ${quoted(name)} for a header${skipped}`;
  if (hasHeader) {
    const dropsKeys = records.slice(0, row).some(({ cells }) => cells[column]);
    return { delimiter, column, header, notice: dropsKeys ? taken : undefined };
  }

  if (!name || !header.cells.every(isLabel)) return { delimiter, column };
  const below = records
    .slice(row + 1)
    .map(({ cells }) => cells[column])
    .filter(Boolean);
  if (below.length === 0 && !final) return undefined;
  // Leaving a key out is the worse mistake, so a row is a header only if no key below looks like it.
  if (below.length > 0 && !below.some(isLabel))
    return { delimiter, column, header, notice: `${taken}; if it is data, give { header: false }` };
  const notice = `took the row with ${quoted(name)} for data; if it is a header, give { header: true }`;
  return { delimiter, column, notice };
}

export interface Wishes extends Omit<Dialect, "delimiter"> {
  column: string;
  header?: boolean;
  /** The delimiter, if the user or the file states it. */
  delimiter?: string;
}

/** The layout of a table that starts with `head`. None yet, if more rows could still settle it. */
export function findLayout(head: Buffer, wishes: Wishes, ended: boolean): Layout | undefined {
  const read = (delimiter: string): Reading => ({
    delimiter,
    ...firstRecords(head, { ...wishes, delimiter }, SEARCH_ROWS),
  });
  const readings = (wishes.delimiter ? [wishes.delimiter] : DELIMITERS)
    .map(read)
    .filter(({ records }) => records.length > 0);
  if (readings.length === 0)
    return ended ? { delimiter: wishes.delimiter ?? ",", column: 0 } : undefined;
  const best = likeliest(readings);
  const rows = Math.max(...readings.map(({ records }) => records.length));
  const final = ended || rows >= SEARCH_ROWS || head.length > SEARCH_BYTES;
  // On a slow pipe, a first row with no delimiter may yet prove to be a title.
  const isStated = wishes.delimiter !== undefined && wishes.header === false;
  if (!final && !isStated && rows === 1 && agreement(best) === 0) return undefined;
  if (!/^\d+$/.test(wishes.column)) return byName(head, readings, wishes.column, final);

  if (head.toString("latin1", 0, 3) === "```") refuseJson(head);
  const column = Number(wishes.column) - 1;
  // A delimiter in only a few rows is part of their keys.
  const isOneColumn =
    column === 0 && !wishes.delimiter && 2 * agreement(best) < best.records.length;
  const layout = byNumber(isOneColumn ? read(NO_DELIMITER) : best, column, wishes.header, final);
  return layout && { ...layout, warning: isOneColumn ? undefined : rivalry(best, readings) };
}
