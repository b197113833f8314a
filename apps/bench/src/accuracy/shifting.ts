import { textbookErrorRate } from "@bloomkit/core";
import { CountingBloomFilter } from "@bloomkit/counting";
import {
  ShiftingAssociationFilter,
  ShiftingBloomFilter,
  ShiftingMultiplicityFilter,
} from "@bloomkit/shifting";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { makeKeys, makePacked } from "../support/datasets.js";
import { countOnes, rounded } from "../support/measure.js";
import { classifiers, twoSets } from "../support/two-sets.js";
import type { Findings } from "./experiment.js";

const KEYS = 1e6;

function shareOf<T>(items: ArrayLike<T>, passes: (item: T, index: number) => boolean): number {
  return rounded(Array.from(items).filter(passes).length / items.length, 4);
}

export function membership(): Findings {
  const members = makePacked("UUIDs", 0, KEYS);
  const outsiders = makePacked("UUIDs", KEYS, 1e7);
  const rows = [0.1, 0.01, 0.001, 0.0001].flatMap((errorRate) => {
    const standard = BloomFilter.from(members, { errorRate });
    const variants = {
      standard,
      blocked: BlockedBloomFilter.from(members, { errorRate }),
      shifting: ShiftingBloomFilter.from(members, { errorRate }),
    };
    return Object.entries(variants).map(([variant, filter]) => ({
      variant,
      bitsPerKey: rounded(filter.bits / KEYS),
      timesStandard: rounded(filter.bits / standard.bits),
      promised: errorRate,
      theory: rounded(filter.currentErrorRate()),
      measured: rounded(countOnes(filter.hasEach(outsiders)) / outsiders.starts.length),
    }));
  });
  return { title: "Membership filters of a million UUIDs", rows };
}

export function association(): Findings {
  const { a, b, members, outsiders } = twoSets();
  const rows = [0.1, 0.01, 0.001].flatMap((errorRate) => {
    const { bits, hashes } = ShiftingAssociationFilter.from(a, b, { errorRate });
    const q = textbookErrorRate(bits, hashes, members.length);
    const theories = [
      [(1 - q) ** 2, 1 - (1 - q) ** 3],
      [(2 / 3) * (1 - errorRate / 2), 1 - (1 - errorRate / 2) ** 2],
    ];
    return classifiers(a, b, errorRate).map(({ name, bytes, classify }, i) => ({
      subject: name,
      bytesPerKey: rounded(bytes / members.length),
      clearInTheory: rounded(theories[i][0], 4),
      clear: shareOf(members, (key) => ["a-only", "b-only", "both"].includes(classify(key))),
      promised: errorRate,
      theory: rounded(theories[i][1]),
      measured: shareOf(outsiders, (key) => classify(key) !== "neither"),
    }));
  });
  return { title: "Two sets of a million UUIDs that share half", rows };
}

export function multiplicity(): Findings {
  const keys = makeKeys("integers", 0, 200_000);
  const outsiders = makeKeys("integers", KEYS, KEYS);
  const rows = [7, 57].flatMap((maxCount) => {
    const countOf = (index: number): number => 1 + (index % maxCount);
    const shifting = ShiftingMultiplicityFilter.from(keys.map((key, i) => [key, countOf(i)]));
    const counterBits = maxCount < 16 ? 4 : 8;
    const counting = new CountingBloomFilter({
      capacity: keys.length,
      maxBytes: shifting.byteLength,
      counterBits,
    });
    counting.addAll(keys.flatMap((key, i) => new Array(countOf(i)).fill(key)));
    const f = textbookErrorRate(shifting.bits, shifting.hashes, keys.length);
    const theories = [
      [(1 - (1 - f) ** maxCount) / (maxCount * f), 1 - (1 - f) ** maxCount],
      [1 - counting.errorRate, counting.errorRate],
    ];
    return Object.entries({ multiplicity: shifting, counting }).map(([subject, filter], i) => ({
      subject,
      maxCount,
      bytesPerKey: rounded(filter.byteLength / keys.length),
      exactInTheory: rounded(theories[i][0], 4),
      exact: shareOf(filter.countEach(keys), (count, index) => count === countOf(index)),
      theory: rounded(theories[i][1]),
      measured: shareOf(filter.countEach(outsiders), (count) => count > 0),
    }));
  });
  return { title: "Counts from 1 to maxCount for 200,000 keys, in the same memory", rows };
}
