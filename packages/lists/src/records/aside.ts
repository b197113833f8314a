import { once } from "../bytes/chunks.js";
import type { Settings } from "../options.js";
import { lineRuns } from "../text/line-runs.js";
import { isArrayOfKeys } from "./json.js";
import { hasFormat } from "./named.js";
import { judge } from "./recognise.js";
import { SAMPLE_BYTES, Sample } from "./sample.js";
import { keyWith } from "./trial.js";

// The options describe the lists that are built. An allowlist comes from somewhere
// else, so it takes them only if it has the same shape.

/** The options with which to read such a list, which starts with `head`. */
export async function optionsAside(head: Buffer, options: Settings): Promise<Settings> {
  if (!hasFormat(options)) return options;
  const sample = new Sample();
  for await (const run of lineRuns(once(head), "text")) sample.take(run);
  const own = isArrayOfKeys(head) ? "json" : (judge(sample, head.length < SAMPLE_BYTES) ?? "lines");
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
  return (await keyWith(flags, head, true)) ? flags : alone;
}
