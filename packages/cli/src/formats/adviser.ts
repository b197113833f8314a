import type { LineRun } from "../input/line-runs.js";
import { adviceFor, adviceForRules } from "./advice.js";
import type { Reading } from "./format.js";
import { Sample, sampledLine } from "./sample.js";

/** A warning waits for this many lines, or the end. The lines themselves do not. */
const ADVICE_LINES = 20;
/** Lists are joined end to end, so one line in this many is looked at all the way through. */
const STRIDE = 128;

/** Watches a list that is taken as whole lines, and warns once if they have more in them than keys. */
export class Adviser {
  private readonly sample = new Sample();
  private hasJudgedStart = false;
  private hasWarned = false;

  /** `byName` is the advice that the file's name calls for, should its content call for none. */
  constructor(
    private readonly reading: Reading,
    private readonly byName: string | undefined,
  ) {}

  watch(run: LineRun): void {
    if (this.hasWarned || this.reading.counting) return;
    if (!this.hasJudgedStart) {
      this.sample.take(run);
      if (!this.sample.isFull && this.sample.lines.length < ADVICE_LINES) return;
      this.judgeStart(false);
    }
    const lines: string[] = [];
    for (let i = run.starts.length - 1; i >= 0; i -= STRIDE) lines.push(sampledLine(run, i));
    this.warn(adviceForRules(lines));
  }

  finish(): void {
    if (!this.hasJudgedStart) this.judgeStart(true);
  }

  private judgeStart(isWhole: boolean): void {
    this.hasJudgedStart = true;
    this.warn(adviceFor(this.sample.lines, isWhole, this.reading.options.comments) ?? this.byName);
  }

  private warn(advice: string | undefined): void {
    if (advice && !this.hasWarned) this.reading.warn(advice);
    this.hasWarned ||= advice !== undefined;
  }
}
