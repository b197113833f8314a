import { quoted } from "@bloomkit/tools/wording";
import type { LineRun } from "../input/line-runs.js";
import { isUnmistakable } from "./domain-names.js";
import type { Reading } from "./format.js";
import { flaggedEntries } from "./hunspell.js";
import { BY_LINES, FORMATS } from "./named.js";
import { Sample, sampledLine } from "./sample.js";
import { asCapitals, asRanges, RANGES, type Structure, structureOf, TABLE } from "./structure.js";

/** A warning waits for this many lines that are no comments, or the end. The lines themselves do not. */
const ADVICE_LINES = 20;
/** Lists are joined end to end, so one line in this many is looked at all the way through. */
const STRIDE = 256;

/** A hashtag has no space after its sign. */
const COMMENT_LINE = /^(#+|;|\/\/)(\s|$)/;
const COMMENT_AFTER = /\s(#|;|\/\/)\s/;

/** The warning for lines with a structure. `shown` says what became of one. It goes on from the list's name. */
export function advice({ looks, flags, remedy }: Structure, reading: Reading, shown = ""): string {
  const help =
    remedy ??
    (reading.isAside && flags !== "--comments"
      ? "if that is not meant, give its keys alone, as in <(cut -d, -f2 FILE), since --column and --format describe the other lists"
      : `if that is not meant, give ${flags}`);
  return `looks like ${looks}, but each whole line is taken as a key${shown}: ${help}`;
}

/** The format of the first line that can be in only one. */
function claimed(lines: readonly string[]): Structure | undefined {
  for (const name of BY_LINES) {
    const { claims, title } = FORMATS[name];
    const example = claims ? lines.findIndex(claims) : -1;
    if (example >= 0) return { looks: title, flags: `--format ${name}`, example };
  }
}

/** For the first lines of a list, which may be the whole of it. */
function judged(
  sample: readonly string[],
  isWhole: boolean,
  skipsComments = false,
): Structure | undefined {
  if (flaggedEntries(sample, isWhole))
    return { looks: FORMATS.hunspell.title, flags: "--format hunspell", example: 1 };
  const afterCount = sample.filter((line) => COMMENT_AFTER.test(line)).length;
  const comment = sample.findIndex(
    (line) =>
      COMMENT_LINE.test(line) ||
      (COMMENT_AFTER.test(line) &&
        (2 * afterCount > sample.length || isUnmistakable(line.split(/\s/, 1)[0]))),
  );
  const isComment = (line: string): boolean =>
    (comment >= 0 || skipsComments) && (line.startsWith("#") || COMMENT_LINE.test(line));
  const kept = [...sample.keys()].filter((i) => !isComment(sample[i]));
  const lines = kept.map((i) =>
    comment >= 0 || skipsComments ? sample[i].split(COMMENT_AFTER, 1)[0].trimEnd() : sample[i],
  );
  const found = lines.length > 0 ? structureOf(lines) : undefined;
  const structure = found && { ...found, example: kept[found.example ?? 0] };
  if (structure?.looks === RANGES) return structure;
  const format = claimed(sample);
  if (format || comment < 0 || skipsComments || structure?.remedy) return format ?? structure;
  return structure
    ? {
        ...structure,
        looks: `${structure.looks} with comments`,
        flags: `--comments and ${structure.flags}`,
      }
    : { looks: "a list with comments", flags: "--comments", example: comment };
}

/** Watches a list that is taken as whole lines, and warns once if they have more in them than keys. */
export class Adviser {
  private readonly sample = new Sample();
  private hasJudgedStart = false;
  private hasWarned = false;

  constructor(
    private readonly reading: Reading,
    private readonly isNamedLikeTable: boolean,
  ) {}

  watch(run: LineRun): void {
    if (this.hasWarned || this.reading.counting) return;
    if (!this.hasJudgedStart) {
      const { isFull, lines } = this.sample.take(run);
      if (!isFull && lines.filter((line) => !COMMENT_LINE.test(line)).length < ADVICE_LINES) return;
      this.judgeStart(false);
    }
    const [lines, numbers]: [string[], number[]] = [[], []];
    const look = (i: number): void => {
      lines.push(sampledLine(run, i));
      numbers.push(run.firstLine + i);
    };
    for (let i = run.starts.length - 1; i >= 0; i -= STRIDE) look(i);
    // A list of names may have only a few wildcards, and each would be a key that matches nothing.
    for (const start of this.reading.needsRows ? [] : ["\n*.", "\n+."]) {
      const at = run.bytes.indexOf(start);
      if (at >= 0) look(run.starts.indexOf(at + 1));
    }
    this.warn(claimed(lines) ?? asRanges(lines), { lines, numbers });
  }

  finish(): void {
    if (!this.hasJudgedStart && !this.reading.counting) this.judgeStart(true);
  }

  private judgeStart(isWhole: boolean): void {
    const { sample, reading } = this;
    this.hasJudgedStart = true;
    if (sample.lines.length === 0) return;
    const byName = this.isNamedLikeTable ? TABLE : undefined;
    const found = judged(sample.lines, isWhole, reading.options.comments) ?? byName;
    this.warn(
      found ?? (reading.spellings === "both" ? asCapitals(sample.lines) : undefined),
      sample,
    );
  }

  private warn(
    structure: Structure | undefined,
    { lines, numbers }: Pick<Sample, "lines" | "numbers">,
  ): void {
    if (!structure || this.hasWarned) return;
    this.hasWarned = true;
    const { example = 0 } = structure;
    const key = this.reading.options.comments
      ? lines[example].split(COMMENT_AFTER, 1)[0].trimEnd()
      : lines[example];
    this.reading.warn(
      advice(
        structure,
        this.reading,
        `, so line ${numbers[example]} became the key ${quoted(key)}`,
      ),
    );
  }
}
