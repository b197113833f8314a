import { DOMAIN, isIpAddress, RANGE_REMEDY, startsWithRange } from "./domain-names.js";
import { mostOf } from "./format.js";
import { isHostsEntry } from "./hosts.js";
import { ArrayFinder } from "./json-finder.js";

// Formats have no end, so these look for what lines share and keys do not: markup, several fields, or a
// frame around a name.

export interface Structure {
  /** Such as "a table". */
  looks: string;
  /** The flags that would find the keys. */
  flags?: string;
  /** What to know or do where no flag helps. */
  remedy?: string;
  /** Which of the lines shows it. By default, the first. */
  example?: number;
}

export const RANGES = "a list of address ranges";
export const TABLE: Structure = { looks: "a table", flags: "--column" };

/** More would only slow the start of the command. */
const MOST_LINES = 300;

const DOT = String.raw`(?:\.|\\\.|\[\.\])`;
/** A domain name or an IPv4 address. Patterns escape its dots, and threat feeds put them in brackets. */
const NAME = new RegExp(
  String.raw`(?<![\p{L}\p{N}_-])(?:(?:[a-z\d_-]{1,63}${DOT}){1,9}[a-z][a-z\d-]+|(?:[A-Z\d_-]{1,63}\.){1,9}[A-Z]{2,}|(?:\d{1,3}${DOT}){3}\d{1,3})(?![\p{L}\p{N}_-])`,
  "u",
);
/** Keys that have a name in them: a URL, a host with or without a port or path, a mailbox, a file and a password's hash. */
const KEY_WITH_NAME = [
  /^[a-z][a-z\d+.:-]*:\/\/[^\s[]*(\[[\da-f:.]*:[\da-f:.]*\]\S*|\/\S*)?$/i,
  /^(\/\/)?[\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}._-]*(:\d+)?([/?]\S*)?$/u,
  /^[^\s@,;|"<]+@[^\s@,;|"]+$/,
  /^[\w.~:-]*([\\/][^\\/,;|"\t^$*]+)+$/,
  /^[\da-f:.]+$|^\$\w+\$\S+$|^magnet:\S+$/i,
];

/** The largest group of lines that `keyOf` gives one key, as their numbers. */
function largestGroup(lines: readonly string[], keyOf: (line: string) => unknown): number[] {
  const groups = new Map<unknown, number[]>();
  for (const [i, key] of lines.map(keyOf).entries()) {
    if (key !== undefined) groups.get(key)?.push(i) ?? groups.set(key, [i]);
  }
  return [...groups.values()].reduce((a, b) => (b.length > a.length ? b : a), []);
}

function asJson(lines: readonly string[]): Structure | undefined {
  if (/^\[\s*[{[]/.test(lines.slice(0, 2).join(""))) {
    return { looks: "a JSON array of records", flags: "--format json --column and a field's name" };
  }
  if (
    /^\{(\s*"[^"]*"\s*:.*[,[{])?$/.test(lines[0]) ||
    (lines.length === 1 && /^\{\s*".*":\s*\[/.test(lines[0]))
  ) {
    const finder = new ArrayFinder();
    for (const byte of Buffer.from(lines.join(""))) finder.isFoundAt(byte);
    const columns = [...finder.passed].map((name) => `--column ${name}`).join(" or ");
    return { looks: "a JSON object", flags: columns || "--column and the name of an array in it" };
  }
  if (mostOf(lines, (line) => /^\{\s*".*":/.test(line))) {
    return { looks: "JSON Lines", flags: "--column and a field's name" };
  }
  if (mostOf(lines, (line) => /^\[\s*["\d].*\]$/.test(line) && line.includes(","))) {
    return { looks: "JSON arrays", flags: "--format json, or --format jsonl --column 1" };
  }
  if (/(^|\n)\[\s*["']/.test(lines.slice(0, 3).join("\n"))) {
    return { looks: "an array", flags: "--format json, once it is valid JSON" };
  }
}

/** Addresses, some of which are ranges. */
export function asRanges(lines: readonly string[]): Structure | undefined {
  const firsts = lines.map((line) => line.replace(/^.*:(?=[\d.]+-[\d.]+$)|^(-\s+)?["']?/, ""));
  const example = firsts.findIndex(startsWithRange);
  if (example < 0) return undefined;
  const addresses = firsts.filter((line) => isIpAddress(line.split(/[\s/,;"'-]/, 1)[0]));
  if (4 * addresses.length < 3 * lines.length) return undefined;
  const remedy = `${RANGE_REMEDY}; --format domains takes only the single addresses`;
  return { looks: RANGES, remedy, example };
}

/** Names of files and classes have capitals and dots too, so only the commonest top levels give this away. */
export function asCapitals(lines: readonly string[]): Structure | undefined {
  const isHost = (line: string): boolean => DOMAIN.test(line) && /\.(com|net|org)$/i.test(line);
  const example = lines.findIndex((line) => /[A-Z]/.test(line) && isHost(line));
  if (example < 0 || 3 * lines.filter(isHost).length < lines.length) return undefined;
  const flags = "--format domains or --normalize lowercase, for --domains to find it";
  return { looks: "a list of domains with capitals", flags, example };
}

/** The cells of the lines, if nearly all have the same number, above one. */
function evenCells(lines: readonly string[], delimiter: string | RegExp): string[][] | undefined {
  const even = largestGroup(lines, (line) => line.split(delimiter).length);
  const rows = even.map((i) => lines[i].split(delimiter));
  return rows[0].length > 1 && rows.length >= 0.8 * lines.length ? rows : undefined;
}

function asTable(lines: readonly string[]): Structure | undefined {
  // A query may have any delimiter in it, and so may a quoted cell.
  const bare = lines.map((line) =>
    line.replace(/^(\w+:\/\/[^\s?#,;|]*)[?#]\S*$/, "$1").replace(/"[^"]*"/g, "q"),
  );
  const isProse = (line: string): boolean =>
    /^[\p{L}\p{M}' .-]+(, [\p{L}\p{M}' .!?-]+)+$/u.test(line);
  if (lines.length === 1 ? !lines[0].startsWith('"') : lines.every(isProse)) return undefined;
  // A delimiter that only ends each line separates nothing.
  const isSplit = (delimiter: string): boolean =>
    !!evenCells(bare, delimiter)?.some((cells) => cells.filter(Boolean).length > 1);
  if (!["\t", ";", ",", "|"].some(isSplit)) return undefined;
  const hasStrayQuote = lines.some((line) => /(^|[\t;,|])"([\t;,|][^"]*)?$/.test(line));
  return hasStrayQuote ? { ...TABLE, flags: "--column and --no-quotes" } : TABLE;
}

/** The flags that make a key of the cell in a line that has this name, if one holds nothing else. */
function columnOf(line: string, name: string): string | undefined {
  const isKey = (cell: string): boolean => {
    const key = cell.trim().replace(/^"(.*)"$/, "$1");
    return (key.startsWith(name) || (key.includes(name) && /:\/\/|@/.test(key))) && isPlain(key);
  };
  for (const delimiter of " ,;|#:=/") {
    const cells = line.split(delimiter === " " ? /\s+/ : delimiter);
    // Where each cell is a name, any one column would leave the others out.
    if (cells.length > 2 && cells.every((cell) => DOMAIN.test(cell.trim()))) return undefined;
    const column = cells.findIndex(isKey);
    const flag =
      delimiter === " " ? "space" : /[;|#]/.test(delimiter) ? `'${delimiter}'` : delimiter;
    if (column >= 0) return `--column ${column + 1} --delimiter ${flag} --no-header`;
  }
}

const isPlain = (line: string): boolean =>
  !line.includes("[.]") && KEY_WITH_NAME.some((pattern) => pattern.test(line));

/** What stands before the name in a line that has more in it, with each word and number made the same. */
function frameOf(line: string): string | undefined {
  const name = isPlain(line) ? null : NAME.exec(line);
  return name
    ? line
        .slice(0, name.index)
        .replace(/[\p{L}\p{N}]+/gu, "w")
        .replace(/\s+/g, " ")
    : undefined;
}

/** Lines with the same frame around a name. Records may take several lines each, so a third of them will do. */
function asFramed(lines: readonly string[]): Structure | undefined {
  const framed = largestGroup(lines, frameOf);
  if (
    framed.length === 0 ||
    3 * framed.length < lines.length ||
    (framed.length === 1 && lines.length > 2)
  )
    return undefined;
  const [example] = framed;
  const line = lines[example];
  const looks = "a list with other text around its names";
  if (isHostsEntry(line)) return { looks: "a hosts file", flags: "--format hosts", example };
  if (/^(-\s+)?["']?[*+]*\.?[\w.-]+["']?,?$/.test(line))
    return { looks, flags: "--format domains", example };
  const flags = columnOf(line, (NAME.exec(line) as string[])[0]);
  const remedy =
    "pipe in the names alone, as from sed or grep -o, or give --format lines if whole lines are meant";
  return { looks, example, ...(flags ? { flags } : { remedy }) };
}

/** Phrases have spaces too, so only a column of numbers or hashes beside another gives this away. */
function asSpaced(lines: readonly string[]): Structure | undefined {
  const rows = lines.length > 1 ? evenCells(lines, /\s+/) : undefined;
  const columnsOf = (pattern: RegExp): unknown[] =>
    rows?.[0].map((_, i) =>
      mostOf(
        rows.map((cells) => cells[i]),
        (cell) => pattern.test(cell),
      ),
    ) ?? [];
  const [numeric, hash] = [
    columnsOf(/^-?\d+(\.\d+)?$/),
    columnsOf(/^[\da-f]{32,}$/i).indexOf(true),
  ];
  if (hash < 0 && !(numeric.includes(true) && numeric.includes(false))) return undefined;
  const column = hash < 0 ? numeric.indexOf(false) : hash;
  return { looks: "a table with spaces", flags: `--column ${column + 1} --delimiter space` };
}

/** Such as `hash:count`. A time, an IPv6 address, a URL, `host:port` and a key such as `user:42` are not. */
function asColons(lines: readonly string[]): Structure | undefined {
  const firsts = lines.map((line) =>
    /^(?![\da-f]+:)[^\s:]+:\d{1,5}$/i.test(line)
      ? undefined
      : /^([^\s:/]{4,}):[^\s:/][^\s:]*$/.exec(line)?.[1],
  );
  const distinct = new Set(firsts.filter(Boolean)).size;
  if (lines.length < 2 || distinct < 0.8 * lines.length) return undefined;
  return { looks: "a table with colons", flags: "--column 1 --delimiter :" };
}

/** The structure of lines whose fields have no delimiter that a table is split at unaided. */
export function asFields(lines: readonly string[]): Structure | undefined {
  return asFramed(lines) ?? asSpaced(lines) ?? asColons(lines);
}

/** What the lines of a list share that keys would not. There must be at least one, and no comments. */
export function structureOf(sample: readonly string[]): Structure | undefined {
  const lines = sample.slice(0, MOST_LINES);
  const table = mostOf(lines, isHostsEntry) ? undefined : asTable(lines);
  return asJson(lines) ?? asRanges(sample) ?? table ?? asFields(lines);
}
