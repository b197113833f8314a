import { quoted } from "@bloomkit/tools/wording";
import { type Chunks, peek } from "../bytes/chunks.js";
import { type ListFormat, spelt } from "../options.js";
import { documentFault } from "../text/documents.js";
import { MAX_LINE_BYTES } from "../text/line-runs.js";
import { claimed, JUDGED_LINES } from "./adviser.js";
import { HEADING } from "./domains.js";
import { mostOf, type Reading, type Verdict, type Watch } from "./format.js";
import { ArrayFinder } from "./json-finder.js";
import { FORMATS, LINE_FORMATS } from "./named.js";
import type { Sample } from "./sample.js";
import { COMMENT, hasName, isEntry, isItem, isTitle, Sections } from "./sections.js";
import { keyWith } from "./trial.js";

// What shows that a file is not the one list that its first lines suggest.

/** A list of any keys may have scraps of HTML among them, but hardly this. */
const OPENS_PAGE = /(^|-->)\s*<(!doctype\s+html|html)[\s>]/i;
const isMarkup = (line: string): boolean => line[0] === "<" && !!documentFault(Buffer.from(line));

/** Watches the lines of a list that `sample` shows to be in a format, or to be plain. */
export class Contrary implements Watch {
  /** The first lines that are meant as keys, down to any web page. */
  readonly keys: string[];
  readonly isOfNames: boolean;
  readonly sections: Sections | undefined;
  /** Whether the list's keys could not be markup. None if it has no keys. */
  private readonly barsMarkup: Verdict;
  private readonly others: typeof LINE_FORMATS;
  private readonly lastSampled: number;
  private hasWarned = false;

  constructor(
    private readonly format: ListFormat,
    sample: Sample,
    private readonly warn: Reading["warn"],
  ) {
    const { lines, numbers } = sample;
    const page = lines.findIndex((line) => OPENS_PAGE.test(line) || isMarkup(line));
    this.keys = lines
      .slice(0, page < 0 ? undefined : page)
      .filter((line) => !COMMENT.test(line) && !HEADING.test(line) && line !== "---")
      .slice(0, JUDGED_LINES);
    const isPlain = format === "lines";
    this.isOfNames = !isPlain || !!mostOf(this.keys, hasName);
    this.barsMarkup = this.isOfNames || mostOf(this.keys, (key) => /^\w+:\/\//.test(key));
    this.lastSampled = numbers[numbers.length - 1];
    // A wildcard or a prefix may stand in any list, and a hosts line in those that read one.
    const own = [format, "domains", /^(adblock|domains)$/.test(format) && "hosts"];
    this.others = LINE_FORMATS.filter(([name]) => this.isOfNames && !own.includes(name));

    const areBare = isPlain ? this.isOfNames || !!mostOf(this.keys, isItem) : format === "domains";
    let first = -1;
    if (areBare || format === "hosts" || format === "adblock")
      first = lines.findIndex((line) => isEntry(line) || claimed([line]));
    else if (isPlain && isTitle(lines.find((line) => !COMMENT.test(line)) ?? ""))
      first = lines.findIndex(isTitle);
    this.sections = first < 0 ? undefined : new Sections(sample, first, areBare, warn);
  }

  refuse(line: string, number: number): void {
    const isPage = OPENS_PAGE.test(line) || (this.barsMarkup && isMarkup(line));
    // Among the first lines of a plain list, the other formats get a warning.
    if (!isPage && this.format === "lines" && number <= this.lastSampled) return;
    const looks = isPage ? "a web page" : claimed([line], this.others)?.[0];
    if (!looks) return;
    const fault = `line ${number}, ${quoted(line)}, belongs to ${looks}, but the first lines are ${FORMATS[this.format].title}`;
    if (this.barsMarkup !== false) throw new Error(fault);
    if (!this.hasWarned) this.warn(fault);
    this.hasWarned = true;
  }
}

/** Refuses a JSON object that holds lists or spans lines, as neither its lines nor all its names are meant. */
export async function refuseObject(source: Chunks): Promise<Chunks> {
  const isObject = (head: Buffer): boolean => /^\s*\{\s*"/.test(head.toString("latin1", 0, 4096));
  const isOpen = (head: Buffer): boolean => head.length < (isObject(head) ? MAX_LINE_BYTES : 1);
  const [head, chunks] = await peek(source, isOpen);
  if (!isObject(head)) return chunks;
  const [text, finder] = [head.subarray(head.indexOf("{"), MAX_LINE_BYTES), new ArrayFinder()];
  let end = 0;
  do finder.isFoundAt(text[end++]);
  while (finder.isInside && end < text.length);
  const isRecord = finder.passed.size === 0 || /\S/.test(text.toString("latin1", end, end + 4096));
  if (isRecord && !text.subarray(0, end).includes("\n")) return chunks;
  const choices: string[] = [];
  for (const column of finder.passed)
    if (await keyWith({ column }, text)) choices.push(spelt({ column }));
  const what = finder.passed.size > 1 ? "holds several lists" : "is no list itself";
  const remedy = choices.join(" or ") || "{ column } and a path to the keys";
  throw new Error(`this is a JSON object, which ${what}: give ${remedy}, or use jq`);
}
