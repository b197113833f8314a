import { plural } from "@bloomkit/tools/wording";
import { keepWithinBound } from "../filters/memory.js";
import { ASIDE_BYTES, optionsAside } from "../formats/aside.js";
import { documentWarning } from "../formats/documents.js";
import { readExact } from "../formats/exact.js";
import type { Input, Reading } from "../formats/format.js";
import { hasFormat, readFlagged } from "../formats/named.js";
import { readUnnamed, type Unnamed } from "../formats/recognise.js";
import { ContextError, report, warn } from "../terminal/messages.js";
import { clearProgress, showProgress } from "../terminal/progress.js";
import { giveBack, peek, readBytes, STDIN } from "./bytes.js";
import { toUtf8 } from "./encoding.js";
import { type InputOptions, isExact } from "./options.js";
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
  /** Whether the lists are for `--allow` or `--except`. */
  isAside?: boolean;
  /** Whether the caller is done with each run of rows before it asks for the next. */
  keepsNoRows?: boolean;
}

async function* rowsOfInput(
  path: string,
  options: InputOptions,
  { unnamed, counting = false, spellings, isAside }: Purpose,
): AsyncGenerator<Rows> {
  const bytes = await readBytes(path, options.zeroTerminated);
  const reading: Reading = {
    options,
    counting,
    wholeLines: false,
    spellings,
    isAside,
    needsRows: unnamed === "check" || unnamed === "lines",
    notify: (message) => counting || report(`${nameOf(path)}: ${message}`),
    warn: (message) => counting || warn(`${nameOf(path)} ${message}`),
  };
  if (isExact(options)) return yield* readExact(bytes, reading, unnamed !== "lines");
  const [text, encoding] = await toUtf8(bytes, options.encoding);
  const [head, chunks] = await peek(text, ({ length }) => length < (isAside ? ASIDE_BYTES : 1));
  const input: Input = { chunks, encoding };
  const flags = isAside ? await optionsAside(head, reading) : options;
  const takesLines = flags.column === undefined && (flags.format ?? unnamed) === "lines";
  const document = takesLines ? undefined : documentWarning(head);
  if (document) reading.warn(document);
  // All that could be said of its lines follows from that.
  const own = { ...reading, options: flags, warn: document ? () => {} : reading.warn };
  yield* hasFormat(flags)
    ? readFlagged(input, own)
    : readUnnamed(input, own, unnamed, /\.[ct]sv(\.gz)?$/i.test(path));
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
        if (purpose.keepsNoRows && rows.areLines) giveBack(rows.text);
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
