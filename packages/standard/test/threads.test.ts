import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { chunked, sameBytes, series } from "@bloomkit/testkit";
import { describe, expect, test } from "vitest";

const ROUNDS = 400;

/** Two workers put their keys into each filter at the same moment. Gives what each was told. */
function contend(className, filters, method, keyLists) {
  const handles = filters.map((filter) => filter.share());
  const arrivals = new Int32Array(new SharedArrayBuffer(4 * filters.length));
  return Promise.all(
    keyLists.map(async (keys) => {
      const workerData = { className, handles, keys, method, arrivals };
      const [answers] = await once(
        new Worker(new URL("adding-worker.mjs", import.meta.url), { workerData }),
        "message",
      );
      return answers;
    }),
  );
}

describe.each(Object.entries({ BloomFilter, BlockedBloomFilter }))("%s", (className, Class) => {
  const shape = { bits: 8192, hashes: 7, segments: 2 };
  const sharedFilters = () =>
    Array.from({ length: ROUNDS }, () => new Class({ ...shape, shared: true }));

  test.each(["add", "addEach", "merge"])(
    "workers that contend through %s lose no bit",
    async (method) => {
      const lists = [series("a", 400), series("b", 400)];
      const filters = sharedFilters();
      await contend(className, filters, method, lists);
      const serial = Class.from(lists.flat(), shape).toBytes();
      expect(filters.filter((filter) => !sameBytes(filter.toBytes(), serial))).toHaveLength(0);
    },
  );

  test("of two workers that race on a new key, at least one is told so", async () => {
    const keys = series("k", 100);
    const [first, second] = await contend(className, sharedFilters(), "add", [keys, keys]);
    expect(
      first.flat().map((told, i) => told | second[Math.floor(i / 100)][i % 100]),
    ).not.toContain(0);
  });

  test("a shared filter answers as an unshared one does", () => {
    const keys = series("k", 3000);
    const [shared, plain] = [true, false].map((flag) => new Class({ ...shape, shared: flag }));
    expect(shared.addEach(keys)).toEqual(plain.addEach(keys));
    expect(shared.equals(plain)).toBe(true);
  });

  test("a stored filter can be loaded shared, and a clone is not", async () => {
    const bytes = Class.from(["a"], { capacity: 100 }).toBytes();
    const options = { shared: true };
    for (const filter of [
      Class.fromBytes(bytes, options),
      await Class.fromStream(chunked(bytes, 50), options),
    ]) {
      Class.attach(structuredClone(filter.share())).add("b");
      expect([filter.has("a"), filter.has("b")]).toEqual([true, true]);
      expect(() => filter.clone().share()).toThrow(/shared must be true/);
    }
  });
});

test("misuse is named", () => {
  const handle = new BlockedBloomFilter({ capacity: 1, shared: true }).share();
  for (const wrong of [handle, undefined, {}]) {
    expect(() => BloomFilter.attach(wrong)).toThrow(
      /handle must be from a standard filter's share\(\)/,
    );
  }
  expect(() => new BloomFilter({ capacity: 1, shared: "yes" })).toThrow(TypeError);
});
