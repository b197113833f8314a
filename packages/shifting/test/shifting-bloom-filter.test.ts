import { ShiftingBloomFilter } from "@bloomkit/shifting";
import { plan } from "@bloomkit/standard";
import {
  expectNear,
  expectRateHolds,
  fixedSuite,
  ones,
  outsiders,
  series,
} from "@bloomkit/testkit";
import { expect, test } from "vitest";

fixedSuite({ Class: ShiftingBloomFilter });

test("it takes at most 1.06 times the standard filter's bits at 1% and below", () => {
  for (const capacity of [1e4, 1e6]) {
    for (let errorRate = 0.01; errorRate >= 1e-15; errorRate *= 0.6) {
      const { bits } = new ShiftingBloomFilter({ capacity, errorRate });
      expect(bits / plan({ capacity, errorRate }).bits).toBeLessThanOrEqual(1.06);
    }
  }
});

test.each([2, 3, 5, 24, 50])(
  "the rate holds for %i keys, where few share an offset",
  { tags: "slow" },
  (capacity) => {
    for (const errorRate of [0.05, 1e-3, 1e-5]) {
      expectRateHolds({
        capacity,
        errorRate,
        build: (keys) => ShiftingBloomFilter.from(keys, { errorRate }),
      });
    }
  },
);

test("a large filter's rate is that of pairs which one key in 24 sets together", () => {
  const [keys, bits, hashes] = [200_000, 2e6, 8];
  const filter = ShiftingBloomFilter.from(series("k", keys), { bits, hashes, capacity: keys });
  const z = Math.exp((-hashes * keys) / bits);
  const theory = (1 - 2 * z + z ** (2 - 1 / 48)) ** (hashes / 2);
  expectNear(ones(filter.hasEach(outsiders(1e6))), theory * 1e6);
  expect(filter.errorRate / theory).toBeCloseTo(1, 2);
});

test("an odd number of hashes is refused", () => {
  expect(() => new ShiftingBloomFilter({ bits: 100, hashes: 3 })).toThrow(
    /hashes must be even, got 3/,
  );
});
