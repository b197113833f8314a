import { type Command, InvalidArgumentError, Option } from "commander";
import { formatCount } from "../terminal/format.js";
import { ContextError, report, warn } from "../terminal/messages.js";
import { clearProgress, showProgress } from "../terminal/progress.js";
import { readBytes, STDIN } from "./bytes.js";
import { CsvReader } from "./csv.js";
import { parseEncoding, toUtf8 } from "./encoding.js";
import { checkText, lineRuns } from "./line-runs.js";
import type { InputOptions, Rows } from "./rows.js";
import { trimmedRows } from "./trim.js";

function parseColumn(column: string): string {
  if (/^\s*0*\s*$/.test(column))
    throw new InvalidArgumentError("Give a column's name, or its number from 1.");
  return column;
}

/** Adds the list arguments and the options that say how to read them. */
export function withInputs(command: Command): Command {
  return command
    .argument(
      "[lists...]",
      "text or gzip files, one key a line of up to 16 MiB (default: standard input, or -)",
    )
    .option(
      "--column <name|number>",
      "read CSV or TSV, and take keys from this column",
      parseColumn,
    )
    .option("--header", "with a column number: the table has a header row")
    .option("--no-header", "with a column number: the table has no header row")
    .option(
      "--encoding <name>",
      "the encoding of text that is not Unicode, such as windows-1252 or gbk",
      parseEncoding,
    )
    .addOption(
      new Option(
        "--raw",
        "take lines exactly as they are, in bytes: no trimming, no decoding",
      ).conflicts(["column", "encoding"]),
    )
    .hook("preAction", () => {
      const { header, column = "" } = command.opts<InputOptions>();
      if (header !== undefined && !(header ? column : /^\d+$/.test(column))) {
        throw new Error("--header and --no-header go with --column and a number");
      }
    });
}

export function inputsOf(lists: string[]): string[] {
  return lists.length > 0 ? lists : [STDIN];
}

export function nameOf(path: string): string {
  return path === STDIN ? "standard input" : path;
}

async function* rowsOfInput(
  path: string,
  options: InputOptions,
  quiet: boolean,
): AsyncGenerator<Rows> {
  const { raw, encoding, column, header } = options;
  const bytes = await readBytes(path);
  if (!quiet && column === undefined && /\.[ct]sv(\.gz)?$/i.test(path)) {
    warn(
      `${path} looks like a table, but each whole line is taken as a key: choose one with --column`,
    );
  }
  if (raw) {
    for await (const keys of lineRuns(bytes, true))
      yield { keys, text: keys.bytes, starts: keys.starts, ends: keys.ends };
    return;
  }
  const [text, foundEncoding] = await toUtf8(bytes, encoding);
  const runs = checkText(lineRuns(text, false), foundEncoding);
  if (column === undefined) {
    for await (const run of runs) yield trimmedRows(run);
  } else {
    yield* new CsvReader(
      { column, header },
      (message) => quiet || report(`${nameOf(path)}: ${message}`),
    ).read(runs);
  }
}

/** The rows of every list in turn. A pass that only counts leaves warnings to the next. */
export async function* readRows(
  lists: string[],
  options: InputOptions,
  pass: "counting" | "reading" = "reading",
): AsyncGenerator<Rows> {
  for (const path of inputsOf(lists)) {
    let count = 0;
    try {
      for await (const rows of rowsOfInput(path, options, pass === "counting")) {
        yield rows;
        count += rows.starts.length;
        showProgress(() => `${pass} ${nameOf(path)}: ${formatCount(count)} keys`);
      }
    } catch (error) {
      throw new ContextError(nameOf(path), error);
    }
  }
  clearProgress();
}
