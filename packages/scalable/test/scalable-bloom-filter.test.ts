import { FilterFullError, ScalableBloomFilter } from "@bloomkit/scalable";
import { BloomFilter, plan } from "@bloomkit/standard";
import {
  drain,
  expectNear,
  expectRateHolds,
  forge,
  membershipSuite,
  OFFSET,
  ones,
  outsiders,
  sameBytes,
  series,
  storageSuite,
  thrownBy,
} from "@bloomkit/testkit";
import { describe, expect, test } from "vitest";

const Class = ScalableBloomFilter;
const integers = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

describe("in one stage", () => {
  membershipSuite({
    Class,
    variant: "scalable",
    segmented: false,
    make: (initialCapacity, options) => new Class({ initialCapacity, ...options }),
  });
});

describe("in many stages", () => {
  storageSuite({
    Class,
    variant: "scalable",
    segmented: false,
    build: (keys, options) => Class.from(keys, { initialCapacity: 2, ...options }),
    ask: (filter, key) => filter.has(key),
  });

  test("single and batch calls grow it alike", () => {
    const keys = integers(0, 5000).map((i) => i % 3000);
    const [single, batch] = [0, 1].map(() => new Class({ initialCapacity: 3, errorRate: 0.2 }));
    expect([...batch.addEach(keys)]).toEqual(keys.map((key) => Number(single.add(key))));
    expect(sameBytes(single.toBytes(), batch.toBytes())).toBe(true);
  });
});

test("it works with no options, and describes its stages", () => {
  const filter = new Class();
  const added = filter.addAll(integers(0, 4000));
  expect(filter.stages.map(({ capacity, count }) => [capacity, count])).toEqual([
    [1000, 1000],
    [2000, 2000],
    [4000, added - 3000],
  ]);
  expect(filter.stages[2].errorRate).toBeCloseTo(0.01 * 0.15 * 0.85 ** 2, 12);
  filter.clear();
  expect(sameBytes(filter.toBytes(), new Class().toBytes())).toBe(true);
});

test.each([1, 100, 1000])(
  "from a capacity of %i to a million keys, the rate holds and no key is lost",
  (initialCapacity) => {
    const filter = new Class({ initialCapacity });
    for (let added = 0; added < 1e6; ) {
      // The rate is highest when the last stage is full.
      const { capacity, count } = filter.stages.at(-1);
      const next = added + Math.max(1, capacity - count);
      filter.addAll(integers(added, next));
      added = next;
      if (filter.stages.at(-1).count === capacity)
        expect(filter.currentErrorRate()).toBeLessThan(0.01);
    }
    const falsePositives = ones(filter.hasEach(outsiders(500_000)));
    expect(falsePositives).toBeLessThan(5000);
    // Stages that erred on the same keys would come in under the sum of their rates.
    expectNear(falsePositives, filter.currentErrorRate() * 500_000);
    expect(ones(filter.hasEach(integers(0, 1e6)))).toBe(1e6);
  },
);

test.each([
  [20_000, 0.01, { initialCapacity: 100 }],
  [1000, 0.3, { initialCapacity: 1000, tightening: 0.01 }],
  [3000, 0.5, { initialCapacity: 1000, tightening: 0.1 }],
  [300, 0.001, { initialCapacity: 1, growth: 1.5, tightening: 0.5 }],
  [300, 0.01, { initialCapacity: 10, growth: 1 }],
])("the rate holds for %i keys at %d with %j", (capacity, errorRate, options) => {
  const build = (keys) =>
    Class.from([...keys, ...keys.map((key) => `+${key}`)], { errorRate, ...options });
  expectRateHolds({ capacity, errorRate, build });
});

test("stages of one size err on different keys", () => {
  const filter = Class.from(integers(0, 3000), {
    initialCapacity: 1000,
    growth: 1,
    tightening: 0.99,
    errorRate: 0.9,
  });
  expect(new Set(filter.stages.slice(0, 2).map((stage) => stage.hashes)).size).toBe(1);
  expectNear(ones(filter.hasEach(outsiders(1e6))), filter.currentErrorRate() * 1e6);
  expect(Math.abs(filter.estimatedCount() - 3000)).toBeLessThan(50);
});

test("adding keys again uses no capacity", () => {
  const filter = Class.from(integers(0, 700), { initialCapacity: 100, errorRate: 1e-9 });
  const before = filter.toBytes();
  expect(filter.addAll(integers(0, 700))).toBe(0);
  expect(sameBytes(filter.toBytes(), before)).toBe(true);
});

test("just after a stage opens, memory is at most 4.5 times a right-sized filter's", () => {
  const filter = new Class();
  let added = 0;
  for (let stages = 2; stages <= 11; stages++) {
    let room = filter.capacity - filter.stages.reduce((sum, stage) => sum + stage.count, 0);
    while (room >= 0) room -= Number(filter.add(added++));
    expect(filter.stages).toHaveLength(stages);
    expect(filter.byteLength).toBeLessThan(4.5 * plan({ capacity: added }).bytes);
  }
});

test.each([
  [{ initialCapacity: 100, maxBytes: 5000 }, /maxBytes, 5000/],
  [{ initialCapacity: 1, growth: 1, tightening: 0.99 }, /255 stages/],
  [{ initialCapacity: 1, tightening: 0.01 }, /lowest rate/],
])("at a limit it throws, and keeps every key: %j", (options, message) => {
  const filter = new Class(options);
  const keys = integers(0, 10_000);
  const error = thrownBy(() => filter.addAll(keys));
  expect(error).toBeInstanceOf(FilterFullError);
  expect(error).toMatchObject({ code: "ERR_FILTER_FULL", message: expect.stringMatching(message) });
  const kept = keys.slice(0, error.index);
  const before = filter.toBytes();
  expect(ones(Class.fromBytes(before).hasEach(kept))).toBe(kept.length);
  expect(() => filter.add(error.index)).toThrow(FilterFullError);
  expect(filter.addAll(kept)).toBe(0);
  expect(sameBytes(filter.toBytes(), before)).toBe(true);
  if (options.maxBytes)
    expect(options.maxBytes - filter.byteLength).toSatisfy((spare) => spare >= 0 && spare < 100);
});

test("a loaded filter goes on growing exactly as the original does", () => {
  const original = Class.from(series("a", 777), {
    initialCapacity: 10,
    growth: 1.7,
    tightening: 0.6,
    maxBytes: 1e6,
  });
  const copies = [Class.fromBytes(original.toBytes()), original.clone()];
  for (const filter of [original, ...copies]) filter.addAll(series("b", 20_000));
  for (const copy of copies) expect(sameBytes(copy.toBytes(), original.toBytes())).toBe(true);
});

test("growing during a save leaves the stream sound", async () => {
  const filter = Class.from(series("a", 50), { initialCapacity: 10 });
  const stream = filter.toStream();
  filter.addAll(series("b", 5000));
  expect(Class.fromBytes(await drain(stream)).hasEach(series("a", 50))).not.toContain(0);
});

test("a stage that claims more than it can hold is refused", () => {
  const liar = forge(new Class().toBytes(), (file) => file.writeDoubleLE(1e9, OFFSET.capacity));
  expect(thrownBy(() => Class.fromBytes(liar)).reason).toBe("damaged");
});

test("its bytes given to the standard filter name both variants", () => {
  expect(() => BloomFilter.fromBytes(new Class().toBytes())).toThrow(/scalable.*standard/);
});

test.each([{ growth: 0.5 }, { growth: Number.NaN }, { tightening: 1 }, { tightening: 0 }])(
  "refuses %o",
  (options) => {
    expect(() => new Class(options)).toThrow(new RegExp(`${Object.keys(options)} must be from`));
  },
);
