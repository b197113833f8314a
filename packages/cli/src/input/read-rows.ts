import { fstatSync, statSync } from "node:fs";
import {
  type Chunks,
  lengthOf,
  type Rows,
  rowsOf,
  type Spellings,
  type Unnamed,
} from "@bloomkit/lists/internal";
import { plural } from "@bloomkit/tools/wording";
import { keepWithinBound } from "../system/memory.js";
import { ContextError, explain, report, warn as warnOf } from "../terminal/messages.js";
import { clearProgress, showProgress } from "../terminal/progress.js";
import { giveBack, openSource, STDIN } from "./bytes.js";
import { type InputOptions, listOptions, withFlags } from "./options.js";

export const inputsOf = (lists: string[]): string[] => (lists.length > 0 ? lists : [STDIN]);

export const nameOf = (path: string): string => (path === STDIN ? "standard input" : path);

/** How many bytes the lists have, unless one is a pipe. */
export function sizeOfLists(lists: string[]): number | undefined {
  const found = inputsOf(lists).map((list) =>
    list === STDIN ? fstatSync(0) : statSync(list, { throwIfNoEntry: false }),
  );
  return found.some((list) => list && !list.isFile())
    ? undefined
    : found.reduce((bytes, list) => bytes + (list?.size ?? 0), 0);
}

/** How many bytes of lists the command has read, before any unpacking. */
export let bytesRead = 0;

async function* counted(source: Chunks): Chunks {
  for await (const chunk of source) {
    bytesRead += chunk.length;
    yield chunk;
  }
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

function rowsOfInput(path: string, flags: InputOptions, purpose: Purpose): AsyncIterable<Rows> {
  const { unnamed, counting, isAside } = purpose;
  const saying = (say: typeof report) => (message: string) =>
    counting || say(`${nameOf(path)}: ${withFlags(message)}`);
  const [notify, warn, options] = [saying(report), saying(warnOf), listOptions(flags)];
  const onFormat = (_: string, found?: string): unknown =>
    found && notify(isAside ? found : `${found}; --format lines takes whole lines`);
  const isUnread = unnamed === "lines" && !(options.raw || options.format || options.column);
  if (isUnread && /\.[ct]sv(\.gz)?$/i.test(path))
    warn("each whole line of this table is taken as a key: if that is not meant, give --column");
  const source = counted(openSource(path));
  return rowsOf(source, { ...purpose, options, notify, warn, onFormat }, unnamed);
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
        if (purpose.keepsNoRows) giveBack(rows);
        keepWithinBound();
        count += lengthOf(rows.keys);
        showProgress(() => `${doing} ${nameOf(path)}: ${plural(count, "key")}`);
      }
    } catch (error) {
      throw new ContextError(nameOf(path), withFlags(explain(error)));
    }
  }
  clearProgress();
}
