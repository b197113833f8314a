import { textbookErrorRate } from "@bloomkit/core";
import { ShiftingMultiplicityFilter as Class } from "@bloomkit/shifting";
import {
  anyKeyList,
  expectNear,
  expectRateHolds,
  outsiders,
  pack,
  series,
  storageSuite,
  thrownBy,
  utf8,
} from "@bloomkit/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

const countOf = (index, maxCount = 57) => maxCount - (index % maxCount);
const counted = (keys, options) =>
  Class.from(
    keys.map((key, i) => [key, countOf(i)]),
    options,
  );
const positives = (filter, keys) => filter.countEach(keys).filter(Boolean).length;

storageSuite({
  Class,
  build: counted,
  ask: (filter, key) => filter.count(key),
});

test.each([1, 24, 25, 26, 50, 57, 1000])("every count up to %i reads back", (maxCount) => {
  const keys = series("k", maxCount);
  const filter = Class.from(new Map(keys.map((key, i) => [key, i + 1])), { errorRate: 1e-9 });
  expect(filter.maxCount).toBe(maxCount);
  expect([...filter.countEach(keys)]).toEqual(keys.map((_, i) => i + 1));
});

test("the largest count there can be reads back", () => {
  expect(
    Class.from(
      [
        ["a", 65_535],
        ["b", 1],
      ],
      { errorRate: 1e-9 },
    ).countEach(["a", "b"]),
  ).toEqual(Uint16Array.of(65_535, 1));
});

test("it never reads low, on any path", () => {
  const property = fc.property(anyKeyList, fc.constantFrom(0.9, 0.01), (keys, errorRate) => {
    const filter = counted(keys, { errorRate });
    const counts = keys.map((key) => filter.count(key));
    expect([...filter.countEach(pack(keys))]).toEqual(counts);
    return counts.every((count, i) => count >= countOf(i) && count <= filter.maxCount);
  });
  fc.assert(property, { numRuns: 30 });
});

test("a key listed twice, in any spelling, has its counts added", () => {
  const filter = Class.from(
    [
      [42, 2],
      ["42", 3],
      [utf8("42"), 4],
      ["x", 1],
    ],
    { errorRate: 1e-9 },
  );
  expect([filter.count(42n), filter.maxCount, filter.capacity]).toEqual([9, 9, 2]);
});

test.each([1, 10, 100, 5000].flatMap((n) => [0.3, 0.001].map((p) => [n, p])))(
  "outsiders of %i keys read above 0 at most %d of the time",
  { tags: "slow" },
  (capacity, errorRate) => {
    expectRateHolds({
      capacity,
      errorRate,
      positives,
      build: (keys) => counted(keys, { errorRate }),
    });
  },
);

test("inexact answers and outsiders agree with the formulas", () => {
  const keys = series("k", 114_000);
  const filter = counted(keys, { errorRate: 0.05 });
  const f = textbookErrorRate(filter.bits, filter.hashes, keys.length);
  const inexact = filter.countEach(keys).filter((count, i) => count !== countOf(i));
  expectNear(
    inexact.length,
    keys.reduce((sum, _, i) => sum + 1 - (1 - f) ** (57 - countOf(i)), 0),
  );
  expectNear(positives(filter, outsiders(200_000)), (1 - (1 - f) ** 57) * 200_000);
});

test.each([
  [[["a", 11]], { maxCount: 10 }, RangeError, /count must be an integer from 1 to 10.*got 11/],
  [
    [
      ["a", 6],
      ["a", 5],
    ],
    { maxCount: 10 },
    RangeError,
    /total count.* to 10.*got 11 \(at index 1\)/,
  ],
  [[["a", 65_536]], {}, RangeError, /65535/],
  [[["a", 0]], {}, RangeError, /from 1/],
  [[["a", 1.5]], {}, RangeError, /integer/],
  [[["a", "1"]], {}, TypeError, /count/],
  [["ab"], {}, TypeError, /\[key, count\] pair/],
  [{ a: 1 }, {}, TypeError, /entries/],
  [[], { maxCount: 0 }, RangeError, /maxCount/],
])("refuses %j with %j", (entries, options, Kind, message) => {
  const error = thrownBy(() => Class.from(entries, options));
  expect(error).toBeInstanceOf(Kind);
  expect(error.message).toMatch(message);
});

test("no entries give a filter that counts nothing", () => {
  expect(Class.from([]).count("a")).toBe(0);
});

test("from() builds the subclass that it is called on", () => {
  class Own extends Class {}
  const own = Own.from([["a", 2]]);
  expect(own).toBeInstanceOf(Own);
  expect(own.equals(Class.from([["a", 2]]))).toBe(true);
});
