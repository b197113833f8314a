import type { FilterFullError } from "@bloomkit/core";
import { type KeyList, lengthOf, type Rows } from "@bloomkit/lists/internal";
import { plural } from "@bloomkit/tools/wording";
import { answersByRow } from "../input/rows.js";
import { ContextError, explain } from "../terminal/messages.js";
import type { RowPrinter } from "../terminal/output.js";

export interface Marker {
  addEach(keys: KeyList): Uint8Array | Promise<Uint8Array>;
}

type PartlyAnswered = Pick<FilterFullError, "answers" | "refused" | "inDoubt">;

/** The answer of a row that is neither new nor a repeat, as it got none. */
const UNANSWERED = 2;

/** 1 for each row that has a key at one of these places, or at any from `from` on. */
function rowsWith(rows: Rows, places: number[], from: number = Infinity): Uint8Array {
  const marks = new Uint8Array(lengthOf(rows.keys)).fill(1, from);
  for (const place of places) marks[place] = 1;
  return answersByRow(rows, marks);
}

/** The answers by row of a batch that failed, and its error, with what a rerun would miss. */
function salvage(rows: Rows, error: unknown): [Uint8Array, unknown] {
  const { answers = new Uint8Array(), refused = [], inDoubt = [] } = error as PartlyAnswered;
  const padded = new Uint8Array(lengthOf(rows.keys));
  padded.set(answers);
  const unanswered = rowsWith(rows, [...refused, ...inDoubt], answers.length);
  const byRow = answersByRow(rows, padded).map((isNew, i) => isNew || UNANSWERED * unanswered[i]);
  const doubtful = rowsWith(rows, inDoubt).filter((mark, i) => mark && byRow[i] !== 1).length;
  if (doubtful === 0) return [byRow, error];
  const doubt = `${plural(doubtful, "line")} in doubt: not printed, but perhaps marked as seen`;
  return [byRow, new Error(`${explain(error)} (${doubt})`)];
}

/**
 * Marks rows as seen, and prints those whose answer is `wanted`. A mark in a shared state cannot be taken
 * back, so a batch that fails part-way still prints every row that it marked.
 */
export async function markAndPrint(
  rows: Rows,
  marker: Marker,
  printer: RowPrinter,
  wanted: number,
  isShared: boolean,
): Promise<void> {
  let [answers, failure]: [Uint8Array | undefined, unknown] = [undefined, undefined];
  try {
    answers = answersByRow(rows, await marker.addEach(rows.keys));
  } catch (error) {
    if (!isShared) throw error;
    [answers, failure] = salvage(rows, error);
  }
  await printer.print(rows, answers, wanted).catch((error) => {
    if (!isShared) throw error;
    const marked = plural(answers.filter((answer) => answer === 1).length, "line");
    throw new ContextError(`up to ${marked} marked as seen could not be printed`, error);
  });
  if (failure) throw failure;
}
