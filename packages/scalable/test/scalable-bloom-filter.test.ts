import { FilterFullError, ScalableBloomFilter } from "@bloomkit/scalable";
import { BloomFilter, plan } from "@bloomkit/standard";
import {
  drain,
  expectNear,
  expectRateHolds,
  forge,
  isOnEngine,
  membershipSuite,
  OFFSET,
  ones,
  outsiders,
  portably,
  sameBytes,
  series,
  storageSuite,
  thrownBy,
} from "@bloomkit/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const Class = ScalableBloomFilter;
const integers = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

describe("in one stage", () => {
  membershipSuite({
    Class,
    make: (initialCapacity, options) => new Class({ initialCapacity, ...options }),
  });
});

describe("in many stages", () => {
  storageSuite({
    Class,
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
])("the rate holds for %i keys at %d with %j", { tags: "slow" }, (capacity, errorRate, options) => {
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

describe("a file whose count of keys is older than its bits", () => {
  const withCount = (bytes, count) =>
    forge(bytes, (file) => file.writeDoubleLE(count, 40 + 56 * file[11] + 8 * 4));

  test("as earlier releases wrote it, loads with the count mended, and keeps its rate", () => {
    const filter = Class.from(integers(0, 90_000), { initialCapacity: 100_000 });
    const loaded = Class.fromBytes(withCount(filter.toBytes(), 0));
    expect(loaded.stages[0].count).toSatisfy((count) => count >= 89_900 && count < 90_500);
    loaded.addAll(integers(90_000, 300_000));
    expect(ones(loaded.hasEach(outsiders(500_000)))).toBeLessThan(0.004 * 500_000);
    expect(ones(loaded.hasEach(integers(0, 300_000)))).toBe(300_000);
  });

  test.each([1, 10, 100, 1000])("is mended in a stage of %i keys too", (initialCapacity) => {
    const full = Class.from(integers(0, initialCapacity), { initialCapacity });
    const [{ count }] = Class.fromBytes(withCount(full.toBytes(), 0)).stages;
    expect(count).toBeGreaterThanOrEqual(0.9 * initialCapacity);
  });

  test("from a stream that keys overtook, takes its count from the fullest part", async () => {
    const filter = new Class({ initialCapacity: 3e6 });
    const reader = filter.toStream().getReader();
    const chunks = [];
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      if (chunks.push(step.value) === 2) filter.addAll(integers(0, 1e6));
    }
    const [{ count }] = Class.fromBytes(Buffer.concat(chunks)).stages;
    expect(count / 1e6).toBeCloseTo(1, 2);
  });

  test("but a count that is right is never changed", () => {
    const options = fc.record({
      initialCapacity: fc.constantFrom(1, 2, 5, 30, 400),
      errorRate: fc.constantFrom(0.99, 0.5, 0.1, 0.01, 1e-9),
      tightening: fc.constantFrom(0.01, 0.5, 0.85),
      seed: fc.nat(),
    });
    const property = fc.property(options, fc.nat(60), (chosen, share) => {
      const filter = Class.from(
        integers(0, Math.ceil((chosen.initialCapacity * share) / 20)),
        chosen,
      );
      expect(Class.fromBytes(filter.toBytes()).stages).toEqual(filter.stages);
    });
    fc.assert(property, { numRuns: 1000 });
  });
});

test.runIf(isOnEngine())("stages in several memories agree with the portable path", () => {
  // At this rate a key takes 10 bytes, so the second and third stages are too large to share.
  const options = { initialCapacity: 300_000, growth: 5, errorRate: 1e-15, maxBytes: 4e7 };
  const [filter, twin] = [new Class(options), portably(() => new Class(options))];
  const keys = integers(0, 1_850_000);
  const repeats = integers(0, 3000).map((i) => (i % 2 ? 601 * i : -i));
  for (const each of [filter, twin]) expect(each.addAll(keys)).toBe(keys.length);
  expect([filter.stages.length, filter.accelerated]).toEqual([3, true]);
  const loaded = Class.fromBytes(filter.toBytes());
  const wasNew = repeats.map((key) => Number(twin.add(key)));
  expect([ones(wasNew), [...loaded.addEach(repeats)]]).toEqual([1499, wasNew]);
  expect(sameBytes(loaded.toBytes(), twin.toBytes())).toBe(true);
  expect(ones(loaded.hasEach(keys))).toBe(keys.length);
  expect(repeats.every((key) => loaded.has(key))).toBe(true);
  expect(ones(loaded.hasEach(series("?", 1000)))).toBe(0);
});

test("a batch sees the stages that open while it is being read", () => {
  const filter = new Class({ initialCapacity: 10 });
  function* added() {
    for (let key = 0; key < 5000; key++) if (filter.add(key)) yield key;
  }
  expect(filter.hasEach(added())).not.toContain(0);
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
