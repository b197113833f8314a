import { DOMAIN, IPV4, takeName } from "./domain-names.js";
import { mostOf, type Recognisable } from "./format.js";
import { addressEnd, readHostsLine } from "./hosts.js";
import { LineByLine, type LineReader } from "./line-format.js";

// The rules of Adblock Plus, uBlock Origin and AdGuard. Only `||name^` blocks a whole domain: other
// rules match parts of URLs, hide parts of pages or, after `@@`, make exceptions.

const [BAR, CARET] = Buffer.from("|^");
const COMMENT = /^(!|\[.*\]$|#(\s|$|#+(\s|$)))/;

/** Options that leave a rule applying to the whole domain. */
const WHOLE_DOMAIN = ["important", "all", "document", "doc", "third-party", "3p"];

function coversDomain(text: Buffer, start: number, nameEnd: number, end: number): boolean {
  if (nameEnd + 1 === end && text[nameEnd] === CARET) return true;
  const [, ending, list] =
    /^(\^\||[\^/]\*?|)(?:\$(.*))?$/.exec(text.toString("utf8", nameEnd, end)) ?? [];
  const name = text.toString("utf8", start, nameEnd);
  // With nothing after it, `||ads.` is the start of many names.
  if (ending === undefined || (ending === "" && !DOMAIN.test(name) && !IPV4.test(name)))
    return false;
  if (ending === "" && name.endsWith(".")) return false;
  const options = list?.toLowerCase().split(",") ?? [];
  const blocksPages = options.some((option) => /^(all|doc)/.test(option));
  return options.every(
    (option) => WHOLE_DOMAIN.includes(option) || (option === "popup" && blocksPages),
  );
}

const readRule: LineReader = (rows, start, end, line) => {
  const { text } = rows;
  if (text[start] === BAR && text[start + 1] === BAR) {
    takeName(rows, start + 2, end, coversDomain);
    return true;
  }
  const rule = text.toString("utf8", start, end);
  if (COMMENT.test(rule)) return false;
  // Lists for DNS blockers may have bare names, addresses and hosts lines among their rules.
  const isHostsLine =
    /^\S+\s/.test(rule) && addressEnd(text, start, end) > start && !rule.includes("##");
  // A rule such as `_ads.js` is part of a URL.
  const isBare = IPV4.test(rule) || (DOMAIN.test(rule) && !rule.startsWith("_"));
  return isHostsLine || isBare ? readHostsLine(rows, start, end, line) : true;
};

const isRule = (line: string): boolean =>
  /^(@@)?\|\|[^\s|]+[\^/$]|^[^\s/]*#[@?$]?#[^\s#]/.test(line);

export const adblock: Recognisable = {
  title: "an Adblock list",
  recognise(lines) {
    if (/^\[(adblock|ublock|adguard)[^\]]*\]$/i.test(lines[0] ?? "")) return true;
    const rules = lines.filter((line) => !COMMENT.test(line));
    if (rules.length === 0) return undefined;
    if (lines.some((line) => /^!\s*title:/i.test(line))) return true;
    return mostOf(rules, isRule) && (rules.some((rule) => rule.startsWith("||")) || undefined);
  },
  read: (input, reading) =>
    new LineByLine(readRule, reading).read(input, "for blocking no whole domain"),
};
