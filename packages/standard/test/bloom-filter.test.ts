import { BloomFilter, FilterFormatError, IncompatibleFilterError, plan } from "@bloomkit/standard";
import {
  expectNear,
  expectRateHolds,
  fixedSuite,
  forge,
  OFFSET,
  ones,
  outsiders,
  referenceRead,
  series,
} from "@bloomkit/testkit";
import { describe, expect, test } from "vitest";

fixedSuite({ Class: BloomFilter });

describe("the rate at its extremes", () => {
  const cases = [1, 10, 100].flatMap((n) => [1e-5, 1e-6].map((p) => [n, p]));
  test.each(cases)("holds for %i keys at %d", { tags: "slow" }, (capacity, errorRate) => {
    expectRateHolds({
      capacity,
      errorRate,
      build: (keys) => BloomFilter.from(keys, { errorRate }),
    });
  });

  test.each([1, 10, 100])("holds for %i keys at 1e-7", { tags: "slow" }, (capacity) => {
    let [falsePositives, fromCells] = [0, 0];
    for (let round = 0; round < 300; round++) {
      const filter = BloomFilter.from(series(`${round}:`, capacity), { errorRate: 1e-7 });
      falsePositives += ones(filter.hasEach(outsiders(100_000, round)));
      fromCells += filter.currentErrorRate() / 300;
    }
    // 3 are allowed on average. Double hashing would give hundreds.
    expect(falsePositives).toBeLessThanOrEqual(3);
    expect(fromCells).toBeLessThanOrEqual(1.15e-7);
  });

  test("holds for a million sequential keys at 1e-6", { tags: "slow" }, () => {
    const filter = BloomFilter.from(series("K", 1e6), { errorRate: 1e-6 });
    let falsePositives = 0;
    for (let round = 1; round <= 15; round++) {
      falsePositives += ones(filter.hasEach(series("K", 1e6, round * 1e6)));
    }
    expect(falsePositives).toBeLessThanOrEqual(17);
    expect(filter.currentErrorRate()).toBeLessThanOrEqual(1.02e-6);
  });

  // Short keys repeat hash words, and a seed equal to their length is the hash's weakest.
  const short = [3, 4, 8].flatMap((length) => [
    [length, undefined],
    [length, length],
  ]);
  test.each(short)("is as theory says for keys of %i bytes with seed %s", (length, seed) => {
    const keys = (from, count) => {
      const bytes = Buffer.alloc(count * length);
      const starts = Uint32Array.from({ length: count }, (_, i) => i * length);
      for (let i = 0; i < count; i++) bytes.writeUIntLE(from + i, i * length, 3);
      return { bytes, starts, ends: starts.map((start) => start + length) };
    };
    for (const segments of [1, 16]) {
      const filter = BloomFilter.from(keys(0, 100_000), { errorRate: 0.001, seed, segments });
      expectNear(ones(filter.hasEach(keys(100_000, 2e6))), 2000);
    }
  });
});

describe("shapes", () => {
  test("a filter is what plan() says", () => {
    for (const options of [
      { capacity: 1234 },
      { capacity: 1e6, maxBytes: 3e6 },
      { maxBytes: 999, errorRate: 0.1 },
    ]) {
      const { capacity, errorRate, bits, hashes, byteLength } = new BloomFilter(options);
      expect({ capacity, errorRate, bits, hashes, bytes: byteLength }).toEqual(plan(options));
    }
  });

  test.each([
    [100, 3],
    [39, 28],
    [1, 128],
  ])("%i bits and %i hashes work, and are kept", (bits, hashes) => {
    const filter = new BloomFilter({ bits, hashes });
    filter.add("key");
    const copy = BloomFilter.fromBytes(filter.toBytes());
    expect([copy.bits, copy.hashes, copy.has("key")]).toEqual([bits, hashes, true]);
  });

  test("every bit of an odd-sized filter is reachable, and no other", () => {
    const filter = BloomFilter.from(series("", 3000), { bits: 39, hashes: 1 });
    expect([...referenceRead(filter.toBytes()).tables[0].data[0]]).toEqual([
      255, 255, 255, 255, 127, 0, 0, 0,
    ]);
    const stray = forge(filter.toBytes(), (file) => file.writeUInt8(255, OFFSET.data + 4));
    expect(() => BloomFilter.fromBytes(stray)).toThrow(/padding after segment 0 is not zero/);
  });

  test("segments longer than one checksummed piece match the reference reader", () => {
    const filter = BloomFilter.from(series("k", 300), { bits: 18e6, hashes: 3, segments: 2 });
    expect(series("k", 300).every(referenceRead(filter.toBytes()).ask)).toBe(true);
  });

  test("swapped segments are refused", () => {
    const bytes = BloomFilter.from(series("k", 20), {
      bits: 256,
      hashes: 2,
      segments: 2,
    }).toBytes();
    const swapped = Buffer.concat([
      bytes.subarray(0, OFFSET.data),
      bytes.subarray(OFFSET.data + 32),
      bytes.subarray(OFFSET.data, OFFSET.data + 32),
    ]);
    expect(() => BloomFilter.fromBytes(swapped)).toThrow(FilterFormatError);
  });
});

test("errors are instances of the exported classes", () => {
  expect(() => BloomFilter.from([1]).merge(BloomFilter.from([1, 2]))).toThrow(
    IncompatibleFilterError,
  );
});
