import { plan, textbookBits, textbookErrorRate, textbookHashes } from "@bloomkit/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

describe("worked cases", () => {
  test("10 billion URLs at 0.01%", () => {
    const { bits, hashes, bytes } = plan({ capacity: 1e10, errorRate: 1e-4 });
    expect([(bits / 1e10).toFixed(2), hashes, (bytes / 1e9).toFixed(2)]).toEqual([
      "19.17",
      13,
      "23.97",
    ]);
  });

  test("the same at 20 bits a key", () => {
    const { errorRate, hashes, bytes } = plan({ capacity: 1e10, bits: 2e11 });
    expect([(100 * errorRate).toFixed(4), hashes, (bytes / 1e9).toFixed(2)]).toEqual([
      "0.0067",
      14,
      "25.00",
    ]);
  });

  test("2 billion URLs in 500 MB", () => {
    const { errorRate, hashes } = plan({ capacity: 2e9, maxBytes: 5e8 });
    expect([Math.round(100 * errorRate), hashes]).toEqual([39, 1]);
    expect((plan({ capacity: 2e9, errorRate: 0.01 }).bytes / 1e9).toFixed(1)).toBe("2.4");
  });

  test("the textbook's formulas", () => {
    expect(textbookBits(1000, 0.01)).toBeCloseTo(9585.06, 2);
    expect(textbookHashes(9585, 1000)).toBeCloseTo(6.644, 3);
    expect(textbookErrorRate(8000, 6, 1000)).toBeCloseTo(0.021577, 6);
    expect(() => textbookBits(-1, 0.01)).toThrow(RangeError);
  });
});

test("from 10,000 keys up, at rates of 0.2 or less, it takes at most 1.02 times the textbook's bits", () => {
  for (const capacity of [1e4, 12_345, 1e6, 1.4e7, 1e9, 1e10]) {
    for (let errorRate = 0.2; errorRate >= 1e-15; errorRate *= 0.87) {
      const ratio = plan({ capacity, errorRate }).bits / textbookBits(capacity, errorRate);
      expect(ratio).toBeGreaterThan(1);
      expect(ratio).toBeLessThanOrEqual(1.02);
    }
  }
});

/** The true rate for independent probes, from the distribution of the number of bits set. */
function exactRate(bits, hashes, keys) {
  let odds = [1];
  for (let probe = 0; probe < hashes * keys; probe++) {
    const before = odds;
    odds = [...before, 0].map(
      (p, set) => (p * set + (before[set - 1] ?? 0) * (bits - set + 1)) / bits,
    );
  }
  return odds.reduce((sum, p, set) => sum + p * (set / bits) ** hashes, 0);
}

test("the exact rate of every small filter is within its promise", () => {
  for (const capacity of [1, 2, 3, 5, 10, 30]) {
    for (const errorRate of [0.99, 0.5, 0.3, 0.25, 0.1, 0.01, 1e-4, 1e-7, 1e-15]) {
      const { bits, hashes } = plan({ capacity, errorRate });
      expect(exactRate(bits, hashes, capacity)).toBeLessThanOrEqual(errorRate);
    }
  }
});

test("any two of keys, rate and memory give the third", () => {
  const capacities = fc.integer({ min: 0, max: 100 }).map((e) => Math.round(10 ** (e / 10)));
  const rates = fc.integer({ min: 1, max: 140 }).map((e) => 10 ** (-e / 10));
  const property = fc.property(capacities, rates, (capacity, errorRate) => {
    const { bytes: maxBytes } = plan({ capacity, errorRate });
    const byRate = plan({ maxBytes, errorRate });
    expect(byRate.capacity).toBeGreaterThanOrEqual(capacity);
    expect(byRate.bytes).toBeLessThanOrEqual(maxBytes);
    expect(plan({ capacity: byRate.capacity + 1, errorRate }).bytes).toBeGreaterThan(maxBytes);
    const byKeys = plan({ capacity, maxBytes });
    expect(byKeys.errorRate).toBeLessThanOrEqual(errorRate * (1 + 1e-6));
    expect(byKeys.bytes).toBeLessThanOrEqual(maxBytes);
  });
  fc.assert(property, { numRuns: 300 });
});

test("a lavish budget stops at the lowest rate", () => {
  expect(plan({ capacity: 10, maxBytes: 1e6 })).toMatchObject({ errorRate: 1e-15, hashes: 3 });
});

test.each([
  [undefined, TypeError, /options must be an object/],
  [{}, TypeError, /capacity must be an integer/],
  [{ capacity: 1e18 }, RangeError, /capacity.*1099511627776, got 1000000000000000000/],
  [{ capacity: 1e12 }, RangeError, /limit of 1099511627776 bits/],
  [{ capacity: 10, errorRate: 1e-16 }, RangeError, /errorRate.*1e-15/],
  [
    { capacity: 1e6, errorRate: 0.01, maxBytes: 1000 },
    RangeError,
    /maxBytes must be at least 11\d{5},/,
  ],
  [{ errorRate: 0.01, maxBytes: 10 }, RangeError, /maxBytes must be at least/],
  [{ bits: 100 }, TypeError, /hashes/],
  [{ bits: 2 ** 41, hashes: 1 }, RangeError, /bits/],
  [{ bits: 100, hashes: 129 }, RangeError, /hashes.*128/],
  [{ bits: 100, hashes: 3, errorRate: 0.1 }, TypeError, /errorRate/],
  [{ capacity: 10, segments: 0 }, RangeError, /segments/],
  [{ capacity: 10, rate: 0.1 }, TypeError, /unknown option "rate"/],
])("refuses %j", (options, Kind, message) => {
  expect(() => plan(options)).toThrow(Kind);
  expect(() => plan(options)).toThrow(message);
});
