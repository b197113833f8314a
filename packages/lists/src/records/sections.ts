import { quoted } from "@bloomkit/tools/wording";
import { isUnmistakable } from "../keys/domain-names.js";
import { trimmedEnd, trimmedStart } from "../text/trim.js";
import { uncommented } from "./lines.js";
import type { Sample } from "./sample.js";

// A file holds several lists if an entry is followed by a divider, and that by a key.

const [COLON, CLOSE, DASH] = Buffer.from(":]-");
/** A section's title, a bracket alone, or a label whose value is a list, on its own line or below. */
const opensList = (line: string): boolean =>
  /^(\[+[\p{L}\p{M}\p{N}_ ./"'-]+\]+|[[{])$/u.test(line) ||
  /^[\p{L}\p{M}\p{N}_ ./"'-]+\s*(:|:\s+[!&]\S+|[:=]\s*[[({|>]|[:=](\s+\[|\[["']).*)$/u.test(line);
/** The few of those that stand out among keys of any kind. Adblock lists are often joined, headers and all. */
export const isTitle = (line: string): boolean =>
  /^(\[(?!adblock|ublock|adguard)\p{L}[\p{L}\p{N} _-]*\]|\p{L}[\p{L} _-]*:( \[.*\])?)$/iu.test(
    line,
  );
const HOLDS_ITEMS = /[:=]\s*\[\s*[^\s\]]/;
/** A rule with its policy, or a setting, means the same in any section. */
const SAYS_ITS_USE = /^[\w-]+,[^,]+,\s*[A-Z]|^[\w.*-]+\s*=\s*[^\s[]/;
export const COMMENT = /^([#;!]|\/\/)/;

export const hasName = (line: string): boolean =>
  !COMMENT.test(line) &&
  isUnmistakable(line.replace(/^[\s"'*+.-]+|^\w[\w-]*[:,]|["',]+$|[\s,].*/g, ""));

/** An item of YAML or Markdown that is no field. */
export const isItem = (line: string): boolean => /^[-*+]\s(?!.*:(\s|$))/.test(line);

/** An item, or a name, which may follow a label and a bracket. */
export const isEntry = (line: string): boolean =>
  hasName(uncommented(line).replace(/^[^[]*[:=]\s*\[|\]$/g, "")) || isItem(line);

/** Refuses a second list where the file can be nothing else, and otherwise warns of it once. */
export class Sections {
  private readonly firstNumber: number;
  private readonly isLabelled: boolean;
  private readonly bullet: number | undefined;
  private readonly isMarkdown: boolean;
  private divider: { line: string; number: number; isSure: boolean } | undefined;
  private hasWarned = false;

  /** `first` is the place of the list's first entry in its sample. Unless entries `areBare`, only a title divides them. */
  constructor(
    { lines, numbers }: Sample,
    first: number,
    private readonly areBare: boolean,
    private readonly warn: (message: string) => void,
  ) {
    const above = lines.slice(0, first + 1);
    this.firstNumber = numbers[first];
    this.isLabelled = above.some((line) => opensList(uncommented(line)));
    this.bullet = isItem(lines[first]) ? lines[first].charCodeAt(0) : undefined;
    // Under a key of YAML, a line like a heading is a comment.
    const isYaml = above.some((line) => /^\S+:$/.test(uncommented(line)));
    this.isMarkdown = !!this.bullet && !isYaml && above.some((line) => /^#+\s/.test(line));
  }

  /** Whether it may want a line that has nothing but a name's characters, apart from `---`. */
  get wantsAny(): boolean {
    return !this.areBare || !!this.bullet || !!this.divider;
  }

  wants(text: Buffer, start: number, end: number): boolean {
    const last = text[trimmedEnd(text, start, end) - 1];
    if (this.divider || last === COLON || last === CLOSE || last === DASH) return true;
    return this.bullet !== undefined && text[trimmedStart(text, start, end)] !== this.bullet;
  }

  see(written: string, number: number, hasKey: boolean): void {
    if (number <= this.firstNumber) return;
    if (COMMENT.test(written)) {
      if (this.isMarkdown && /^#+\s+[^\s-]/.test(written))
        this.divider ??= { line: written, number, isSure: false };
      return;
    }
    const line = this.areBare ? uncommented(written) : written;
    const isSure = this.certaintyOf(line);
    if (isSure !== undefined && !this.divider?.isSure)
      this.divider = { line: written, number, isSure };
    if (!this.divider || !(isSure === undefined ? hasKey : HOLDS_ITEMS.test(line))) return;

    const where = `line ${this.divider.number}, ${quoted(this.divider.line)},`;
    const remedy = "give each a file of its own";
    if (this.divider.isSure && isEntry(line) && !SAYS_ITS_USE.test(line))
      throw new Error(`${where} shows that the file holds several lists: ${remedy}`);
    if (!this.hasWarned)
      this.warn(`${where} may start another list, whose keys are taken too: if so, ${remedy}`);
    this.hasWarned = true;
    if (!this.divider.isSure || isEntry(line)) this.divider = undefined;
  }

  /** Whether a divider can be nothing else. None, if the line is no divider. */
  private certaintyOf(line: string): boolean | undefined {
    if (!this.areBare) return isTitle(line) ? false : undefined;
    // A lone label among bare names may be a name itself, as of a file.
    if (opensList(line)) return this.isLabelled || !!this.bullet || !line.endsWith(":");
    if (/^-{3,}$/.test(line)) return !!this.bullet;
    // Any other text between items may be a heading.
    return this.bullet && !/^[-*+]\s/.test(line) && !hasName(line) ? false : undefined;
  }
}
