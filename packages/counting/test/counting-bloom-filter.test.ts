import { CountingBloomFilter } from "@bloomkit/counting";
import { BloomFilter } from "@bloomkit/standard";
import {
  expectNear,
  fixedSuite,
  ones,
  outsiders,
  pack,
  sameBytes,
  series,
  thrownBy,
} from "@bloomkit/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

fixedSuite({ Class: CountingBloomFilter });

const repeat = (key, times) => new Array(times).fill(key);

test("4-bit counters take 4.8 bytes a key at 1%", () => {
  expect(new CountingBloomFilter({ capacity: 1e6 }).byteLength / 1e6).toBeCloseTo(4.8, 2);
});

test("counterBits is checked, stored, and must match", () => {
  expect(() => new CountingBloomFilter({ capacity: 1, counterBits: 2 })).toThrow(
    /counterBits must be one of 4, 8, 16/,
  );
  const wide = CountingBloomFilter.fromBytes(
    CountingBloomFilter.from([1], { counterBits: 16 }).toBytes(),
  );
  expect(thrownBy(() => wide.merge(CountingBloomFilter.from([1]))).field).toBe("counterBits");
  expect(thrownBy(() => wide.merge(BloomFilter.from([1]))).field).toBe("variant");
});

describe.each([4, 8, 16])("with %i-bit counters", (counterBits) => {
  const max = 2 ** counterBits - 1;
  const make = (options) => new CountingBloomFilter({ counterBits, ...options });

  test("deleting from an empty filter changes nothing", () => {
    const filter = make({ capacity: 10 });
    expect([filter.delete("a"), filter.fillRatio()]).toEqual([false, 0]);
    expect([filter.add("a"), filter.has("a"), filter.delete("a"), filter.has("a")]).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  test("a full counter stays full, so no other key is lost", () => {
    const others = series("k", 50);
    const filter = make({ bits: 200, hashes: 3 });
    filter.addAll([...others, ...repeat("hot", max + 5)]);
    expect([filter.count("hot"), filter.saturatedCounters()]).toEqual([max, 3]);
    expect(filter.deleteAll(repeat("hot", max + 5))).toBe(max + 5);
    expect([filter.count("hot"), ones(filter.hasEach(others))]).toEqual([max, 50]);
  });

  test("where a key's probes meet, a counter neither wraps nor half-deletes", () => {
    const keys = series("k", 200);
    let refusedDespiteHas = 0;
    for (const added of keys.slice(0, 20)) {
      const filter = make({ bits: 3, hashes: 5 });
      filter.add(added);
      for (const key of keys) {
        const copy = filter.clone();
        if (copy.delete(key)) expect(copy.fillRatio()).toBe(0);
        else expect(copy.equals(filter)).toBe(true);
        if (copy.has(key)) refusedDespiteHas++;
      }
    }
    expect(refusedDespiteHas).toBeGreaterThan(100);
  });

  test("merge adds counters, and saturates", () => {
    const [a, b] = [make({ capacity: 100 }), make({ capacity: 100 })];
    a.addAll([...repeat("x", 2), ...repeat("y", max - 1)]);
    b.addAll([...repeat("x", 3), ...repeat("y", 4), "z"]);
    expect([...a.intersection(b).countEach(["x", "y", "z"])]).toEqual([2, 4, 0]);
    expect([...a.merge(b).countEach(pack(["x", "y", "z", "w"]))]).toEqual([5, max, 1, 0]);
    expect(a.merge(a).count("x")).toBe(10);
  });

  test.each([{}, { segments: 3, seed: 99, normalize: "lowercase", errorRate: 1e-4 }])(
    "flatten() gives the standard filter of the remaining keys: %j",
    (extra) => {
      const options = { capacity: 3001, ...extra };
      const filter = make(options);
      filter.addAll(series("K", 3000));
      expect(filter.deleteAll(pack(series("K", 1000)))).toBe(1000);
      expect(
        sameBytes(filter.flatten(), BloomFilter.from(series("K", 2000, 1000), options).toBytes()),
      ).toBe(true);
    },
  );

  test("any mix of adds and deletes agrees with a Map", () => {
    const step = fc.tuple(fc.constantFrom("add", "add", "delete"), fc.nat(60));
    const steps = fc.array(step, { minLength: 300, maxLength: 1500, size: "max" });
    const shape = fc.record({
      bits: fc.integer({ min: 1, max: 600 }),
      hashes: fc.integer({ min: 1, max: 9 }),
    });
    const property = fc.property(shape, steps, (options, list) => {
      const filter = make(options);
      const model = new Map();
      const isSound = ([key, count]) => filter.count(key) >= Math.min(count, max);
      for (const [action, key] of list) {
        const count = model.get(key) ?? 0;
        if (action === "add") {
          const wasAbsent = !filter.has(key);
          if (filter.add(key) !== wasAbsent) return false;
          model.set(key, count + 1);
        } else if (count > 0) {
          if (!filter.delete(key)) return false;
          model.set(key, count - 1);
        } else if (!filter.has(key) && filter.delete(key)) {
          return false;
        }
        if (![...model].every(isSound)) return false;
      }
      if (filter.saturatedCounters() > 0) return true;
      const rebuilt = make(options);
      rebuilt.addAll([...model].flatMap(([key, count]) => repeat(key, count)));
      return filter.equals(rebuilt);
    });
    fc.assert(property, { numRuns: 40 });
  });
});

test("after churn, with duplicates, the rate still holds", { tags: "slow" }, () => {
  const generation = (n) =>
    series(`${n}:`, 20_000).flatMap((key, i) => (i % 4 ? [key] : [key, key]));
  const filter = CountingBloomFilter.from(generation(0), { capacity: 20_000 });
  for (let n = 1; n <= 20; n++) {
    filter.deleteAll(generation(n - 1));
    filter.addAll(generation(n));
  }
  expect(filter.hasEach(generation(20))).not.toContain(0);
  expectNear(ones(filter.hasEach(outsiders(200_000))), 2000);
});

test("a 16-bit counter at the far end of a full segment is reachable", () => {
  const filter = new CountingBloomFilter({ bits: 2 ** 27, hashes: 8, counterBits: 16 });
  const keys = series("k", 500);
  filter.addAll([...keys, ...keys]);
  expect(new Set(filter.countEach(keys))).toEqual(new Set([2]));
});
