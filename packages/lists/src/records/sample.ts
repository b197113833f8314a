import type { LineRun } from "../text/line-runs.js";

/** Lists are judged by at most this many lines, which is more than any header of comments has. */
const SAMPLE_LINES = 2000;
export const SAMPLE_BYTES = 2 ** 20;
const LONGEST_LINE = 4096;

/** Line `i` of a run as text, trimmed. A long one is cut short. */
export function sampledLine({ bytes, starts, ends }: LineRun, i: number): string {
  return bytes.toString("utf8", starts[i], Math.min(ends[i], starts[i] + LONGEST_LINE)).trim();
}

/** The first lines of a list, trimmed, without the blank ones. */
export class Sample {
  readonly lines: string[] = [];
  /** The number of each in the list. */
  readonly numbers: number[] = [];
  private bytes = 0;

  get isFull(): boolean {
    return this.lines.length === SAMPLE_LINES || this.bytes >= SAMPLE_BYTES;
  }

  take(run: LineRun): this {
    for (let i = 0; i < run.starts.length && !this.isFull; i++) {
      const line = sampledLine(run, i);
      if (line) {
        this.lines.push(line);
        this.numbers.push(run.firstLine + i);
      }
      this.bytes += run.ends[i] + 1 - run.starts[i];
    }
    return this;
  }
}
