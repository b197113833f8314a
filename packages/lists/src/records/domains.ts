import { domainKey } from "@bloomkit/domains";
import {
  isIpAddress,
  isUnmistakable,
  RANGE_REMEDY,
  startsWithRange,
  takeEntry,
} from "../keys/domain-names.js";
import { trimmedEnd } from "../text/trim.js";
import { mostOf, type Reading, type Recognisable } from "./format.js";
import { isBlockingEntry, readHostsLine } from "./hosts.js";
import { byLines, type LineReader } from "./line-format.js";
import { commentStart } from "./lines.js";

// A name or an address on each line, with the marks that proxies and resolvers put around one: the lists
// of Squid, dnscrypt-proxy, Clash, Surge, Quantumult and V2Ray, among others.

/** What starts a list in YAML, TOML, JSON or an INI file. */
export const HEADING =
  /^((-\s+)?["']?[\w .-]+["']?\s*(:|[:=]\s*([[{|>]|&\w+))|\[+[\w ."-]+\]+)(\s+#.*)?$/;
const NO_ENTRY = new RegExp(String.raw`^([#!;]|\/\/|---$)|${HEADING.source}`);
const COMMENT_AFTER = /\s(#|!|;|\/\/)|#/;
const PREFIX =
  /^(?:(?:domain|full|suffix|host)\s*:(?!\d+$)|(?:(?:domain|host)(?:-suffix)?|ip6?-cidr6?)\s*,)\s*/i;
const WILDCARD = /^(?:\[\*\.\]|[*+]*\.|=)/;
/** What may follow a name in a rule: a policy, or V2Ray's attributes. */
const ALLOWS = /^,\s*direct\b/i;
const ATTRIBUTES = /^:?\s*@/;

interface Entry {
  /** The first word, without the marks around it. */
  name: string;
  rest: string;
  hasPrefix: boolean;
  isAlone: boolean;
}

function entryOf(line: string): Entry {
  const item = line.split(COMMENT_AFTER, 1)[0].trim().replace(/^-\s+/, "");
  const rule = item.replace(/^(["'])(.*)\1,?$/, "$2").trim();
  const marked = rule.replace(PREFIX, "");
  const bare = marked.replace(WILDCARD, "");
  const [name] = bare.split(/[\s,]|:@/, 1);
  const [rest, hasPrefix] = [bare.slice(name.length), marked !== rule];
  return { name, rest, hasPrefix, isAlone: hasPrefix || rest === "" || ATTRIBUTES.test(rest) };
}

const readEntry: LineReader = (rows, start, end, lineNumber) => {
  const line = rows.text.toString("utf8", start, end);
  if (NO_ENTRY.test(line)) return false;
  if (isBlockingEntry(line)) return readHostsLine(rows, start, end, lineNumber);
  const { name, rest, hasPrefix, isAlone } = entryOf(line);
  if (startsWithRange(name + rest)) return `with a range: ${RANGE_REMEDY}`;
  // With more after it, a word that has no dot is the kind of some other rule.
  if (!(isAlone || isUnmistakable(name)) || !takeEntry(rows, name))
    return isOtherRule(line) || "unread";
  if (isAlone) return hasPrefix && ALLOWS.test(rest) ? "allows" : true;
  const others = (rest.match(/[^\s,]+/g) ?? []).map((word) => word.replace(WILDCARD, ""));
  const taken = others.filter((word) => isUnmistakable(word) && takeEntry(rows, word));
  return taken.length === others.length || "in part";
};

/** A rule that belongs in such a list, though it names no one host: a keyword, a pattern or a top level. */
const isOtherRule = (line: string): boolean =>
  /^(-\s+)?["']?((include|keyword|regexp|domain):|(domain|geoip|final|match|and|or|not|network|protocol|subnet|script|[a-z]+\d?-[a-z\d-]+),|[\w.-]+\*)/i.test(
    line,
  );

/** A table whose first column names a kind looks like rules, until a row has a kind that no rule has. */
const isCellRule = (line: string): boolean => /^[\w-]+,/.test(line) && PREFIX.test(line);
const isOtherRow = (line: string): boolean =>
  /^[\w -]+,./.test(line) && !PREFIX.test(line) && !isOtherRule(line);

function isEntry(line: string): boolean {
  const { name, isAlone } = entryOf(line);
  return (
    isAlone && isUnmistakable(name.replace(/\/(32|128)$/, "")) && domainKey(name) !== undefined
  );
}

/** Whether an entry has marks that other things with dots in them, such as the names of files, may have too. */
function isMarked(line: string): boolean {
  const { name } = entryOf(line);
  return !line.startsWith(name) || /\.$|\//.test(name);
}

function claims(line: string): boolean {
  // Most lines of most lists are settled by this.
  if (
    !/^[*+]|[:,]|\/32|\b0\d/.test(line) ||
    /^[^:]*\.[^:]*:\d+$|^\w+:\/\//.test(line) ||
    !isEntry(line)
  )
    return false;
  const { name, hasPrefix } = entryOf(line);
  return (
    hasPrefix ||
    /^[*+]+\./.test(line) ||
    name.includes("/") ||
    (isIpAddress(name) && domainKey(name) !== name)
  );
}

/**
 * A guess must lose no key. So a line that is no rule stays a key as it is, and so does every line of a
 * list that is plain but for a few.
 */
function readerFor({ judgedBy, wholeLines, options }: Reading): LineReader {
  if (!judgedBy || wholeLines) return readEntry;
  const entries = judgedBy.filter((line) => !NO_ENTRY.test(line));
  const hasCells = entries.some(isCellRule);
  const isNearlyPlain = mostOf(entries, (line) => !isMarked(line) && !isOtherRule(line));
  return (rows, start, end, lineNumber) => {
    const { keys, text } = rows;
    const outcome = readEntry(rows, start, end, lineNumber);
    const isKeyless = rows.keys === keys;
    if (hasCells && isOtherRow(text.toString("utf8", start, end)))
      throw new Error(
        `line ${lineNumber} is no rule, though the first lines were: if this is a table, give { column }`,
      );
    if (!outcome || outcome === "allows" || !(isKeyless || isNearlyPlain)) return outcome;
    const lineEnd = options.comments
      ? trimmedEnd(text, start, commentStart(text, start, end))
      : end;
    const line = text.toString("utf8", start, lineEnd);
    const isTaken = !isKeyless && line === entryOf(line).name && !line.includes("/");
    if (!isTaken && (!isKeyless || outcome === "unread")) rows.key(start, lineEnd);
    return outcome;
  };
}

export const domains: Recognisable = {
  title: "a list of domains",
  claims,
  recognise(lines) {
    const entries = lines.filter((line) => !NO_ENTRY.test(line));
    // Bare names read the same as plain lines, so far.
    if (!entries.some((line) => /^[-"'*+.=[]|[:,]|\.(\s|$)|\/32|\b0\d/.test(line)))
      return undefined;
    if (entries.some(isCellRule) && entries.some(isOtherRow)) return false;
    const named: string[] = [];
    let strays = 0;
    for (const line of entries) {
      if (isEntry(line)) named.push(line);
      else if (!isOtherRule(line) && 10 * ++strays > entries.length) return false;
    }
    // The names of files and classes have dots too, but often have capitals.
    const isLower = 5 * named.filter((line) => !/[A-Z]/.test(line)).length >= 4 * named.length;
    const marked = named.filter(isMarked).length;
    return named.some(claims) || (isLower ? marked > 0 : 2 * marked > entries.length) || undefined;
  },
  read: byLines(readerFor, "for being no name or single address"),
};
