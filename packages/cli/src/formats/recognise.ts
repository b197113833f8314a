import { peek, resumed } from "../input/bytes.js";
import type { LineRun } from "../input/line-runs.js";
import type { FormatName } from "../input/options.js";
import type { Rows } from "../input/rows.js";
import { adviceFor, TABLE_ADVICE } from "./advice.js";
import { type Input, type Reading, runsOf } from "./format.js";
import { isArrayOfKeys, readArrays } from "./json.js";
import { plainRows } from "./lines.js";
import { FORMATS } from "./named.js";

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

const BY_LINES = ["hosts", "adblock", "dnsmasq", "hunspell"] as const;

/** Lists are judged by at most this many lines, which is more than any header of comments has. */
const SAMPLE_LINES = 2000;
const SAMPLE_BYTES = 2 ** 20;
/** A command that can wait does, until it has seen this many. */
const SURE_LINES = 200;
/** A warning waits for this many lines, or the end. The lines themselves do not. */
const ADVICE_LINES = 20;

const mayWait = (unnamed: Unnamed): boolean => unnamed === "build" || unnamed === "refuse";

/** The first lines of a list, trimmed, without the blank ones. */
class Sample {
  readonly lines: string[] = [];
  private bytes = 0;

  get isFull(): boolean {
    return this.lines.length === SAMPLE_LINES || this.bytes >= SAMPLE_BYTES;
  }

  take({ bytes, starts, ends }: LineRun): void {
    for (let i = 0; i < starts.length && !this.isFull; i++) {
      const line = bytes.toString("utf8", starts[i], Math.min(ends[i], starts[i] + 4096)).trim();
      if (line) this.lines.push(line);
      this.bytes += ends[i] + 1 - starts[i];
    }
  }

  /** Its format, or "lines" if it is none of them, or nothing while that is still open. */
  judge(): FormatName | undefined {
    const verdicts = BY_LINES.map((name) => FORMATS[name].recognise(this.lines));
    const found = BY_LINES.find((_, i) => verdicts[i]);
    return (
      found ?? (this.isFull || verdicts.every((verdict) => verdict === false) ? "lines" : undefined)
    );
  }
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
    if (!isSaid) reading.notify(`read as ${title}, with ${keys}; --format lines takes whole lines`);
    isSaid = true;
  };
  const onFirstKey = (key: string): void => say(`keys such as "${key.slice(0, 60)}"`);
  const result = yield* read({ ...reading, wholeLines: unnamed === "check", onFirstKey });
  say("no keys");
  return result;
}

/** Reads whole lines, with one warning if they look as if they had more in them than keys. */
async function* readPlain(
  runs: AsyncIterable<LineRun>,
  reading: Reading,
  advise: (lines: string[]) => string | undefined,
  sample = new Sample(),
): AsyncGenerator<Rows> {
  let isSettled = false;
  const settle = (): void => {
    const advice = isSettled ? undefined : advise(sample.lines);
    if (advice) reading.warn(advice);
    isSettled = true;
  };
  for await (const run of runs) {
    if (!isSettled) sample.take(run);
    if (sample.isFull || sample.lines.length >= ADVICE_LINES) settle();
    yield plainRows(run, reading);
  }
  settle();
}

/** Reads a list that has neither `--format` nor `--column`. */
export async function* readUnnamed(
  input: Input,
  reading: Reading,
  unnamed: Unnamed,
  isNamedLikeTable: boolean,
): AsyncGenerator<Rows> {
  const byName = isNamedLikeTable ? TABLE_ADVICE : undefined;
  if (unnamed === "lines") return yield* readPlain(runsOf(input), reading, () => byName);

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
  const [sample, passed] = [new Sample(), new Sample()];
  const held: LineRun[] = [];
  let name: FormatName | undefined;
  for (let step = await source.next(); !step.done; step = await source.next()) {
    sample.take(step.value);
    held.push(step.value);
    name = sample.judge();
    if (name && (!mayWait(unnamed) || sample.isFull || sample.lines.length >= SURE_LINES)) break;
    if (mayWait(unnamed)) continue;
    // These lines read the same in every format that is still possible, or have no key in it.
    passed.take(step.value);
    yield plainRows(held.pop() as LineRun, reading);
  }
  const runs = resumed(held, source);
  if (name && name !== "lines") {
    const format = FORMATS[name];
    return yield* readAs(name, reading, unnamed, (as) => format.read({ ...input, runs }, as));
  }
  const advise = (lines: string[]): string | undefined =>
    adviceFor(lines, reading.options.comments) ?? byName;
  yield* readPlain(runs, reading, advise, passed);
}
