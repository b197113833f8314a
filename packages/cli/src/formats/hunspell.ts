import { mostOf, type Recognisable } from "./format.js";
import { LineByLine, type LineReader } from "./line-format.js";

// hunspell(5): a count of words, then a word on each line. Its flags follow a slash, and its other
// fields a tab, or a space and a name such as `po:`. A word may have spaces, and a slash as `\/`.

const TAB = 0x09;
const COUNT = /^\d+(\s|$)/;
const WORD_END = /(?<!\\)\/|\t| +[a-z]{2}:/;

const readEntry: LineReader = (rows, start, end, line) => {
  const entry = rows.text.toString("utf8", start, end);
  // Dictionaries keep their credits on lines that start with a tab, a slash or a hash.
  const isComment = rows.text[start - 1] === TAB || /^(\/|#(\s|#|$))/.test(entry);
  if (isComment || (line === 1 && COUNT.test(entry))) return false;
  const word = entry.split(WORD_END, 1)[0].trim();
  if (word.includes("\\/")) rows.keyOfText(word.replaceAll("\\/", "/"));
  else if (word) rows.key(start, start + Buffer.byteLength(word));
  return true;
};

/** A word and its flags, which a path, a URL, a date or a fraction is not. */
const isFlagged = (entry: string): boolean =>
  /^[^/]+\/[^\s/]+(\s|$)/.test(entry) && !/^[^/]*(\w\.\w\w|[:@])|^[\d.]+\/\d+$/.test(entry);

export const hunspell: Recognisable = {
  title: "a Hunspell dictionary",
  recognise([count, ...entries]) {
    if (count === undefined) return undefined;
    if (!/^\d+(\s+[#/].*)?$/.test(count) || entries.length > 2 * Number.parseInt(count, 10))
      return false;
    if (mostOf(entries, (entry) => /\p{L}/u.test(entry)) === false) return false;
    // Until a word has flags, the words read the same as plain lines.
    return (
      (entries.length > 0 && 10 * entries.filter(isFlagged).length >= entries.length) || undefined
    );
  },
  async *read(input, reading) {
    yield* new LineByLine(readEntry, reading).read(input, "for having no word");
    reading.notify(
      "affixes are not expanded, so the keys are the stems alone: apple, but not apples",
    );
  },
};
