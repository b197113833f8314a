import { ExpiringFilter } from "@bloomkit/expiring";
import { FuseFilter } from "@bloomkit/fuse";
import { makeKeys } from "../support/datasets.js";
import { countOnes, rounded } from "../support/measure.js";
import type { Findings } from "./experiment.js";

const KEYS = 1e6;
const integers = (from: number, count: number): (string | number)[] =>
  makeKeys("integers", from, count);

/** The keys that arrive in each eighth of a lifetime. */
const TRAFFIC: Record<string, (step: number) => number> = {
  "an even flow": () => Math.floor(KEYS / 9),
  "all in one instant": (step) => (step % 9 === 0 ? KEYS : 0),
  "five times capacity, once": (step) => (step === 0 ? 5 * KEYS : 1000),
};

export function expiring(): Findings {
  const outsiders = integers(1e9, KEYS);
  const rows = Object.entries(TRAFFIC).map(([traffic, keysAt]) => {
    let time = 0;
    const filter = new ExpiringFilter({ capacity: KEYS, ttl: 8, now: () => time });
    const batches: (string | number)[][] = [];
    let [lostEarly, worstRate, mostBytes, next] = [0, 0, 0, 0];
    for (; time < 20; time++) {
      batches.push(integers(next, keysAt(time)));
      next += batches[time].length;
      filter.addAll(batches[time]);
      const oldest = batches[time - 8] ?? [];
      lostEarly += oldest.length - countOnes(filter.hasEach(oldest));
      worstRate = Math.max(worstRate, countOnes(filter.hasEach(outsiders)) / KEYS);
      mostBytes = Math.max(mostBytes, filter.byteLength);
    }
    return {
      traffic,
      lostEarly,
      mostMB: rounded(mostBytes / 1e6),
      finalMB: rounded(filter.byteLength / 1e6),
      promised: filter.errorRate,
      worstRate: rounded(worstRate),
    };
  });
  return { title: "An expiring filter for a million keys, over two and a half lifetimes", rows };
}

export function fuse(): Findings {
  const [members, named, outsiders] = [
    integers(0, KEYS),
    integers(KEYS, KEYS),
    integers(1e9, 10 * KEYS),
  ];
  const rows = [0.01, 0.001, 1e-5].flatMap((errorRate) =>
    [undefined, named].map((except) => {
      const filter = FuseFilter.from(members, { errorRate, except });
      return {
        except: except ? "a million keys" : "none",
        bitsPerKey: rounded((8 * filter.byteLength) / KEYS, 4),
        falseNegatives: KEYS - countOnes(filter.hasEach(members)),
        foundOfThatMillion: countOnes(filter.hasEach(named)),
        promised: errorRate,
        theory: rounded(filter.currentErrorRate()),
        measured: rounded(countOnes(filter.hasEach(outsiders)) / outsiders.length),
      };
    }),
  );
  return { title: "Fuse filters of a million keys", rows };
}
