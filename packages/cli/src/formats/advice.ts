import { isDnsmasqEntry } from "./dnsmasq.js";
import { mostOf } from "./format.js";
import { isBlockingEntry, isHostsEntry } from "./hosts.js";
import { flaggedEntries } from "./hunspell.js";

// What to tell a user whose list is taken as whole lines, but looks as if it had more structure.

interface Shape {
  looks: string;
  flags: string;
}

const advice = ({ looks, flags }: Shape): string =>
  `looks like ${looks}, but each whole line is taken as a key: if that is not meant, give ${flags}`;

const TABLE: Shape = { looks: "a table", flags: "--column" };
const HOSTS: Shape = { looks: "a hosts file", flags: "--format hosts" };
export const TABLE_ADVICE = advice(TABLE);

/** Whether nearly all lines split into the same number of cells, above one. */
function evenCells(lines: readonly string[], delimiter: string | RegExp): string[][] | undefined {
  const byWidth = new Map<number, string[][]>();
  for (const line of lines) {
    const cells = line.split(delimiter);
    if (!byWidth.has(cells.length)) byWidth.set(cells.length, []);
    byWidth.get(cells.length)?.push(cells);
  }
  return [...byWidth.values()].find(
    (rows) => rows[0].length > 1 && rows.length >= 0.8 * lines.length,
  );
}

function asJson(lines: readonly string[]): Shape | undefined {
  if (/^\[\s*[{[]/.test(lines.slice(0, 2).join(""))) {
    return { looks: "a JSON array of records", flags: "--format json --column and a field's name" };
  }
  if (lines[0] === "{" || (lines.length === 1 && /^\{\s*"[^"]*":\s*\[/.test(lines[0]))) {
    return {
      looks: "a JSON object",
      flags: "its array alone, as from: jq .FIELD FILE | bloomkit …",
    };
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

/** Each of these lines is unmistakable, so one is enough. */
function asRules(lines: readonly string[]): Shape | undefined {
  if (lines.some(isBlockingEntry)) return HOSTS;
  if (lines.some(isDnsmasqEntry)) return { looks: "a dnsmasq list", flags: "--format dnsmasq" };
  if (lines.some((line) => /^\|\|[\w.-]+\^$/.test(line))) {
    return { looks: "an Adblock list", flags: "--format adblock" };
  }
}

function asHosts(lines: readonly string[]): Shape | undefined {
  return 4 * lines.filter(isHostsEntry).length > lines.length ? HOSTS : undefined;
}

function asDictionary(lines: readonly string[], isWhole: boolean): Shape | undefined {
  if (!flaggedEntries(lines, isWhole)) return undefined;
  return { looks: "a Hunspell dictionary", flags: "--format hunspell" };
}

function asTable(lines: readonly string[]): Shape | undefined {
  // A query may have any delimiter in it, and so may a quoted cell.
  const bare = lines.map((line) =>
    line.replace(/^(\w+:\/\/[^\s?#,;|]*)[?#]\S*$/, "$1").replace(/"[^"]*"/g, "q"),
  );
  const isSurnameFirst = (line: string): boolean =>
    /^[\p{L}\p{M}' .-]+, [\p{L}\p{M}' .-]+$/u.test(line);
  if (lines.length === 1 ? !lines[0].startsWith('"') : lines.every(isSurnameFirst))
    return undefined;
  if (!["\t", ";", ",", "|"].some((delimiter) => evenCells(bare, delimiter))) return undefined;
  const hasStrayQuote = lines.some((line) => /(^|[\t;,|])"([\t;,|][^"]*)?$/.test(line));
  return hasStrayQuote ? { ...TABLE, flags: "--column and --no-quotes" } : TABLE;
}

const isNumber = (cell: string): boolean => /^-?\d+(\.\d+)?$/.test(cell);

/** Names have spaces too, so only a column of numbers beside one of words gives this away. */
function asSpaced(lines: readonly string[]): Shape | undefined {
  const rows = lines.length > 1 ? evenCells(lines, /\s+/) : undefined;
  const numeric = rows?.[0].map((_, i) =>
    mostOf(
      rows.map((cells) => cells[i]),
      isNumber,
    ),
  );
  if (!numeric?.includes(true) || !numeric.includes(false)) return undefined;
  return {
    looks: "a table with spaces",
    flags: `--column ${numeric.indexOf(false) + 1} --delimiter space`,
  };
}

/** Such as `hash:count`. A time, an IPv6 address, a URL and a key such as `user:42` are not. */
function asColons(lines: readonly string[]): Shape | undefined {
  const firsts = lines.map((line) => /^([^\s:/]{4,}):[^\s:/][^\s:]*$/.exec(line)?.[1]);
  const distinct = new Set(firsts.filter(Boolean)).size;
  if (lines.length < 2 || distinct < 0.8 * lines.length) return undefined;
  return { looks: "a table with colons", flags: "--column 1 --delimiter :" };
}

/** A hashtag has no space after its sign. */
const COMMENT_LINE = /^(#+|;|\/\/)(\s|$)/;
const COMMENT_AFTER = /\s+(#|;|\/\/)\s.*/;

/** For lines from anywhere in a list. */
export function adviceForRules(lines: readonly string[]): string | undefined {
  const shape = asRules(lines);
  return shape && advice(shape);
}

/** For a list that has a column number, and no delimiter that is found unaided. */
export function adviceForColumn(lines: readonly string[]): string | undefined {
  const shape = asSpaced(lines) ?? asColons(lines);
  return shape && advice(shape);
}

/** For the first lines of a list, which may be the whole of it. */
export function adviceFor(
  sample: readonly string[],
  isWhole: boolean,
  skipsComments = false,
): string | undefined {
  const format = asRules(sample) ?? asDictionary(sample, isWhole);
  if (format) return advice(format);
  const hasComments =
    sample.some((line) => COMMENT_LINE.test(line)) ||
    mostOf(sample, (line) => COMMENT_AFTER.test(line));
  const lines =
    hasComments || skipsComments
      ? sample
          .filter((line) => !line.startsWith("#") && !COMMENT_LINE.test(line))
          .map((line) => line.replace(COMMENT_AFTER, ""))
      : sample;
  const shape =
    lines.length === 0
      ? undefined
      : (asJson(lines) ?? asHosts(lines) ?? asTable(lines) ?? asSpaced(lines) ?? asColons(lines));
  if (!hasComments || skipsComments) return shape && advice(shape);
  return advice(
    shape
      ? { looks: `${shape.looks} with comments`, flags: `--comments and ${shape.flags}` }
      : { looks: "a list with comments", flags: "--comments" },
  );
}
