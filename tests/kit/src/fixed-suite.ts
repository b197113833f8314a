import { describe, expect, test } from "vitest";
import { ones, pack, sameBytes, series, thrownBy } from "./keys.ts";
import { membershipSuite } from "./membership-suite.ts";
import { expectRateHolds } from "./rates.ts";

/** The membership suite, and what filters of one fixed table do besides. */
export function fixedSuite({ Class, extra = {} }) {
  const make = (capacity, options) => new Class({ capacity, ...extra, ...options });
  const holding = (keys, options) => Class.from(keys, { capacity: 1000, ...extra, ...options });

  membershipSuite({ Class, make });

  describe("sizing", () => {
    test("from() takes its capacity from any collection", () => {
      const keys = series("k", 300);
      for (const form of [keys, new Set(keys), keys.values(), pack(keys)]) {
        const filter = Class.from(form);
        expect([filter.capacity, filter.errorRate]).toEqual([300, 0.01]);
        expect(ones(filter.hasEach(keys))).toBe(300);
      }
    });

    test("maxBytes gives the best rate that fits, and the rate holds", { tags: "slow" }, () => {
      const filter = make(5000, { maxBytes: 9000 });
      expect(filter.byteLength).toBeLessThanOrEqual(9000);
      expect(make(5000, { errorRate: filter.errorRate * 0.93 }).byteLength).toBeGreaterThan(9000);
      const build = (keys) => Class.from(keys, { ...extra, maxBytes: 9000 });
      expectRateHolds({ capacity: 5000, errorRate: filter.errorRate, build });
    });

    test("an explicit shape is kept through saving", () => {
      const filter = new Class({ bits: 1024, hashes: 4, ...extra });
      filter.add("a");
      const copy = Class.fromBytes(filter.toBytes());
      expect([copy.bits, copy.hashes, copy.has("a")]).toEqual([1024, 4, true]);
      expect([copy.capacity, copy.errorRate]).toEqual([filter.capacity, filter.errorRate]);
    });

    test.each([
      [1000, 100],
      [20_000, 64],
    ])("the rate holds for %i keys in %i segments", (capacity, segments) => {
      const build = (keys) => holding(keys, { capacity, segments, errorRate: 0.003 });
      expect(build([]).segments).toBe(segments);
      expectRateHolds({ capacity, errorRate: 0.003, build });
    });

    test.each([
      [{ capacity: 9, errorRate: 0.1, hashes: 4 }, /^hashes can be given only with bits/],
      [{ bits: 512, hashes: 4, errorRate: 0.1 }, /^errorRate cannot be given with bits/],
      [{ bits: 512 }, /^bits needs hashes or capacity/],
      [{ maxBytes: 999 }, /^maxBytes needs capacity or errorRate/],
    ])("options that do not go together are named: %j", (options, message) => {
      expect(() => new Class(options)).toThrow(TypeError);
      expect(() => new Class(options)).toThrow(message);
    });

    test("the shape is read-only", () => {
      for (const name of ["capacity", "errorRate", "bits", "hashes", "seed", "byteLength"]) {
        expect(Reflect.set(make(10), name, 1)).toBe(false);
      }
    });

    test.each([100_000, 2_000_000])(
      "%i keys in a filter for 5,000 show in the statistics",
      (count) => {
        const filter = make(5000);
        filter.addAll(Array.from({ length: count }, (_, i) => i));
        expect(filter.currentErrorRate()).toBeGreaterThan(0.9);
        expect(filter.currentErrorRate()).toBeLessThanOrEqual(1);
        expect(filter.fillRatio()).toBeGreaterThan(0.99);
        expect(filter.fillRatio()).toBeLessThanOrEqual(1);
        expect(filter.estimatedCount()).toBeGreaterThan(30_000);
        expect(filter.estimatedCount()).toBeLessThan(Infinity);
      },
    );
  });

  describe.each([1, 4])("set operations in %i segments", (segments) => {
    const of = (keys) => holding(keys, { segments, errorRate: 1e-5 });
    const [left, common, right] = [series("l", 300), series("c", 200), series("r", 300)];

    test("union and merge equal a filter built from both", () => {
      const [a, b] = [of(left), of(right)];
      const whole = of([...left, ...right]).toBytes();
      expect(sameBytes(a.union(b).toBytes(), whole)).toBe(true);
      expect([a.equals(of(left)), b.equals(of(right))]).toEqual([true, true]);
      a.merge(b);
      expect(sameBytes(a.toBytes(), whole)).toBe(true);
      expect(
        of(["a"])
          .union(of(["b"]))
          .estimatedCount(),
      ).toBe(2);
    });

    test("intersection keeps the common keys and drops the rest", () => {
      const both = of([...left, ...common]).intersection(of([...right, ...common]));
      expect(ones(both.hasEach(common))).toBe(common.length);
      expect(ones(both.hasEach([...left, ...right]))).toBe(0);
    });

    test("isSubsetOf", () => {
      const whole = of([...left, ...common]);
      expect([of(common).isSubsetOf(whole), whole.isSubsetOf(whole)]).toEqual([true, true]);
      expect([whole.isSubsetOf(of(common)), of(["r"]).isSubsetOf(whole)]).toEqual([false, false]);
    });
  });

  test.each([0, 5000, 100_000])("estimatedOverlap finds the %i keys that two share", (shared) => {
    const range = (from) => Array.from({ length: 100_000 }, (_, i) => from + i);
    const [a, b] = [0, 100_000 - shared].map((from) => Class.from(range(from), extra));
    expect(a.estimatedOverlap(b)).toBe(b.estimatedOverlap(a));
    expect(a.estimatedOverlap(b)).toBeGreaterThanOrEqual(0);
    // Three standard deviations, of the blocked filter's estimate, which is the noisiest.
    expect(Math.abs(a.estimatedOverlap(b) - shared)).toBeLessThan(shared ? 900 : 1500);
  });

  test("a subclass with options of its own keeps its keys through every copy", () => {
    class Seen extends Class {
      constructor() {
        super({ capacity: 1000 });
      }
    }
    const [seen, other] = [new Seen(), new Seen()];
    seen.add("a");
    other.add("a");
    for (const copy of [seen.clone(), seen.union(new Seen()), seen.intersection(other)]) {
      expect([copy instanceof Seen, copy.has("a")]).toEqual([true, true]);
    }
  });

  test.each([
    ["bits", { bits: 4096 }],
    ["hashes", { hashes: 6 }],
    ["segments", { segments: 2 }],
    ["seed", { seed: 77 }],
    ["normalize", { normalize: "nfc" }],
  ])("filters that differ in %s do not combine", (field, options) => {
    const shape = { bits: 2048, hashes: 4, ...extra };
    const [ours, theirs] = [new Class(shape), new Class({ ...shape, ...options })];
    theirs.add("a");
    for (const method of ["union", "merge", "intersection", "isSubsetOf", "estimatedOverlap"]) {
      expect(thrownBy(() => ours[method](theirs))).toMatchObject({
        name: "IncompatibleFilterError",
        code: "ERR_FILTER_INCOMPATIBLE",
        field,
        message: expect.stringContaining(`${field}: ${ours[field]} and ${theirs[field]}`),
      });
    }
    expect(ours.fillRatio()).toBe(0);
  });
}
