import type { Chunks } from "../bytes/chunks.js";
import type { Rows } from "../keys/rows.js";
import type { Spellings } from "../keys/rows-builder.js";
import type { ListFormat, Settings } from "../options.js";
import { checkText, type LineRun, lineRuns } from "../text/line-runs.js";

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

/** Is shown the lines that may prove a list not to be what it was taken for. */
export interface Watch {
  /** Throws if a line belongs to something else, or warns if it could yet be a key. */
  refuse(line: string, number: number): void;
  readonly sections?: {
    /** Whether a line must be seen even if it passes for a key. */
    wants(text: Buffer, start: number, end: number): boolean;
    see(line: string, number: number, hasKey: boolean): void;
  };
}

/** How one list is being read. */
export interface Reading {
  readonly options: Settings;
  /** Whether only the number of keys matters. One a little too high does no harm. */
  readonly counting?: boolean;
  /** Whether each line is a key too, as it was in filters built before its format was known. */
  readonly wholeLines?: boolean;
  readonly spellings?: Spellings;
  /** Whether lines are printed, so that each needs its key even if the one before had the same. */
  readonly needsRows?: boolean;
  /**
   * Whether the list is an allowlist. The options then describe other lists, and a rule
   * that allows a name gives it as a key.
   */
  readonly isAside?: boolean;
  /** Is told of lines, rows or values that gave no key, with how many there were. */
  notify(message: string, skipped?: number): void;
  /** The same, where keys may be wrong or missing. */
  warn(message: string, skipped?: number): void;
  /** Is told the format. If that was recognised, `found` says so, with its first key. */
  onFormat(name: ListFormat | "table", found?: string): void;
  /** The lines by which its format was recognised, if that was not named. */
  readonly judgedBy?: readonly string[];
  readonly contrary?: Watch;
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

/**
 * What a reader does with a list whose format is not named.
 *
 * - `"build"` recognises it, and may read ahead to be sure, as nothing waits for the keys.
 * - `"stream"` recognises it too, but passes on every line as soon as it has come.
 * - `"check"` does that, and takes each whole line as a key too.
 * - `"refuse"` asks for `format` where it would have recognised one.
 * - `"lines"` takes whole lines.
 */
export type Unnamed = "build" | "stream" | "check" | "refuse" | "lines";

export const mayWait = (unnamed: Unnamed): boolean => unnamed === "build" || unnamed === "refuse";
