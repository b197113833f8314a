import { BlockedBloomFilter, BloomFilter, plan } from "@bloomkit/standard";
import {
  expectNear,
  expectRateHolds,
  fixedSuite,
  ones,
  outsiders,
  referenceRead,
  series,
  thrownBy,
} from "@bloomkit/testkit";
import { expect, test } from "vitest";

fixedSuite({ Class: BlockedBloomFilter });

test.each([
  [0.01, 1.05],
  [0.001, 1.12],
  [0.0001, 1.18],
])("at %d it takes at most %d times the standard filter's bits", (errorRate, ratio) => {
  const options = { capacity: 5e7, errorRate };
  expect(new BlockedBloomFilter(options).bits / plan(options).bits).toBeLessThanOrEqual(ratio);
});

test("all of a key's bits are in one aligned run of 64 bytes", () => {
  for (const key of series("k", 20)) {
    const filter = BlockedBloomFilter.from([key], { bits: 512 * 50, hashes: 20 });
    const [bytes] = referenceRead(filter.toBytes()).tables[0].data;
    expect(bytes.findIndex(Boolean) >> 6).toBe(bytes.findLastIndex(Boolean) >> 6);
  }
});

test("the rate holds at 1e-6, where probes that repeat inside a block would show", {
  tags: "slow",
}, () => {
  const build = (keys) => BlockedBloomFilter.from(keys, { errorRate: 1e-6 });
  expectRateHolds({ capacity: 3000, errorRate: 1e-6, build });
});

test("the model is within 5% of the measured rate", () => {
  const filter = BlockedBloomFilter.from(series("k", 300_000), { errorRate: 0.01 });
  const falsePositives = ones(filter.hasEach(outsiders(1e6)));
  expectNear(falsePositives, filter.currentErrorRate() * 1e6);
  expect(filter.currentErrorRate()).toSatisfy((rate) => rate > 0.0095 && rate < 0.0101);
});

test("it does not mix with a standard filter of the same shape", () => {
  const shape = { bits: 1024, hashes: 3 };
  expect(thrownBy(() => new BlockedBloomFilter(shape).merge(new BloomFilter(shape))).field).toBe(
    "variant",
  );
});
