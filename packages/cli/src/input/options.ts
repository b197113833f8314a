import { type Command, InvalidArgumentError, Option } from "commander";
import { parseEncoding } from "./encoding.js";

const FORMAT_NAMES = [
  "lines",
  "hosts",
  "adblock",
  "dnsmasq",
  "domains",
  "rpz",
  "unbound",
  "hunspell",
  "json",
  "jsonl",
] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

/** The formats in which `--column` chooses the key. With it, lines are a table's rows. */
const WITH_COLUMNS: readonly FormatName[] = ["lines", "json", "jsonl"];

export interface InputOptions {
  raw?: boolean;
  crlf?: boolean;
  zeroTerminated?: boolean;
  encoding?: string;
  format?: FormatName;
  column?: string;
  header?: boolean;
  delimiter?: string;
  comments?: boolean;
  quotes?: boolean;
}

/** The options that find keys in text, and so do not go with keys that are taken as they are. */
export const TEXT_OPTIONS = ["column", "encoding", "format", "comments"];

/** Whether keys are taken as the bytes that they are, with no trimming and no decoding. */
export const isExact = ({ raw, zeroTerminated }: InputOptions): boolean =>
  !!(raw || zeroTerminated);

function parseColumn(column: string): string {
  if (/^\s*0*\s*$/.test(column)) {
    throw new InvalidArgumentError("Give a column's name, or its number from 1.");
  }
  return column;
}

function parseDelimiter(name: string): string {
  if (name === "tab" || name === "\\t") return "\t";
  if (name === "space") return " ";
  if (/^[^\r\n"]$/u.test(name)) return name;
  throw new InvalidArgumentError("Give one character other than a quote, or tab, or space.");
}

function checkTogether(options: InputOptions): void {
  const { format, column, header, delimiter, quotes, raw, crlf } = options;
  if (crlf && !raw)
    throw new Error("--crlf goes with --raw: without that, CRLF always ends a line");
  if (header !== undefined && !(header ? column : /^\d+$/.test(column ?? ""))) {
    throw new Error("--header and --no-header go with --column and a number");
  }
  if (column !== undefined && format && !WITH_COLUMNS.includes(format)) {
    throw new Error(`--format ${format} has no columns, so --column does not go with it`);
  }
  const isTable = column !== undefined && (format ?? "lines") === "lines";
  if (!isTable && (delimiter !== undefined || quotes === false)) {
    throw new Error("--delimiter and --no-quotes are for a table: choose its key with --column");
  }
}

/** Adds the list arguments and the options that say how to read them. */
export function withInputs(command: Command, unnamedFormat: string): Command {
  const raw = new Option(
    "--raw",
    "take lines exactly as they are, in bytes: no trimming, no decoding",
  );
  return command
    .argument(
      "[lists...]",
      "text or gzip files, one key a line of up to 16 MiB (default: standard input, or -)",
    )
    .addOption(
      new Option("--format <name>", `what the lists are (default: ${unnamedFormat})`).choices(
        FORMAT_NAMES,
      ),
    )
    .option(
      "--column <name|number>",
      "take keys from this column of a table, or this field of JSON, such as user.mail",
      parseColumn,
    )
    .option("--header", "with a column number: the table has a header row")
    .option("--no-header", "with a column number: the table has no header row")
    .option(
      "--delimiter <character>",
      "what separates a table's cells: any character, tab or space (default: , ; | or tab)",
      parseDelimiter,
    )
    .option("--no-quotes", "a quote in a table is an ordinary character")
    .option(
      "--comments",
      "leave out comments, which start with # at a line's start or after a space",
    )
    .option(
      "--encoding <name>",
      "the encoding of text that is not Unicode, such as windows-1252 or gbk",
      parseEncoding,
    )
    .addOption(raw.conflicts(TEXT_OPTIONS))
    .option("--crlf", "with --raw: a CR at the end of a line is no part of its key")
    .addOption(
      new Option(
        "-z, --zero-terminated",
        "keys end at a zero byte, in input and output, and are taken as with --raw",
      ).conflicts([...TEXT_OPTIONS, "crlf"]),
    )
    .hook("preAction", () => checkTogether(command.opts<InputOptions>()));
}
