import { textbookErrorRate } from "@bloomkit/core";
import { ShiftingAssociationFilter as Class } from "@bloomkit/shifting";
import {
  anyKeyList,
  bytesOfKey,
  expectNear,
  expectRateHolds,
  outsiders,
  pack,
  sameBytes,
  series,
  storageSuite,
  utf8,
} from "@bloomkit/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

const overlapping = (keys, options) =>
  Class.from(
    keys.filter((_, i) => i % 3 !== 0),
    keys.filter((_, i) => i % 3 !== 1),
    options,
  );
const matches = (filter, keys) =>
  filter.classifyEach(keys).filter((answer) => answer !== "neither").length;

storageSuite({
  Class,
  build: overlapping,
  ask: (filter, key) => filter.classify(key),
});

const TRUE_ANSWERS = {
  "true,false": ["a-only", "a", "exactly-one", "either"],
  "false,true": ["b-only", "b", "exactly-one", "either"],
  "true,true": ["both", "a", "b", "either"],
};

test("it is never wrong about a member, on any path", () => {
  const name = (key) => Buffer.from(bytesOfKey(key)).toString("hex");
  const property = fc.property(
    anyKeyList,
    anyKeyList,
    fc.constantFrom(0.9, 0.01),
    (own, other, errorRate) => {
      const [a, b] = [own, [...other, ...own.slice(0, 50)]];
      const sets = [a, b].map((keys) => new Set(keys.map(name)));
      const filter = Class.from(a.values(), pack(b), { errorRate });
      const keys = [...a, ...b];
      const answers = keys.map((key) => filter.classify(key));
      expect(filter.classifyEach(pack(keys))).toEqual(answers);
      return keys.every((key, i) =>
        TRUE_ANSWERS[sets.map((set) => set.has(name(key)))].includes(answers[i]),
      );
    },
  );
  fc.assert(property);
});

test("duplicates and order are harmless, and spellings of one key are one key", () => {
  const options = { errorRate: 1e-9, normalize: "lowercase" };
  const filter = Class.from([42, "x", "x", "É"], ["42", 42n, "y", utf8("e\u0301")], options);
  expect(filter.classifyEach([42, "x", "y", "é", "z"])).toEqual([
    "both",
    "a-only",
    "b-only",
    "both",
    "neither",
  ]);
  expect(
    sameBytes(filter.toBytes(), Class.from(["é", "x", 42], ["y", "é", 42], options).toBytes()),
  ).toBe(true);
  expect(filter.capacity).toBe(4);
});

test.each([1, 10, 100, 5000].flatMap((n) => [0.3, 0.01, 1e-4].map((p) => [n, p])))(
  "outsiders of %i keys match at most %d of the time",
  { tags: "slow" },
  (capacity, errorRate) => {
    expectRateHolds({
      capacity,
      errorRate,
      positives: matches,
      build: (keys) => overlapping(keys, { errorRate }),
    });
  },
);

test("unclear answers and outsiders agree with the formulas", () => {
  const keys = series("k", 150_000);
  const filter = overlapping(keys, { errorRate: 0.05 });
  const q = textbookErrorRate(filter.bits, filter.hashes, keys.length);
  const unclear = filter.classifyEach(keys).filter((answer) => !/only|both/.test(answer));
  expectNear(unclear.length, (1 - (1 - q) ** 2) * keys.length);
  expectNear(matches(filter, outsiders(300_000)), (1 - (1 - q) ** 3) * 300_000);
  expect(new Set(unclear)).toEqual(new Set(["a", "b", "exactly-one", "either"]));
});

test("empty sets work, and bad input is named", () => {
  expect(Class.from([], []).classify("a")).toBe("neither");
  expect(() => Class.from("ab", [])).toThrow(TypeError);
  expect(() => Class.from([], ["a", 0.5])).toThrow(/index 1/);
  expect(() => Class.from([], [], { capacity: 5 })).toThrow(/unknown option "capacity"/);
  expect(() => new Class({})).toThrow(/ShiftingAssociationFilter.from/);
});

test("from() builds the subclass that it is called on", () => {
  class Own extends Class {}
  const own = Own.from(["a"], ["b"]);
  expect(own).toBeInstanceOf(Own);
  expect(own.equals(Class.from(["a"], ["b"]))).toBe(true);
});
