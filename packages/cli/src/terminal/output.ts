import type { Rows } from "@bloomkit/lists/internal";
import { clearProgress } from "./progress.js";
import { standardStream, writtenAtOnce } from "./streams.js";

const LF = 0x0a;

/** Settles once standard output has taken the data, so that memory stays flat behind a slow reader. */
export async function write(data: string | Uint8Array): Promise<void> {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  if (writtenAtOnce(bytes)) return;
  const stdout = standardStream("stdout");
  if (stdout.isTTY) clearProgress();
  return new Promise((resolve, reject) => {
    stdout.write(bytes, (error?: NodeJS.ErrnoException | null) => {
      // The reader has all it wants, as under `| head`.
      if (error?.code === "EPIPE") process.exit(0);
      if (error) reject(error);
      else resolve();
    });
  });
}

export function print(line: string): Promise<void> {
  clearProgress();
  return write(`${line}\n`);
}

/** Labelled lines for people, or `facts` as JSON. */
export function printFacts(
  facts: object,
  lines: [string, string][],
  json?: boolean,
): Promise<void> {
  const width = Math.max(...lines.map(([label]) => label.length)) + 2;
  const text = lines.map(([label, value]) => label.padEnd(width) + value).join("\n");
  return print(json ? JSON.stringify(facts, null, 2) : text);
}

/** Prints chosen rows, each ended by LF or a zero byte, under their table's header. */
export class RowPrinter {
  private header: string | undefined;
  private readonly ending: number;

  constructor({ zeroTerminated }: { zeroTerminated?: boolean }) {
    this.ending = zeroTerminated ? 0 : LF;
  }

  /** Prints the rows whose answer is `wanted`. It moves them together in their text, which is then spent. */
  async print(rows: Rows, answers: Uint8Array, wanted: number): Promise<void> {
    if (rows.header !== undefined && rows.header !== this.header) {
      this.header = rows.header;
      await write(`${rows.header}\n`);
    }
    const { text } = rows;
    const length = gather(rows, answers, wanted, this.ending);
    if (length > text.length) await write(Buffer.concat([text, Buffer.of(this.ending)]));
    else if (length > 0) await write(text.subarray(0, length));
  }
}

/** The next row that is wanted. Not `indexOf`, whose call costs too much where runs of rows are short. */
function nextRow(answers: Uint8Array, wanted: number, from: number): number {
  let i = from;
  while (i < answers.length && answers[i] !== wanted) i++;
  return i;
}

/** Gives their length with their endings. That is past the text's if all of it is wanted, and has no last ending. */
function gather(
  { text, starts, ends }: Rows,
  answers: Uint8Array,
  wanted: number,
  ending: number,
): number {
  const count = answers.length;
  let length = 0;
  for (let i = nextRow(answers, wanted, 0); i < count; i = nextRow(answers, wanted, i + 1)) {
    const start = starts[i];
    // Neighbouring rows go in one move.
    while (
      i + 1 < count &&
      answers[i + 1] === wanted &&
      starts[i + 1] === ends[i] + 1 &&
      text[ends[i]] === ending
    )
      i++;
    if (start > length) text.copyWithin(length, start, ends[i]);
    length += ends[i] - start;
    text[length++] = ending;
  }
  return length;
}
