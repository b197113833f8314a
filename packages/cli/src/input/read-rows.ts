import { plural } from "@bloomkit/tools/wording";
import { keepWithinBound } from "../filters/memory.js";
import type { Input, Reading } from "../formats/format.js";
import { readNamed, readWithColumn } from "../formats/named.js";
import { readUnnamed, type Unnamed } from "../formats/recognise.js";
import { ContextError, report, warn } from "../terminal/messages.js";
import { clearProgress, showProgress } from "../terminal/progress.js";
import { readBytes, STDIN } from "./bytes.js";
import { toUtf8 } from "./encoding.js";
import { lineRuns } from "./line-runs.js";
import type { InputOptions } from "./options.js";
import { lengthOf, type Rows } from "./rows.js";
import type { Spellings } from "./rows-builder.js";

export function inputsOf(lists: string[]): string[] {
  return lists.length > 0 ? lists : [STDIN];
}

export function nameOf(path: string): string {
  return path === STDIN ? "standard input" : path;
}

/** What a command wants its lists for. */
export interface Purpose {
  /** What to do about a list whose format is not named. */
  unnamed: Unnamed;
  /** Whether this pass only counts keys, and leaves all that is to be said to the next. */
  counting?: boolean;
  spellings?: Spellings;
  /** A sentence for the end of each warning that advises `--column`. */
  hint?: string;
}

async function* rowsOfInput(
  path: string,
  options: InputOptions,
  { unnamed, counting = false, spellings, hint }: Purpose,
): AsyncGenerator<Rows> {
  const bytes = await readBytes(path);
  const reading: Reading = {
    options,
    counting,
    wholeLines: false,
    spellings,
    notify: (message) => counting || report(`${nameOf(path)}: ${message}`),
    warn: (message) =>
      counting ||
      warn(`${nameOf(path)} ${message}${hint && message.includes("--column") ? `. ${hint}` : ""}`),
  };
  if (options.raw) {
    for await (const keys of lineRuns(bytes, true)) {
      yield { keys, text: keys.bytes, starts: keys.starts, ends: keys.ends };
    }
    return;
  }
  const [chunks, encoding] = await toUtf8(bytes, options.encoding);
  const input: Input = { chunks, encoding };
  if (options.format) yield* readNamed(options.format, input, reading);
  else if (options.column !== undefined) yield* readWithColumn(input, reading);
  else yield* readUnnamed(input, reading, unnamed, /\.[ct]sv(\.gz)?$/i.test(path));
}

/** The rows of every list in turn. */
export async function* readRows(
  lists: string[],
  options: InputOptions,
  purpose: Purpose,
): AsyncGenerator<Rows> {
  const doing = purpose.counting ? "counting" : "reading";
  for (const path of inputsOf(lists)) {
    let count = 0;
    try {
      for await (const rows of rowsOfInput(path, options, purpose)) {
        yield rows;
        keepWithinBound();
        count += lengthOf(rows.keys);
        showProgress(() => `${doing} ${nameOf(path)}: ${plural(count, "key")}`);
      }
    } catch (error) {
      throw new ContextError(nameOf(path), error);
    }
  }
  clearProgress();
}
