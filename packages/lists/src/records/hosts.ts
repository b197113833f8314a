import { IPV4, isDomain, isUnmistakable, takeName } from "../keys/domain-names.js";
import { isBlank, trimmedStart } from "../text/trim.js";
import { mostOf, type Recognisable } from "./format.js";
import { byLines, type LineReader } from "./line-format.js";

// hosts(5): an address, then any number of names, separated by blanks. `#` starts a comment anywhere.

const [HASH, COLON, COMMA, DOT, ZERO, NINE] = Buffer.from("#:,.09");

/** What every hosts file calls its own machine. Blocklists keep these so as to replace that file. */
const OWN_NAMES =
  /^(localhost[46]?(\.localdomain[46]?)?|local|broadcasthost|ip6-(localhost|loopback|localnet|mcastprefix|all(nodes|routers|hosts))|0\.0\.0\.0)\.?$/i;

function isOwnName(text: Buffer, start: number, end: number): boolean {
  // Their first two letters spare most names the string.
  const lead = ((text[start] | 0x20) << 8) | text[start + 1] | 0x20;
  const mayBe = lead === 0x6c6f || lead === 0x6272 || lead === 0x6970 || lead === 0x302e;
  return mayBe && OWN_NAMES.test(text.toString("latin1", start, end));
}

/** Past blanks, and past the commas and no-break spaces that people put in their place. */
function nextWord(text: Buffer, from: number, end: number): number {
  let at = trimmedStart(text, from, end);
  while (at < end && text[at] === COMMA) at = trimmedStart(text, at + 1, end);
  return at;
}

function endsWord(text: Buffer, at: number, end: number): boolean {
  const byte = text[at];
  if (at === end || isBlank(byte) || byte === HASH || byte === COMMA) return true;
  return byte >= 0xc2 && trimmedStart(text, at, end) > at;
}

const isListed = (text: Buffer, start: number, nameEnd: number, end: number): boolean =>
  endsWord(text, nameEnd, end) && !isOwnName(text, start, nameEnd);

const isPlainName = (text: Buffer, start: number, end: number): boolean =>
  isUnmistakable(text.toString("utf8", start, end)) || isOwnName(text, start, end);

const isPlainlyListed: typeof isListed = (text, start, nameEnd, end) =>
  isListed(text, start, nameEnd, end) && isPlainName(text, start, nameEnd);

/** The end of the address that a line starts with, or `start` if its first word is none. */
export function addressEnd(text: Buffer, start: number, end: number): number {
  let isNumeric = true;
  let colons = 0;
  let at = start;
  for (; !endsWord(text, at, end); at++) {
    if (text[at] === COLON) colons++;
    else if (text[at] !== DOT && (text[at] < ZERO || text[at] > NINE)) isNumeric = false;
  }
  return (isNumeric && colons === 0) || colons > 1 ? at : start;
}

/** People mix plain lists with hosts files, so names with no address count, and so does a lone address. */
export const readHostsLine: LineReader = (rows, start, end) => {
  const { text } = rows;
  if (text[start] === HASH) return false;
  let gap = addressEnd(text, start, end);
  let at = nextWord(text, gap, end);
  if (at === start || at === end || text[at] === HASH) {
    const [first] = text.toString("utf8", start, end).split(/[\s#,]/, 1);
    if (!isDomain(first) && !IPV4.test(first)) return "unread";
    at = start;
  }
  // Only an address and blanks vouch for a word with no dot. Otherwise it may be a note, or a table's cell.
  let isVouched = true;
  let isWhole = true;
  while (at < end && text[at] !== HASH) {
    for (; gap < at; gap++) if (text[gap] === COMMA) isVouched = false;
    const word = at;
    at = takeName(rows, word, end, isVouched ? isListed : isPlainlyListed);
    isWhole &&= endsWord(text, at, end) && (isVouched || isPlainName(text, word, at));
    while (!endsWord(text, at, end)) at++;
    gap = at;
    isVouched &&= word > start;
    at = nextWord(text, at, end);
  }
  return isWhole || "in part";
};

const ENTRY = /^(\d+\.\d+\.\d+\.\d+|0|[\da-f]*:[\da-f]*:\S*)\s+([^#]+)/i;
/** The addresses that lead nowhere. Without one, the names may be no more than notes on the addresses. */
const SINK = /^(0|0\.0\.0\.0|127\.[\d.]+|::1?)\s/;

const namesIn = (line: string): string[] => ENTRY.exec(line)?.[2].trim().split(/\s+/) ?? [];
const isName = (name: string): boolean => /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}._-]*$/u.test(name);

function isHostsEntry(line: string): boolean {
  const names = namesIn(line);
  return names.every(isName) && names.some((name) => isDomain(name) || OWN_NAMES.test(name));
}

export const isBlockingEntry = (line: string): boolean =>
  /^(0\.0\.0\.0|127\.0\.0\.1)\s/.test(line) && isHostsEntry(line);

export const hosts: Recognisable = {
  title: "a hosts file",
  claims: isBlockingEntry,
  recognise(lines) {
    const entries = lines.filter((line) => !line.startsWith("#"));
    // A machine's own file starts with itself, and its other names need have no dot.
    if (/^127\.0\.0\.1\s+localhost\b/.test(entries[0] ?? "")) {
      return mostOf(entries, (line) => namesIn(line).some(isName));
    }
    // A bare 0 is also how a table starts that counts from nothing.
    const isSink = (line: string): boolean =>
      SINK.test(line) &&
      (!/^0\s/.test(line) || !entries.some((other) => /^[1-9]\d*\s/.test(other)));
    return mostOf(entries, isHostsEntry) && entries.some(isSink);
  },
  read: byLines(() => readHostsLine, "for naming this machine or no whole host"),
};
