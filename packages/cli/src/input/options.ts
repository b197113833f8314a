import { FORMAT_NAMES, type Settings, settingsOf } from "@bloomkit/lists/internal";
import { type Command, Option } from "commander";

export interface InputOptions extends Settings {
  raw?: boolean;
  crlf?: boolean;
  zeroTerminated?: boolean;
}

/** The options that find keys in text, and so do not go with keys that are taken as they are. */
export const TEXT_OPTIONS = ["column", "encoding", "format", "comments"];

/** Whether keys are taken as the bytes that they are, with no trimming and no decoding. */
export const isExact = ({ raw, zeroTerminated }: InputOptions): boolean =>
  !!(raw || zeroTerminated);

/** The library's options for some flags. */
export function listOptions(flags: InputOptions): Settings {
  const { format, column, header, delimiter, quotes, comments, encoding, crlf } = flags;
  if (crlf && !flags.raw)
    throw new Error("--crlf goes with --raw: without that, CRLF always ends a line");
  const raw = flags.zeroTerminated ? "zero" : crlf ? "crlf" : flags.raw;
  try {
    return settingsOf(
      { format, column, header, delimiter, quotes, comments, encoding, raw },
      FORMAT_NAMES,
    );
  } catch (error) {
    throw new Error(withFlags((error as Error).message).replace(/^(?=\w)/, "--"));
  }
}

const BY_WORD: Record<string, string> = {
  "raw crlf": "--crlf",
  "raw zero": "-z",
  "delimiter  ": "--delimiter space",
  "delimiter \t": "--delimiter tab",
};
const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const OPTION = `(format|column|header|delimiter|quotes|comments|encoding|raw)(?:: (${STRING}|true|false))?`;

function flagOf([, name, json = "true"]: string[]): string {
  const value: string | boolean = JSON.parse(json);
  if (typeof value === "boolean") return value ? `--${name}` : `--no-${name}`;
  const word = /^[\w.,:=/-]+$/.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`;
  return BY_WORD[`${name} ${value}`] ?? `--${name} ${word}`;
}

/** A message of the library's, with flags in place of its options, such as `{ column: "2" }`. Quoted text stays as it is. */
export const withFlags = (message: string): string =>
  message.replace(new RegExp(String.raw`${STRING}|\{ (?:${OPTION}(?:, )?)+ \}`, "g"), (text) =>
    text[0] === '"' ? text : Array.from(text.matchAll(new RegExp(OPTION, "g")), flagOf).join(" "),
  );

const FLAGS = {
  "--column <name|number>":
    "take keys from this column of a table, or this field of JSON, such as user.mail",
  "--header": "with a column number: the table has a header row",
  "--no-header": "with a column number: the table has no header row",
  "--delimiter <character>": "between a table's cells, or tab or space (default: , ; | or tab)",
  "--no-quotes": "a quote in a table is an ordinary character",
  "--comments": "leave out comments, which start with # at a line's start or after a space",
  "--encoding <name>": "the encoding of text that is not Unicode, such as windows-1252 or gbk",
  "--crlf": "with --raw: a CR at the end of a line is no part of its key",
};

/** Adds the list arguments and the options that say how to read them. */
export function withInputs(command: Command, unnamedFormat = "recognised by content"): Command {
  const format = new Option("--format <name>", `what the lists are (default: ${unnamedFormat})`);
  const raw = new Option("--raw", "take lines exactly as they are: no trimming, no decoding");
  const zero = new Option(
    "-z, --zero-terminated",
    "as --raw, but a zero byte ends keys, in and out",
  );
  command.argument("[lists...]", "text or gzip files, with lines of up to 16 MiB (default: stdin)");
  command.addOption(format.choices(FORMAT_NAMES));
  for (const [flag, meaning] of Object.entries(FLAGS)) command.option(flag, meaning);
  return command
    .addOption(raw.conflicts(TEXT_OPTIONS))
    .addOption(zero.conflicts([...TEXT_OPTIONS, "crlf"]))
    .hook("preAction", () => void listOptions(command.opts<InputOptions>()));
}
