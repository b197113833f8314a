import { whichHave } from "@bloomkit/core";
import { GuavaBloomFilter } from "@bloomkit/guava";
import { BloomFilter } from "@bloomkit/standard";
import { anyKey, series, thrownBy } from "@bloomkit/testkit";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { RECIPES } from "../fixtures/recipes.mjs";

const CLASSES = [...new Set(Object.values(RECIPES).map(({ Class }) => Class))].filter(
  (Class) => Class.from && Class.prototype.hasEach,
);
const inTurn = (filters, key) => filters.flatMap((filter, i) => (filter.has(key) ? [i] : []));

test("it agrees with has() for any mix of variants, sizes, seeds and normalisations", () => {
  const filters = Array.from({ length: 200 }, (_, i) => {
    const normalize = ["none", "nfc", "lowercase"][i % 3];
    const options = { errorRate: i % 7 ? 0.3 : 1e-9, seed: i < 100 ? i % 2 : i, normalize };
    return CLASSES[(i >> 1) % CLASSES.length].from(
      [`Key-${i}`, ...series("", i % 7 ? 30 : 13_000)],
      options,
    );
  });
  expect(new Set(filters.map((filter) => filter.accelerated)).size).toBe(2);
  const keys = fc.oneof(anyKey, fc.constantFrom(...series("KEY-", 200), ...series("Key-", 200)));
  const property = fc.property(keys, (key) => {
    expect(whichHave(filters, key)).toEqual(inTurn(filters, key));
  });
  fc.assert(property, { numRuns: 500 });
});

test("the key is hashed once for each seed and normalisation", () => {
  const filters = [1, 2, 1, 2, 1].map((seed) =>
    BloomFilter.from(["a"], { seed, normalize: "nfc" }),
  );
  const folds = vi.spyOn(String.prototype, "normalize");
  const found = whichHave(new Set(filters), "a");
  const count = folds.mock.calls.length;
  folds.mockRestore();
  expect([found, count]).toEqual([[0, 1, 2, 3, 4], 2]);
});

test("a filter with a has() of its own is asked through it", () => {
  const plain = BloomFilter.from(["a"], { errorRate: 1e-9 });
  class Trimming extends BloomFilter {
    has(key) {
      return whichHave([plain], key.trim()).length > 0 && super.has(key.trim());
    }
  }
  const guava = new GuavaBloomFilter({ capacity: 9, funnel: "utf8" });
  guava.add(" a ");
  const filters = [plain, Trimming.from(["a"]), plain, guava];
  expect(whichHave(filters, " a ")).toEqual([1, 3]);
});

test("bad arguments are named", () => {
  const filter = BloomFilter.from(["a"]);
  expect(whichHave([], "a")).toEqual([]);
  expect(() => whichHave([], 0.5)).toThrow(/key must be a safe integer/);
  expect(() => whichHave(filter, "a")).toThrow(/filters must be an array/);
  for (const stranger of [undefined, {}, { has: async () => false }]) {
    expect(thrownBy(() => whichHave([filter, stranger], "a"))).toMatchObject({
      name: "TypeError",
      index: 1,
    });
  }
});
