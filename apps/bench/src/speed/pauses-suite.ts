import { disableSimd, enableSimd } from "@bloomkit/core/simd";
import { ExpiringFilter } from "@bloomkit/expiring";
import { makeKeys } from "../support/datasets.js";
import { rounded, timed } from "../support/measure.js";
import type { Row } from "../support/report.js";
import type { Outcome } from "./suite.js";

const KEYS = 1e7;
const TTL = 800_000;
/** Keys expire an eighth of a lifetime at a time, so nine such steps hold the live ones. */
const STEP = TTL / 8;
const STEP_KEYS = Math.floor(KEYS / 9);
const YEAR = 365 * 86_400_000;

function pausesOn(path: string, errorRate: number): Row {
  let time = 0;
  const filter = new ExpiringFilter({ capacity: KEYS, ttl: TTL, errorRate, now: () => time });
  const pauseAfter = (ms: number): number => {
    time += ms;
    return 1000 * timed(() => filter.add("a"))[0];
  };
  const pauses: number[] = [];
  for (let step = 0; step < 18; step++) {
    pauses.push(pauseAfter(STEP));
    filter.addAll(makeKeys("integers", step * STEP_KEYS, STEP_KEYS));
  }
  return {
    path,
    errorRate,
    longestPause: rounded(Math.max(...pauses)),
    afterIdleYear: rounded(pauseAfter(YEAR)),
  };
}

export async function pauses(): Promise<Outcome> {
  const rows = [pausesOn("engine", 0.01), pausesOn("engine", 1e-6)];
  disableSimd();
  rows.push(pausesOn("portable", 0.01));
  enableSimd();
  return {
    title: "Expiring, ten million live keys: milliseconds for the call that sweeps",
    rows,
    verdicts: [],
  };
}
