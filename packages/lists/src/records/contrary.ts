import { quoted } from "@bloomkit/tools/wording";
import { type Chunks, peek } from "../bytes/chunks.js";
import { isUnmistakable } from "../keys/domain-names.js";
import { type ListFormat, spelt } from "../options.js";
import { documentFault } from "../text/documents.js";
import { MAX_LINE_BYTES } from "../text/line-runs.js";
import { claimed } from "./adviser.js";
import type { LineCheck } from "./format.js";
import { ArrayFinder } from "./json-finder.js";
import { uncommented } from "./lines.js";
import { FORMATS, LINE_FORMATS } from "./named.js";
import type { Sample } from "./sample.js";
import { keyWith } from "./trial.js";

// What shows that a file is not the one list that its first lines suggest.

export const hasName = (line: string): boolean =>
  !/^[#;!]/.test(line) &&
  isUnmistakable(line.replace(/^[\s"'*+.-]+|^\w[\w-]*[:,]|["',]+$|[\s,].*/g, ""));

const LABEL = String.raw`[\p{L}\p{M}\p{N}_ ./"'-]+`;
/** A section's title, a bracket alone, or a label whose value is a list, on its own line or below. */
const OPENS_LIST = new RegExp(
  String.raw`^(\[+${LABEL}\]+|[[{]|${LABEL}\s*(:|:\s+[!&]\S+|[:=]\s*[[({|>]|[:=](\s+\[|\[["']).*))$`,
  "u",
);
/** A name, which may follow a label and a bracket, or an item of YAML that is no field. */
const isEntry = (line: string): boolean =>
  hasName(uncommented(line).replace(/^[^[]*[:=]\s*\[|\]$/g, "")) || /^-\s(?!.*:(\s|$))/.test(line);

/** Gives a check of the later lines of a list that `sample` shows to be in a format, or to be plain names. */
export function contraryTo(format: ListFormat, { lines, numbers }: Sample): LineCheck {
  // A wildcard or a prefix may stand in any list, and a hosts line in those that read one.
  const own = [format, "domains", /^(adblock|domains)$/.test(format) && "hosts"];
  const others = LINE_FORMATS.filter(([name]) => !own.includes(name));
  const first = /^(lines|domains)$/.test(format) && numbers[lines.findIndex(isEntry)];
  return (line, number) => {
    const fault = (what: string): Error => new Error(`line ${number}, ${quoted(line)}, ${what}`);
    if (first && number > first && OPENS_LIST.test(uncommented(line)))
      throw fault("shows that the file holds several lists: give each a file of its own");
    const isPage = line[0] === "<" && documentFault(Buffer.from(line));
    // Among the first lines of a plain list, the other formats get a warning.
    if (!isPage && format === "lines" && number <= numbers[numbers.length - 1]) return;
    const looks = isPage ? "a web page" : claimed([line], others)?.[0];
    if (looks) throw fault(`belongs to ${looks}, but the first lines are ${FORMATS[format].title}`);
  };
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
