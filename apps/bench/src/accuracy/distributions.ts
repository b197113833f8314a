import { type Keys, textbookErrorRate } from "@bloomkit/core";
import { BloomFilter } from "@bloomkit/standard";
import { makePacked } from "../support/datasets.js";
import { countOnes, rounded } from "../support/measure.js";
import { type Random, seeded } from "../support/random.js";
import type { Row } from "../support/report.js";
import { deviations, type Findings } from "./experiment.js";

const DRAWS = 1e7;

interface Sampled {
  /** Every draw, repeats included. */
  drawn: Keys;
  distinct: number;
  /** Distinct keys from the same distribution that are not members. */
  outsiders: Keys;
}

const INTEGERS: Record<string, (random: Random) => number> = {
  "uniform integers": (random) => Math.floor(random.unit() * 1e8),
  "Gaussian integers": (random) => Math.round(random.gaussian() * 1e7),
  "exponential integers": (random) => Math.floor(-Math.log(random.unit()) * 1e7),
};

function distinctSorted(values: Float64Array): Float64Array {
  return values.toSorted().filter((value, i, all) => value !== all[i - 1]);
}

function sampleIntegers(draw: (random: Random) => number): Sampled {
  const random = seeded(1);
  const sample = (): Float64Array => new Float64Array(DRAWS).map(() => draw(random));
  const drawn = sample();
  const members = distinctSorted(drawn);
  let next = 0;
  const outsiders = distinctSorted(sample()).filter((value) => {
    while (members[next] < value) next++;
    return members[next] !== value;
  });
  return { drawn, distinct: members.length, outsiders };
}

function measure(keys: string, { drawn, distinct, outsiders }: Sampled): Row[] {
  return [0.01, 1e-4].map((errorRate) => {
    const filter = BloomFilter.from(drawn, { capacity: distinct, errorRate });
    const answers = filter.hasEach(outsiders);
    const falsePositives = countOnes(answers);
    const theory = textbookErrorRate(filter.bits, filter.hashes, distinct);
    return {
      keys,
      distinct,
      outsiders: answers.length,
      falseNegatives: DRAWS - countOnes(filter.hasEach(drawn)),
      promised: errorRate,
      theory: rounded(theory),
      measured: rounded(falsePositives / answers.length),
      deviations: deviations(falsePositives, theory * answers.length),
    };
  });
}

export function distributions(): Findings {
  const uuids = {
    drawn: makePacked("UUIDs", 0, DRAWS),
    distinct: DRAWS,
    outsiders: makePacked("UUIDs", DRAWS, DRAWS),
  };
  return {
    title: "The standard filter with ten million draws from each distribution",
    rows: [
      ...measure("UUIDs", uuids),
      ...Object.entries(INTEGERS).flatMap(([name, draw]) => measure(name, sampleIntegers(draw))),
    ],
  };
}
