import { checkChoice, checkOptions, refusal } from "@bloomkit/core/internal/checks";
import { encodingExists } from "iconv-lite";

/** A way in which people keep lists. */
export type ListFormat =
  | "lines"
  | "hosts"
  | "adblock"
  | "dnsmasq"
  | "domains"
  | "rpz"
  | "unbound"
  | "hunspell"
  | "json"
  | "jsonl";

/** How a list is read. A plain list, and the common kinds of blocklist, need none of these. */
export interface ListOptions {
  /** What the list is. By default that is recognised, and `"lines"` takes each whole line. */
  format?: ListFormat;
  /** The column of a table that has the keys, by name or by number from 1, or a field of JSON, such as `"user.mail"`. */
  column?: string | number;
  /** With a column's number, whether the table has a header row. */
  header?: boolean;
  /** The character between a table's cells, where a space stands for any blanks. By default it is found among `, ; |` and tab. */
  delimiter?: string;
  /** False if a quote in a table is an ordinary character. */
  quotes?: boolean;
  /** Whether to leave out comments, which start with `#` at a line's start or after a space. */
  comments?: boolean;
  /** The encoding of text that is not Unicode, such as `"windows-1252"`. */
  encoding?: string;
  /** Takes each line's bytes as they are, up to an LF. With `"crlf"` a CR before that is dropped, and with `"zero"` a zero byte ends each key. */
  raw?: boolean | "crlf" | "zero";
  /** Gets each warning. Without it, one that keys may be wrong or missing is thrown. */
  onWarning?(message: string): void;
}

/** Options that have been checked. */
export type Settings = Omit<ListOptions, "column" | "onWarning"> & { column?: string };

const DELIMITERS = new Map(Object.entries({ tab: "\t", "\\t": "\t", space: " " }));
const OF_TABLES = ["column", "header", "delimiter", "quotes"];

/** Some options as a message gives them, such as `{ column: "2" }`. The command turns that into flags. */
export const spelt = (settings: Settings): string =>
  `{ ${Object.entries(settings)
    .map(([name, value]) => `${name}: ${JSON.stringify(value)}`)
    .join(", ")} }`;

export function settingsOf(options: ListOptions, formats: readonly string[]): Settings {
  checkOptions(options, ["format", ...OF_TABLES, "comments", "encoding", "raw", "onWarning"]);
  const { format = "lines", header, encoding, raw = false, onWarning = () => {} } = options;
  const column = typeof options.column === "number" ? String(options.column) : options.column;
  const delimiter = DELIMITERS.get(options.delimiter ?? "") ?? options.delimiter;
  checkChoice("format", format, formats);
  checkChoice("raw", raw, [false, true, "crlf", "zero"]);
  for (const name of ["header", "quotes", "comments"] as const)
    checkChoice(name, options[name] ?? true, [true, false]);
  if (column !== undefined && (typeof column !== "string" || /^\s*0*\s*$/.test(column)))
    throw refusal("column", "a name, or a number from 1", column, "string");
  if (delimiter !== undefined && !/^[^\r\n"]$/u.test(delimiter))
    throw refusal("delimiter", "one character other than a quote", delimiter, "string");
  if (encoding !== undefined && (!encodingExists(encoding) || /^(base64|hex)$/i.test(encoding)))
    throw refusal("encoding", "one such as windows-1252, gbk or utf-16le", encoding, "string");
  if (typeof onWarning !== "function") throw refusal("onWarning", "a function", onWarning);

  if (raw && (options.format ?? column ?? encoding ?? options.comments))
    throw new TypeError(
      "{ raw: true } takes bytes as they are, so no option for text goes with it",
    );
  if (header !== undefined && !(header ? column : /^\d+$/.test(column ?? "")))
    throw new TypeError("{ header: true } and { header: false } go with { column } and a number");
  if (column && !/^(lines|json)/.test(format))
    throw new TypeError(`${spelt({ format })} has no columns, so { column } does not go with it`);
  if (!(column && format === "lines") && (delimiter !== undefined || options.quotes === false))
    throw new TypeError("{ delimiter } and { quotes: false } are for a table, with { column }");
  return { ...options, column, delimiter };
}
