import { isUtf8 } from "node:buffer";
import { lines, type PackedKeys } from "@bloomkit/core";
import type { Chunks } from "../bytes/chunks.js";

const LF = 0x0a;
const CR = 0x0d;

export const MAX_LINE_BYTES = 16 * 2 ** 20;

export function tooLong(line: number, what = "it"): Error {
  return new Error(`line ${line}: ${what} is longer than the limit of 16 MiB`);
}

/** Whole lines of an input. */
export interface LineRun extends PackedKeys {
  bytes: Buffer;
  /** The number of its first line in the input. */
  firstLine: number;
}

/** Lines end at LF, CRLF or CR. A lone CR is rewritten as LF. */
function splitText(bytes: Buffer): PackedKeys {
  for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) {
    if (bytes[at + 1] !== LF) bytes[at] = LF;
  }
  return lines(bytes);
}

/** Lines end at LF or CRLF, and keep the byte-order mark that `lines` leaves out. */
function splitAtCrlf(bytes: Buffer): PackedKeys {
  const split = lines(bytes.at(-1) === LF ? bytes : Buffer.concat([bytes, Buffer.of(LF)]));
  split.starts[0] = 0;
  return split;
}

function splitAtLf(bytes: Buffer): PackedKeys {
  const split = splitAtCrlf(bytes);
  for (let i = 0; i < split.ends.length; i++) if (bytes[split.ends[i]] === CR) split.ends[i]++;
  return split;
}

function splitAtZero(bytes: Buffer): PackedKeys {
  const [starts, ends]: number[][] = [[], []];
  for (let start = 0; start < bytes.length; start = ends[ends.length - 1] + 1) {
    const end = bytes.indexOf(0, start);
    starts.push(start);
    ends.push(end < 0 ? bytes.length : end);
  }
  return { bytes, starts: new Uint32Array(starts), ends: new Uint32Array(ends) };
}

/** The ways in which lines can end: the bytes that may end one, and how to split whole ones. */
const ENDINGS = {
  text: { endings: [LF, CR], split: splitText },
  lf: { endings: [LF], split: splitAtLf },
  crlf: { endings: [LF], split: splitAtCrlf },
  zero: { endings: [0], split: splitAtZero },
};

/** Cuts a source into runs of whole lines, each as soon as its last line has ended. */
export async function* lineRuns(
  source: Chunks,
  kind: keyof typeof ENDINGS,
): AsyncGenerator<LineRun> {
  const { endings, split } = ENDINGS[kind];
  let firstLine = 1;
  let unfinished: Buffer[] = [];
  let unfinishedBytes = 0;
  let endedInCr = false;
  const run = (bytes: Buffer): LineRun => {
    const { starts, ends } = split(bytes);
    firstLine += starts.length;
    return { bytes, starts, ends, firstLine: firstLine - starts.length };
  };

  for await (const whole of source) {
    if (whole.length === 0) continue;
    const chunk: Buffer = endedInCr && whole[0] === LF ? whole.subarray(1) : whole;
    endedInCr = kind === "text" && chunk.at(-1) === CR;
    // Each search is confined by the one before, as a list with no CR would be searched in vain.
    let [cut, firstEnd] = [0, chunk.length];
    for (const ending of endings) {
      cut += chunk.subarray(cut).lastIndexOf(ending) + 1;
      const at = chunk.subarray(0, firstEnd).indexOf(ending);
      if (at >= 0) firstEnd = at;
    }
    // Chunks are far shorter than the limit, so only a line that spans them can pass it.
    if (unfinishedBytes + firstEnd > MAX_LINE_BYTES) throw tooLong(firstLine);
    if (cut > 0) {
      const ended = chunk.subarray(0, cut);
      yield run(unfinishedBytes ? Buffer.concat([...unfinished, ended]) : ended);
      unfinished = [];
      unfinishedBytes = 0;
    }
    unfinished.push(chunk.subarray(cut));
    unfinishedBytes += chunk.length - cut;
  }
  if (unfinishedBytes) yield run(Buffer.concat(unfinished));
}

export function isText(bytes: Buffer): boolean {
  return isUtf8(bytes) && !bytes.includes(0);
}

export function notText(bytes: Buffer, line: number, encoding: string): Error {
  const fault = bytes.includes(0) ? "has a zero byte, so is" : "is";
  const zero = bytes.includes(0) ? 'give { raw: "zero" } if zero bytes end its keys, or ' : "";
  return new Error(
    `line ${line} ${fault} not valid ${encoding} text: ${zero}name the file's encoding with { encoding } (such as windows-1252, gbk or utf-16le), or take its bytes with { raw: true }`,
  );
}

/** Passes on lines up to the first that is not text, and then names that one. */
export async function* checkText(
  runs: AsyncIterable<LineRun>,
  encoding: string,
): AsyncGenerator<LineRun> {
  for await (const run of runs) {
    if (isText(run.bytes)) {
      yield run;
      continue;
    }
    const { bytes, starts, ends, firstLine } = run;
    const bad = starts.findIndex((start, i) => !isText(bytes.subarray(start, ends[i])));
    const before = { starts: starts.subarray(0, bad), ends: ends.subarray(0, bad) };
    yield { bytes: bytes.subarray(0, starts[bad]), ...before, firstLine };
    throw notText(bytes.subarray(starts[bad], ends[bad]), firstLine + bad, encoding);
  }
}
