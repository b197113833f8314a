import type { Chunks } from "../input/bytes.js";
import { checkText, type LineRun, lineRuns } from "../input/line-runs.js";
import type { InputOptions } from "../input/options.js";
import type { Rows } from "../input/rows.js";
import type { Spellings } from "../input/rows-builder.js";

/** A list's text. */
export interface Input {
  /** In UTF-8, whatever `encoding` it came in. */
  readonly chunks: Chunks;
  readonly encoding: string;
  /** The rest of it as lines, if something has begun to read it so. */
  readonly runs?: AsyncIterable<LineRun>;
}

export function runsOf({ chunks, encoding, runs }: Input): AsyncIterable<LineRun> {
  return runs ?? checkText(lineRuns(chunks, "text"), encoding);
}

/** How one list is being read. */
export interface Reading {
  readonly options: InputOptions;
  /** Whether only the number of keys matters. One a little too high does no harm. */
  readonly counting: boolean;
  /** Whether each line is a key too, as it was in filters built before its format was known. */
  readonly wholeLines: boolean;
  readonly spellings?: Spellings;
  /** Whether lines are printed, so that each needs its key even if the one before had the same. */
  readonly needsRows: boolean;
  /**
   * Whether the list is for `--allow` or `--except`. The flags then describe other lists, and a rule
   * that allows a name gives it as a key.
   */
  readonly isAside?: boolean;
  notify(message: string): void;
  /** The message goes on from the list's name. */
  warn(message: string): void;
  /** The lines by which its format was recognised, if that was not named. */
  readonly judgedBy?: readonly string[];
  /** Is told the first key that the format finds. */
  onFirstKey?(key: string): void;
}

/** Whether a list is in some format. None, while its lines could be either. */
export type Verdict = boolean | undefined;

/** One way in which people keep lists. */
export interface Format {
  /** Such as "a hosts file". */
  readonly title: string;
  /** Gives rows as soon as their text has arrived, in flat memory. */
  read(input: Input, reading: Reading): AsyncIterable<Rows>;
}

export interface Recognisable extends Format {
  /** Judges a list by its first lines, which are trimmed and not blank, and may be the whole of it. */
  recognise(lines: readonly string[], isWhole: boolean): Verdict;
  /** Whether a line could be in nothing but this format, wherever it stands. */
  claims?(line: string): boolean;
}

/** Whether more than half of the lines pass. None if there are no lines. */
export function mostOf(lines: readonly string[], passes: (line: string) => boolean): Verdict {
  return lines.length === 0 ? undefined : 2 * lines.filter(passes).length > lines.length;
}
