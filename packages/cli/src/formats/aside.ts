import { lineRuns } from "../input/line-runs.js";
import type { InputOptions } from "../input/options.js";
import { lengthOf } from "../input/rows.js";
import type { Reading } from "./format.js";
import { isArrayOfKeys } from "./json.js";
import { hasFormat, readFlagged } from "./named.js";
import { judge } from "./recognise.js";
import { SAMPLE_BYTES, Sample } from "./sample.js";

// The flags describe the lists that are built. A list for `--allow` or `--except` comes from somewhere
// else, so it takes them only if it has the same shape.

export const ASIDE_BYTES = SAMPLE_BYTES;

async function* once(bytes: Buffer): AsyncGenerator<Buffer> {
  yield bytes;
}

async function givesKeys(head: Buffer, reading: Reading): Promise<boolean> {
  const quiet = { ...reading, notify: () => {}, warn: () => {} };
  try {
    for await (const { keys } of readFlagged({ chunks: once(head), encoding: "UTF-8" }, quiet))
      if (lengthOf(keys) > 0) return true;
  } catch {
    // The list is then read on its own, which reports any fault that is not the flags'.
  }
  return false;
}

/** The options with which to read such a list, which starts with `head`. */
export async function optionsAside(head: Buffer, reading: Reading): Promise<InputOptions> {
  const { options } = reading;
  if (!hasFormat(options)) return options;
  const sample = new Sample();
  for await (const run of lineRuns(once(head), "text")) sample.take(run);
  const own = isArrayOfKeys(head) ? "json" : (judge(sample, head.length < ASIDE_BYTES) ?? "lines");
  const alone = { encoding: options.encoding, comments: options.comments };
  const { format, column, header, delimiter } = options;
  if (own === format && column === undefined) return options;
  // A table of names can pass for a list of them, but for its header.
  const isNumbered = /^\d+$/.test(column ?? "");
  if (own !== "lines" && (column === undefined || isNumbered)) return alone;
  const hasCells = sample.lines.some((line) =>
    [delimiter ?? ",", ..."\t;|"].some((mark) => line.includes(mark)),
  );
  // Whether it has a header too is guessed, and a single column is taken whole, so that no key is lost.
  const mayHaveHeader = hasCells && header !== false;
  const flags = isNumbered ? { ...options, header: mayHaveHeader ? undefined : false } : options;
  return (await givesKeys(head, { ...reading, options: flags })) ? flags : alone;
}
