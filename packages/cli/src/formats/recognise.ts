import { quoted } from "@bloomkit/tools/wording";
import { peek, resumed } from "../input/bytes.js";
import type { LineRun } from "../input/line-runs.js";
import type { FormatName } from "../input/options.js";
import type { Rows } from "../input/rows.js";
import { Adviser, advice } from "./adviser.js";
import { type Input, type Reading, runsOf } from "./format.js";
import { isArrayOfKeys, readArrays } from "./json.js";
import { plainRows } from "./lines.js";
import { BY_LINES, FORMATS } from "./named.js";
import { SAMPLE_BYTES, Sample } from "./sample.js";
import { TABLE } from "./structure.js";

/**
 * What a command does with a list whose format is not named.
 *
 * - `"build"` recognises it, and may read ahead to be sure, as nothing waits for the keys.
 * - `"stream"` recognises it too, but passes on every line as soon as it has come.
 * - `"check"` does that, and takes each whole line as a key too.
 * - `"refuse"` asks for `--format` where it would have recognised one.
 * - `"lines"` takes whole lines.
 */
export type Unnamed = "build" | "stream" | "check" | "refuse" | "lines";

/** A command that can wait does, until it has seen this many. */
const SURE_LINES = 200;

const mayWait = (unnamed: Unnamed): boolean => unnamed === "build" || unnamed === "refuse";

/** A sample's format, or "lines" if it is none of them, or nothing while that is still open. */
export function judge({ lines, isFull }: Sample, isWhole = false): FormatName | undefined {
  const verdicts = BY_LINES.map((name) => FORMATS[name].recognise(lines, isWhole));
  const found = BY_LINES.find((_, i) => verdicts[i]);
  return found ?? (isFull || verdicts.every((verdict) => verdict === false) ? "lines" : undefined);
}

/**
 * A wrong guess costs `check` nothing, as it asks for whole lines too. So odd first lines in a slow
 * stream do not settle its format, and any lines that arrive together may.
 */
function judgeForCheck(sample: Sample, latest: LineRun): FormatName | undefined {
  const names = [judge(sample), judge(new Sample().take(latest))];
  return names.find((name) => name && name !== "lines") ?? (sample.isFull ? "lines" : undefined);
}

/** Reads a list in the format that it was found to have, and says so with its first key. */
async function* readAs<T>(
  name: FormatName,
  reading: Reading,
  unnamed: Unnamed,
  read: (reading: Reading) => AsyncIterable<Rows, T>,
): AsyncGenerator<Rows, T> {
  const { title } = FORMATS[name];
  if (unnamed === "refuse") {
    throw new Error(
      `this looks like ${title}, and removing the wrong keys would lose others: give --format ${name} if the filter holds the keys that it lists, or --format lines if it holds its whole lines`,
    );
  }
  let isSaid = false;
  const say = (keys: string): void => {
    const otherwise = reading.isAside ? "" : "; --format lines takes whole lines";
    if (!isSaid) reading.notify(`read as ${title}, with ${keys}${otherwise}`);
    isSaid = true;
  };
  const onFirstKey = (key: string): void => say(`keys such as ${quoted(key)}`);
  const result = yield* read({ ...reading, wholeLines: unnamed === "check", onFirstKey });
  say("no keys");
  return result;
}

/** Reads a list that has neither `--format` nor `--column`. */
export async function* readUnnamed(
  input: Input,
  reading: Reading,
  unnamed: Unnamed,
  isNamedLikeTable: boolean,
): AsyncGenerator<Rows> {
  if (unnamed === "lines") {
    if (isNamedLikeTable) reading.warn(advice(TABLE, reading));
    return yield* FORMATS.lines.read(input, reading);
  }

  const isOpen = (head: Buffer): boolean =>
    head.length < SAMPLE_BYTES &&
    (mayWait(unnamed) ? isArrayOfKeys(head) !== false : isArrayOfKeys(head) === undefined);
  const [head, chunks] = await peek(input.chunks, isOpen);
  if (isArrayOfKeys(head)) {
    const rest = yield* readAs("json", reading, unnamed, (as) =>
      readArrays({ ...input, chunks }, as, true),
    );
    if (!rest) return;
    reading.warn(
      "goes on after its JSON array, in lines that are taken whole: for more arrays, give --format json",
    );
    return yield* FORMATS.lines.read({ ...input, chunks: rest }, reading);
  }

  const source = runsOf({ ...input, chunks })[Symbol.asyncIterator]();
  const sample = new Sample();
  const adviser = new Adviser(reading, isNamedLikeTable);
  const held: LineRun[] = [];
  let name: FormatName | undefined;
  for (;;) {
    const { done, value: run } = await source.next();
    if (done) {
      if (mayWait(unnamed)) name = judge(sample, true);
      break;
    }
    sample.take(run);
    held.push(run);
    name = unnamed === "check" ? judgeForCheck(sample, run) : judge(sample);
    // A dictionary is known by its count of words, which a short list is held to.
    const isSure = sample.isFull || (sample.lines.length >= SURE_LINES && name !== "hunspell");
    if (name && (isSure || !mayWait(unnamed))) break;
    if (mayWait(unnamed)) continue;
    // These lines read the same in every format that is still possible, or have no key in it.
    held.pop();
    adviser.watch(run);
    yield plainRows(run, reading);
  }
  const runs = resumed(held, source);
  if (name && name !== "lines") {
    const format = FORMATS[name];
    return yield* readAs(name, reading, unnamed, (as) =>
      format.read({ ...input, runs }, { ...as, judgedBy: sample.lines }),
    );
  }
  for await (const run of runs) {
    adviser.watch(run);
    yield plainRows(run, reading);
  }
  adviser.finish();
}
