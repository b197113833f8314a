import { BloomFilter, whichHave } from "@bloomkit/standard";
import { median } from "@bloomkit/tools/averages";
import { makeKeys, type PlainKey } from "../support/datasets.js";
import { rounded, timed } from "../support/measure.js";
import { atLeast, type Outcome } from "./suite.js";

const FILTERS = 100;
const ASKED = 10_000;
const ROUNDS = 7;

function inTurn(filters: BloomFilter[], key: PlainKey): number[] {
  const found: number[] = [];
  for (let i = 0; i < filters.length; i++) if (filters[i].has(key)) found.push(i);
  return found;
}

/** Microseconds to find one URL among the filters, by each method. */
function measure(keysInEach: number): { keysInEach: number; loop: number; whichHave: number } {
  const asked: PlainKey[] = [];
  const filters = Array.from({ length: FILTERS }, (_, i) => {
    const keys = makeKeys("URLs", i * keysInEach, keysInEach);
    asked.push(...keys.slice(0, ASKED / FILTERS));
    return BloomFilter.from(keys);
  });
  const rounds = Array.from({ length: ROUNDS + 1 }, () => {
    const [[loopSeconds, expected], [seconds, found]] = [inTurn, whichHave].map((find) =>
      timed(() => asked.reduce<number>((sum, key) => sum + find(filters, key).length, 0)),
    );
    if (found !== expected) throw new Error("whichHave and has disagree");
    return [loopSeconds, seconds];
  }).slice(1);
  const [loop, together] = [0, 1].map((i) =>
    rounded((median(rounds.map((round) => round[i])) * 1e6) / ASKED),
  );
  return { keysInEach, loop, whichHave: together };
}

export async function shards(): Promise<Outcome> {
  // One size on each side of the engine's threshold.
  const rows = [10_000, 60_000].map(measure);
  return {
    title: `Finding a URL among ${FILTERS} filters at 1%`,
    rows,
    verdicts: rows.map((row) =>
      atLeast(
        `whichHave, ${row.keysInEach} keys: speed against a loop`,
        row.loop / row.whichHave,
        2,
      ),
    ),
  };
}
