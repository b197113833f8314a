import type { LineRun } from "../text/line-runs.js";
import { advise, asRanges, claimed, framed, JUDGED_LINES, suspicionOf } from "./adviser.js";
import { contraryTo, hasName } from "./contrary.js";
import { HEADING } from "./domains.js";
import { type LineCheck, mostOf, type Reading } from "./format.js";
import { uncommented } from "./lines.js";
import { Sample, sampledLine } from "./sample.js";

/** A name has none of these, so only the lines that do are looked at. Searching bytes costs nearly nothing. */
const MARKS = [..." \t,|=[<*+:/"];

/** Watches a list that is taken as whole lines. It warns once if they look like more than keys, and a list of names must stay one to its end. */
export class PlainWatch {
  isJudged = false;
  private hasWarned = false;
  private marks: string[] = [];
  private refuse: LineCheck = () => {};

  constructor(private readonly reading: Reading) {}

  async judge(sample: Sample, isWhole: boolean): Promise<void> {
    const { reading } = this;
    this.isJudged = true;
    if (reading.counting) return;
    const keys = reading.options.comments ? sample.lines.map(uncommented) : sample.lines;
    const names = keys
      .slice(0, JUDGED_LINES)
      .filter((key) => /^[^#]/.test(key) && !HEADING.test(key));
    if (!reading.needsRows && mostOf(names, hasName)) {
      const isRare = (mark: string): boolean => !mostOf(names, (key) => key.includes(mark));
      [this.marks, this.refuse] = [MARKS.filter(isRare), contraryTo("lines", sample)];
    }
    for (const [i, key] of keys.entries()) this.refuse(key, sample.numbers[i]);
    const suspicion = suspicionOf(keys, isWhole, reading);
    this.hasWarned = !!suspicion;
    if (suspicion) await advise(suspicion, sample, reading);
  }

  async look(run: LineRun): Promise<void> {
    const { bytes, starts } = run;
    const marked = new Set<number>();
    for (const mark of this.marks) {
      for (let i = 0, at = bytes.indexOf(mark); at >= 0; ) {
        while (starts[i + 1] <= at) i++;
        marked.add(i);
        at = bytes.indexOf(mark, starts[++i] ?? bytes.length);
      }
    }
    for (const i of Uint32Array.from(marked).sort()) {
      const [lines, numbers] = [[sampledLine(run, i)], [run.firstLine + i]];
      this.refuse(lines[0], numbers[0]);
      if (this.hasWarned) continue;
      // A name with more after it would never match.
      const key = this.reading.options.comments ? uncommented(lines[0]) : lines[0];
      const more = /[\s,]/.test(key) && hasName(key) ? framed(0) : undefined;
      const suspicion = claimed(lines) ?? asRanges(lines) ?? more;
      this.hasWarned = !!suspicion;
      if (suspicion)
        await advise(suspicion, Object.assign(new Sample(), { lines, numbers }), this.reading);
    }
  }
}
