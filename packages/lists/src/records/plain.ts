import type { LineRun } from "../text/line-runs.js";
import { advise, asRanges, claimed, framed, suspicionOf } from "./adviser.js";
import { Contrary } from "./contrary.js";
import { mostOf, type Reading } from "./format.js";
import { uncommented } from "./lines.js";
import { Sample, sampledLine } from "./sample.js";
import { hasName } from "./sections.js";

/** A name has none of these, so only the lines that do are looked at. Searching bytes costs nearly nothing. */
const MARKS = [..." \t,|=[<*+:/", "---"];

/** Watches a list that is taken as whole lines. It warns once if they look like more than keys, and a list of names must stay one to its end. */
export class PlainWatch {
  isJudged = false;
  private hasWarned = false;
  private marks: string[] = [];
  private contrary: Contrary | undefined;
  private lastSeen = 0;

  constructor(private readonly reading: Reading) {}

  async judge(sample: Sample, isWhole: boolean): Promise<void> {
    const { reading } = this;
    this.isJudged = true;
    if (reading.counting) return;
    const keys = reading.options.comments ? sample.lines.map(uncommented) : sample.lines;
    if (!reading.needsRows) {
      const contrary = new Contrary("lines", sample, reading.warn);
      const isRare = (mark: string): boolean => !mostOf(contrary.keys, (key) => key.includes(mark));
      this.marks = (contrary.isOfNames ? MARKS : ["<"]).filter(isRare);
      this.contrary = contrary;
      for (const [i, line] of sample.lines.entries()) this.see(line, sample.numbers[i]);
    }
    const suspicion = suspicionOf(keys, isWhole, reading);
    this.hasWarned = !!suspicion;
    if (suspicion) await advise(suspicion, sample, reading);
  }

  async look(run: LineRun): Promise<void> {
    const { bytes, starts, ends } = run;
    const isMarked = new Uint8Array(starts.length);
    for (const mark of this.marks) {
      for (let i = 0, at = bytes.indexOf(mark); at >= 0; ) {
        while (starts[i + 1] <= at) i++;
        isMarked[i] = 1;
        at = bytes.indexOf(mark, starts[++i] ?? bytes.length);
      }
    }
    const sections = this.contrary?.sections;
    // Marks find a label only where colons are rare.
    const mayWant = sections && (sections.wantsAny || !this.marks.includes(":"));
    if (!mayWant && !isMarked.includes(1)) return;
    for (let i = 0; i < starts.length; i++) {
      if (!isMarked[i] && !sections?.wants(bytes, starts[i], ends[i])) continue;
      const [lines, numbers] = [[sampledLine(run, i)], [run.firstLine + i]];
      this.see(lines[0], numbers[0]);
      if (this.hasWarned || !this.contrary?.isOfNames) continue;
      // A name with more after it would never match.
      const key = this.reading.options.comments ? uncommented(lines[0]) : lines[0];
      const more = /[\s,]/.test(key) && hasName(key) ? framed(0) : undefined;
      const suspicion = claimed(lines) ?? asRanges(lines) ?? more;
      this.hasWarned = !!suspicion;
      if (suspicion)
        await advise(suspicion, Object.assign(new Sample(), { lines, numbers }), this.reading);
    }
  }

  private see(line: string, number: number): void {
    // The lines of the sample come again in their runs.
    if (!line || number <= this.lastSeen) return;
    this.lastSeen = number;
    this.contrary?.sections?.see(line, number, true);
    this.contrary?.refuse(line, number);
  }
}
