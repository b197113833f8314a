import { digestOf } from "@bloomkit/core/internal/keys";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { expectNear, isOnEngine, ones, pack, series, stateOf } from "@bloomkit/testkit";
import { expect, test } from "vitest";

test("2^33 bits are reached evenly, and no statistic overflows", async () => {
  const keys = Array.from({ length: 400_000 }, (_, i) => i);
  const filter = BloomFilter.from(keys, { bits: 2 ** 33, hashes: 4 });
  expect(filter.bits).toBe(2 ** 33);
  expect(ones(filter.hasEach(keys))).toBe(keys.length);
  expect(Math.abs(filter.estimatedCount() - keys.length)).toBeLessThan(50);

  const pieces = [];
  const lanes = new Array(32).fill(0);
  for await (const chunk of filter.toStream()) {
    if (chunk.length < 2 ** 20) continue;
    const words = new Int32Array(chunk.buffer, 0, 2 ** 18);
    let used = 0;
    for (let i = 0; i < words.length; i++) {
      if (words[i] === 0) continue;
      used++;
      lanes[Math.clz32(words[i])]++;
    }
    pieces.push(used);
  }
  expect(pieces).toHaveLength(1024);
  for (const used of pieces) expectNear(used, 1.6e6 / 1024, 0.04);
  for (const used of lanes) expectNear(used, 1.6e6 / 32, 0.01);
});

test("a filter too large for one buffer or string says to use a stream", () => {
  // Its pages are never touched, so it costs no memory.
  const filter = new BloomFilter({ bits: 2 ** 35 + 2 ** 33, hashes: 1 });
  expect(filter.byteLength).toBeGreaterThan(5 * 2 ** 30);
  expect([filter.add("a"), filter.has("a"), filter.has("b")]).toEqual([true, true, false]);
  expect(() => filter.toBytes()).toThrow(/use toStream\(\)/);
  expect(() => filter.toJSON()).toThrow(/use toStream\(\)/);
});

test.each([
  [BloomFilter, false],
  [BlockedBloomFilter, false],
  [BloomFilter, true],
])("past 4 GiB, every call finds the same cells: %#", (Class, shared) => {
  const filter = new Class({ bits: 9 * 2 ** 33, hashes: 3, shared });
  expect(filter.accelerated).toBe(isOnEngine());
  const [single, batch] = [series("a", 700), series("b", 1301)];
  for (const key of single) filter.add(key);
  expect(filter.addAll(pack([...batch, ...single, ...batch]))).toBe(batch.length);
  const keys = [...single, ...batch];
  expect(ones(filter.hasEach(keys))).toBe(2001);
  expect(keys.filter((key) => !filter.has(key))).toEqual([]);
  expect(ones(filter.hasEach(series("c", 1000)))).toBe(0);

  // Saving would touch all 9 GiB, so the portable path reads the segments that a save would.
  const {
    definition,
    tables: [table],
    hashing,
  } = stateOf(filter);
  const found = keys.filter((key) => definition.rule.probes.has(table, digestOf(key, hashing), 0));
  expect([found.length, table.segments]).toEqual([2001, 576]);
});
