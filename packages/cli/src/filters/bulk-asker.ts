import { type FilterState, stateOf } from "@bloomkit/core/internal";
import { hashBatches, type Sweep, sweeper } from "@bloomkit/core/internal/engine";
import { lengthOf, type Rows } from "@bloomkit/lists/internal";
import type { AnyFilter } from "@bloomkit/tools/variants";
import { giveBack } from "../input/bytes.js";
import { type Answered, bytesOf, withAnswers } from "../input/rows.js";
import { fitsAtFirst } from "../system/memory.js";
import { asPresenceTest } from "./abilities.js";
import { countOnes } from "./capacity.js";

/** The rows that wait for a sweep may take so many times the filter's memory, and have so many keys. */
const WINDOW_SHARE = 1.5;
const WINDOW_KEYS = 2 ** 22;

/** Answers for the rows of files from a filter in memory. While a large one has most of them, they wait for a sweep. */
export async function* answerInBulk(filter: AnyFilter, source: AsyncIterable<Rows>): Answered {
  const [state, plain] = [stateOf<FilterState>(filter), asPresenceTest(filter)];
  const [out, mostBytes] = [new Uint8Array(WINDOW_KEYS), WINDOW_SHARE * filter.byteLength];
  const window: Rows[] = [];
  let [keys, bytes] = [0, 0];
  let sweep: Sweep | undefined;
  const fits = fitsAtFirst(mostBytes + WINDOW_KEYS);
  async function* answerWindow(): Answered {
    sweep?.finish();
    [sweep, keys, bytes] = [undefined, 0, 0];
    for (const answered of withAnswers(window, out)) {
      yield answered;
      giveBack(answered[0]);
    }
  }

  try {
    for await (const rows of source) {
      keys += lengthOf(rows.keys);
      bytes += bytesOf(rows);
      if (sweep && keys <= WINDOW_KEYS && bytes <= mostBytes) {
        for (const batch of hashBatches(rows.keys, state)) sweep.take(batch);
        window.push(rows);
        continue;
      }
      yield* answerWindow();
      // The rows between two windows are asked plainly, and the next are taken to be like them.
      const answers = plain.hasEach(rows.keys);
      sweep = sweeper?.start(state.definition.rule, state.tables[0], {
        probe: "has",
        keys: Math.min(WINDOW_KEYS, (answers.length * mostBytes) / (bytesOf(rows) || 1)),
        members: () => countOnes(answers) / answers.length,
        fits,
        out,
      });
      yield [rows, answers];
      giveBack(rows);
    }
  } catch (error) {
    // The lines before a bad one are still printed.
    yield* answerWindow();
    throw error;
  }
  yield* answerWindow();
}
