import { IPV4, isDomain, takeName } from "../keys/domain-names.js";
import { mostOf, type Recognisable } from "./format.js";
import { addressEnd, readHostsLine } from "./hosts.js";
import { byLines, type LineReader } from "./line-format.js";

// The rules of Adblock Plus, uBlock Origin and AdGuard. Only `||name^` and its like block a whole
// domain: other rules match parts of URLs, hide parts of pages or, after `@@`, make exceptions.

const [BAR, CARET] = Buffer.from("|^");
const COMMENT = /^(!|\[.*\]$|#(\s|$|#+(\s|$)))/;
const COMMENT_AFTER = /\s[#!]/;
/** In a list for DNS, these anchor a name at its start. Without its `^`, it would be the start of a URL. */
const ANCHORED = /^(\||:\/\/)(?=[^\s|/^:]+\^)/;
const CANCELS = /[$,]badfilter\b/i;
const OVERRULES = /[$,]important\b/i;
const NOT_APPLIED =
  "with $badfilter, which was not applied: the rule that it cancels still lists its name";

/** Options that leave a rule applying to the whole domain. */
const WHOLE_DOMAIN = ["important", "all", "document", "doc", "third-party", "3p"];

function coversDomain(text: Buffer, start: number, nameEnd: number, end: number): boolean {
  if (nameEnd + 1 === end && text[nameEnd] === CARET) return true;
  const [, ending, list] =
    /^(\^\||[\^/]\*?|)(?:\$(.*))?$/.exec(
      text.toString("utf8", nameEnd, end).split(COMMENT_AFTER, 1)[0].trimEnd(),
    ) ?? [];
  if (ending === undefined) return false;
  if (ending === "") {
    const name = text.toString("utf8", start, nameEnd);
    // With nothing after it, `||ads.` is the start of many names.
    if (name.endsWith(".") || !(isDomain(name) || IPV4.test(name))) return false;
  }
  const options = list?.toLowerCase().split(",") ?? [];
  const blocksPages = options.some((option) => /^(all|doc)/.test(option));
  return options.every(
    (option) => WHOLE_DOMAIN.includes(option) || (option === "popup" && blocksPages),
  );
}

const readRule: LineReader = (rows, start, end, line) => {
  const { text } = rows;
  if (text[start] === BAR && text[start + 1] === BAR) {
    const { keys } = rows;
    const nameEnd = takeName(rows, start + 2, end, coversDomain);
    const isKeyless = rows.keys === keys;
    return isKeyless && CANCELS.test(text.toString("utf8", nameEnd, end)) ? NOT_APPLIED : true;
  }
  const rule = text.toString("utf8", start, end);
  if (COMMENT.test(rule)) return false;
  if (/^@@[^@]/.test(rule)) return readRule(rows, start + 2, end, line) && "allows";
  const [anchor] = ANCHORED.exec(rule) ?? [];
  if (anchor) {
    takeName(rows, start + anchor.length, end, coversDomain);
    return true;
  }
  // Lists for DNS blockers may have bare names, addresses and hosts lines among their rules.
  const isHostsLine =
    /^\S+\s/.test(rule) && addressEnd(text, start, end) > start && !rule.includes("##");
  // A rule such as `_ads.js` is part of a URL.
  const bare = rule.split(/\s#/, 1)[0].trimEnd();
  const isBare = IPV4.test(bare) || (isDomain(bare) && !bare.startsWith("_"));
  return isHostsLine || isBare ? readHostsLine(rows, start, end, line) : true;
};

/** Only an allowlist needs to know of `$important`, which costs a string for each rule. */
const readRankedRule: LineReader = (rows, start, end, line) => {
  const { keys, text } = rows;
  const outcome = readRule(rows, start, end, line);
  const [rule] = text.toString("utf8", start, end).split(COMMENT_AFTER, 1);
  for (let key = keys; key < rows.keys && OVERRULES.test(rule); key++)
    rows.firm = (rows.firm ?? new Set()).add(key);
  return outcome;
};

const claims = (line: string): boolean =>
  /^(@@)?\|(\|?[\w.-]+\^($|[\s|$])|\|[\w-]+(\.[\w-]+)+$)/.test(line);

/** A rule for a name, or one that hides part of a site's pages. */
const CERTAIN = /^(@@)?\||^[\w.,~-]+\.[a-z]+#[@?$]?#([.#[+:]|\w+[.#[:])/;

const isRule = (line: string): boolean =>
  claims(line) || /^(@@)?\|\|[^\s|]+[\^/$]|^[^\s/]*#[@?$]?#[^\s#]/.test(line);

export const adblock: Recognisable = {
  title: "an Adblock list",
  claims,
  recognise(lines) {
    if (/^\[(adblock|ublock|adguard)[^\]]*\]$/i.test(lines[0] ?? "")) return true;
    const rules = lines.filter((line) => !COMMENT.test(line));
    if (rules.length === 0) return undefined;
    // Lists of wildcards borrow that heading.
    const hasTitle = lines.some((line) => /^!\s*title:/i.test(line));
    if (hasTitle && !mostOf(rules, (rule) => /^\*\.[\w.-]+$/.test(rule))) return true;
    return mostOf(rules, isRule) && (rules.some((rule) => CERTAIN.test(rule)) || undefined);
  },
  read: byLines(
    ({ isAside }) => (isAside ? readRankedRule : readRule),
    "for blocking no whole domain",
  ),
};
