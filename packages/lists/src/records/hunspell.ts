import type { Recognisable } from "./format.js";
import { byLines, type LineReader } from "./line-format.js";

// hunspell(5): a count of words, then a word on each line. Its flags follow a slash, and its other
// fields a tab, or a space and a name such as `po:`. A word may have spaces, and a slash as `\/`.

const TAB = 0x09;
const COUNT = /^\d+(\s|$)/;
const WORD_END = /(?<!\\)\/|\t| +[a-z]{2}:/;

const readEntry: LineReader = (rows, start, end, line) => {
  const entry = rows.text.toString("utf8", start, end);
  if (/^#(\s|#|$)/.test(entry) || (line === 1 && COUNT.test(entry))) return false;
  // Dictionaries keep their credits on lines that start with a tab or a slash, and so have no word.
  if (rows.text[start - 1] === TAB) return true;
  const word = entry.split(WORD_END, 1)[0].trim();
  if (word.includes("\\/")) rows.keyOfText(word.replaceAll("\\/", "/"));
  else if (word) rows.key(start, start + Buffer.byteLength(word));
  return true;
};

/** A word with flags or fields, which a path, a URL, a date or a fraction is not. */
function isFlagged(entry: string): boolean {
  if (/^[^/]+\s[a-z]{2}:\S/.test(entry)) return true;
  return /^[^/]+\/[^\s/]+(\s|$)/.test(entry) && !/^[^/]*(\w\.\w\w|[:@])|^[\d.]+\/\d+$/.test(entry);
}

/** How many entries have flags, if the first line could be a count of them. */
export function flaggedEntries(
  [first, ...entries]: readonly string[],
  isWhole: boolean,
): number | undefined {
  if (!/^\d+(\s+[#/].*)?$/.test(first)) return undefined;
  const count = Number.parseInt(first, 10);
  const isFar = entries.length > 2 * count || (isWhole && count > 2 * entries.length);
  return isFar ? undefined : entries.filter(isFlagged).length;
}

export const hunspell: Recognisable = {
  title: "a Hunspell dictionary",
  recognise(lines, isWhole) {
    if (lines.length === 0) return undefined;
    const flagged = flaggedEntries(lines, isWhole);
    // Until a word has flags, the words read the same as plain lines.
    return (
      flagged !== undefined && ((flagged > 0 && 10 * flagged >= lines.length - 1) || undefined)
    );
  },
  async *read(input, reading) {
    yield* byLines(() => readEntry, "for having no word")(input, reading);
    reading.notify(
      "affixes are not expanded, so the keys are the stems alone: apple, but not apples",
    );
  },
};
