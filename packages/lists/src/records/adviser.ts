import { quoted } from "@bloomkit/tools/wording";
import { isDomain, isUnmistakable, RANGE_REMEDY, rangeAmong } from "../keys/domain-names.js";
import { type Settings, spelt } from "../options.js";
import { mostOf, type Reading } from "./format.js";
import { flaggedEntries } from "./hunspell.js";
import { uncommented } from "./lines.js";
import { LINE_FORMATS } from "./named.js";
import { startsZone } from "./rpz.js";
import type { Sample } from "./sample.js";
import { keyWith } from "./trial.js";

// Lines that are taken whole may have more in them than keys. Formats have no end, so these are a few
// general signs. For the rest, the user sees the keys.

/** What the lines look like, which of them shows it, and options that may find the keys, or else a remedy. */
type Suspicion = [looks: string, example: number, tries: Settings[], remedy?: string];

/** More would only slow the start. */
export const JUDGED_LINES = 300;
/** A hashtag has no space after its sign. */
const COMMENT = /^(#+|;|\/\/)(\s|$)|^\S*[.:]\S+\s+(#|;\s|\/\/\s)/;
/** Keys that have a name in them: a URL, a host with a port or path, a mailbox, a file and a password's hash. */
const isOneKey = (line: string): boolean =>
  /^(\w[\w+.:-]*:\/\/[^\s?#,;|]*([?#][^\t]*| [^\t,;|]*)?$|\/\/|magnet:|mailto:|\$\w+\$)|^[\p{L}\p{M}\p{N}._-]+(:\d+)?([/?]\S*)?$|^[^\s@,;|"]+@[^\s@,;|"]+$|^[\w.~:-]*([\\/][^\\/,;|"\t]+)+$|^[\da-f:.]+$/iu.test(
    line,
  );
const isProse = (line: string): boolean =>
  /^[\p{L}\p{M}' .-]+(, [\p{L}\p{M}' .!?-]+)+$/u.test(line);
const NAME = /[a-z\d](\\?\.|\[\.\])[a-z]{2}|(\d+\.){3}\d/;
const isFramed = (line: string): boolean => NAME.test(line) && !isOneKey(line.replace(/^\./, " "));
const isName = (cell: string): boolean => isUnmistakable(cell) || /^[\da-f]{32,}$/i.test(cell);

/** The format of the first line that can be in only one. */
export function claimed(lines: readonly string[], among = LINE_FORMATS): Suspicion | undefined {
  for (const [format, { claims, title }] of among) {
    const example = claims ? lines.findIndex(claims) : -1;
    if (example >= 0) return [title, example, [{ format }]];
  }
}

export const framed = (i: number): Suspicion => ["names in other text", i, [{ format: "domains" }]];

export function asRanges(keys: readonly string[]): Suspicion | undefined {
  const range = rangeAmong(keys);
  return range < 0 ? undefined : ["a list of address ranges", range, [], RANGE_REMEDY];
}

/** How to read a table, if nearly all lines have as many cells, or a third have a name in the same one. */
function tableOf(lines: readonly string[]): Settings | undefined {
  const unquoted = (line: string): string =>
    line.replace(/"[^"]*"/g, (cell) => cell.replace(/[^\w.-]/g, "") || "q");
  const others = lines.filter((line) => !isOneKey(line) && !isProse(line)).map(unquoted);
  const enough = (share: number): number => Math.max(2, share * lines.length);
  for (const delimiter of others.length < enough(1 / 3) ? "" : "\t;,| #:=/") {
    const cut = others.map((line) => line.split(delimiter === " " ? /\s+/ : delimiter));
    const rows = cut.filter((cells) => cells.filter(Boolean).length > 1);
    const names = rows.map((cells) => 1 + cells.findIndex((cell) => isName(cell.trim())));
    const named = names.find((at) => at && names.filter((of) => of === at).length >= enough(1 / 3));
    const isEven =
      rows.filter(({ length }) => length === rows.at(-1)?.length).length >= enough(0.8);
    if (named || (isEven && "\t;,|".includes(delimiter)))
      return { column: String(named ?? 1), delimiter, header: !!named && isEven && !names[0] };
  }
}

/** `keys` are the first lines of a list, as they become keys. */
export function suspicionOf(
  keys: string[],
  isWhole: boolean,
  reading: Reading,
): Suspicion | undefined {
  if (flaggedEntries(keys, isWhole)) return ["a Hunspell dictionary", 1, [{ format: "hunspell" }]];
  const comment = keys.findIndex((key) => COMMENT.test(key));
  const [all, comments] = comment < 0 ? [keys, {}] : [keys.map(uncommented), { comments: true }];
  const [first, lines] = [all.findIndex(Boolean), all.filter(Boolean).slice(0, JUDGED_LINES)];
  if (startsZone(lines[0] ?? ""))
    return ["a DNS zone that may be no response policy", first, [{ format: "rpz" }]];
  const found = asRanges(all) ?? claimed(all);
  // A row that starts with the word "domain" passes for a rule.
  if (found && !/^\w+,/.test(all[found[1]])) return found;
  // JSON may stand under a title or a fence.
  const opening = lines.slice(0, 3).findIndex((line) => /^[[{]/.test(line));
  const start = lines.slice(Math.max(opening, 0), opening + 3).join("");
  const [, column] = /^\[?\s*\{\s*"([^"]+)"\s*:/.exec(start) ?? [];
  if (column) return ["JSON records", first + opening, [{ column, ...comments }]];
  if (/^\[\s*(["'[]|\d+,)/.test(start))
    return ["JSON", first + opening, [{ format: "json" }, { column: "1" }]];
  const table = tableOf(lines);
  if (table)
    return [
      "a table",
      first,
      [{}, { quotes: false }].map((more) => ({ ...table, ...comments, ...more })),
    ];
  if (found || comment >= 0) return found ?? ["a list with comments", comment, [comments]];
  if (mostOf(lines, isFramed)) return framed(first);
  // Names of files and classes have capitals and dots too, so only the commonest top levels give this away.
  const isHost = (key: string): boolean => isDomain(key) && /\.(com|net|org)$/i.test(key);
  const capital = keys.findIndex((key) => /[A-Z]/.test(key) && isHost(key));
  if (reading.spellings === "both" && capital >= 0 && mostOf(lines, isHost))
    return ["a list of domains with capitals", capital, [{ format: "domains" }]];
}

/** Warns of a suspicion about some lines, with the first options that turn out to find keys in them. */
export async function advise(
  [looks, at, tries, remedy]: Suspicion,
  sample: Sample,
  reading: Reading,
): Promise<void> {
  const { lines, numbers } = sample;
  let help = remedy ?? "if that is not meant, give the keys alone";
  for (const options of reading.isAside ? [] : tries.toReversed()) {
    const key = await keyWith(options, Buffer.from(`${lines.join("\n")}\n`));
    if (key && (options.comments || options.format || key !== lines[0]))
      help = `for keys such as ${quoted(key)}, give ${spelt(options)}`;
  }
  const key = quoted(reading.options.comments ? uncommented(lines[at]) : lines[at]);
  reading.warn(
    `this looks like ${looks}, but each whole line is taken as a key, so line ${numbers[at]} became the key ${key}: ${help}`,
  );
}
