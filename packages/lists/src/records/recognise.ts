import { quoted } from "@bloomkit/tools/wording";
import { peek, resumed } from "../bytes/chunks.js";
import type { Rows } from "../keys/rows.js";
import { type ListFormat, spelt } from "../options.js";
import type { LineRun } from "../text/line-runs.js";
import { Contrary, refuseObject } from "./contrary.js";
import { type Input, mayWait, type Reading, runsOf, type Unnamed } from "./format.js";
import { isArrayOfKeys, readArrays } from "./json.js";
import { plainRows } from "./lines.js";
import { FORMATS, LINE_FORMATS } from "./named.js";
import { PlainWatch } from "./plain.js";
import { SAMPLE_BYTES, Sample } from "./sample.js";

/** A warning about a slow stream waits for this many lines, or the end. The lines themselves do not. */
const ADVICE_LINES = 20;

/** A sample's format, or "lines" if it is none of them, or nothing while that is still open. */
export function judge({ lines, isFull }: Sample, isWhole = false): ListFormat | undefined {
  const verdicts = LINE_FORMATS.map(([, format]) => format.recognise(lines, isWhole));
  const found = LINE_FORMATS[verdicts.indexOf(true)]?.[0];
  return found ?? (isFull || verdicts.every((verdict) => verdict === false) ? "lines" : undefined);
}

/**
 * A wrong guess costs `check` nothing, as it asks for whole lines too. So odd first lines in a slow
 * stream do not settle its format, and any lines that arrive together may.
 */
function judgeForCheck(sample: Sample, latest: LineRun): ListFormat | undefined {
  const names = [judge(sample), judge(new Sample().take(latest))];
  return names.find((name) => name && name !== "lines") ?? (sample.isFull ? "lines" : undefined);
}

/** Reads a list in the format that it was found to have, and says so with its first key. */
async function* readAs<T>(
  name: ListFormat,
  reading: Reading,
  unnamed: Unnamed,
  read: (reading: Reading) => AsyncIterable<Rows, T>,
): AsyncGenerator<Rows, T> {
  const { title } = FORMATS[name];
  if (unnamed === "refuse") {
    throw new Error(
      `this looks like ${title}, and removing the wrong keys would lose others: give ${spelt({ format: name })} if the filter holds the keys that it lists, or { format: "lines" } if it holds its whole lines`,
    );
  }
  let isSaid = false;
  const say = (keys: string): void => {
    if (!isSaid) reading.onFormat(name, `read as ${title}, with ${keys}`);
    isSaid = true;
  };
  reading.onFormat(name);
  const onFirstKey = (key: string): void => say(`keys such as ${quoted(key)}`);
  const result = yield* read({ ...reading, wholeLines: unnamed === "check", onFirstKey });
  say("no keys");
  return result;
}

/** Reads a list that has neither `format` nor `column`. */
export async function* readUnnamed(
  input: Input,
  reading: Reading,
  unnamed: Unnamed,
): AsyncGenerator<Rows> {
  reading.onFormat("lines");
  if (unnamed === "lines") return yield* FORMATS.lines.read(input, reading);

  const waits = mayWait(unnamed);
  const isOpen = (head: Buffer): boolean =>
    head.length < SAMPLE_BYTES &&
    (waits ? isArrayOfKeys(head) !== false : isArrayOfKeys(head) === undefined);
  const [head, chunks] = await peek(
    waits ? await refuseObject(input.chunks) : input.chunks,
    isOpen,
  );
  if (isArrayOfKeys(head.subarray(0, SAMPLE_BYTES))) {
    const rest = yield* readAs("json", reading, unnamed, (as) =>
      readArrays({ ...input, chunks }, as, true),
    );
    if (!rest) return;
    reading.warn(
      'the list goes on after its JSON array, in lines that are taken whole: for more arrays, give { format: "json" }',
    );
    return yield* FORMATS.lines.read({ ...input, chunks: rest }, reading);
  }

  const source = runsOf({ ...input, chunks })[Symbol.asyncIterator]();
  const [sample, watch, held] = [new Sample(), new PlainWatch(reading), [] as LineRun[]];
  let name: ListFormat | undefined;
  while (!name && !sample.isFull) {
    const { done, value: run } = await source.next();
    if (done) break;
    sample.take(run);
    if (!waits) name = unnamed === "check" ? judgeForCheck(sample, run) : judge(sample);
    if (waits || name) held.push(run);
    // These lines read the same in every format that is still possible, or have no key in it.
    else yield plainRows(run, reading);
  }
  if (waits) name = judge(sample, !sample.isFull);
  const runs = resumed(held, source);
  if (name && name !== "lines") {
    const [{ read }, judgedBy] = [FORMATS[name], sample.lines];
    const contrary = reading.needsRows ? undefined : new Contrary(name, sample, reading.warn);
    return yield* readAs(name, reading, unnamed, (as) =>
      read({ ...input, runs }, { ...as, judgedBy, contrary }),
    );
  }
  if (waits) await watch.judge(sample, !sample.isFull);
  for await (const run of runs) {
    if (!watch.isJudged && !held.includes(run)) sample.take(run);
    if (!watch.isJudged && sample.lines.length >= ADVICE_LINES) await watch.judge(sample, false);
    await watch.look(run);
    yield plainRows(run, reading);
  }
  if (!watch.isJudged) await watch.judge(sample, true);
}
