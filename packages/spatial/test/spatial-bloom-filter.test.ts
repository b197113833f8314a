import { SpatialBloomFilter as Class } from "@bloomkit/spatial";
import {
  anyKey,
  expectNear,
  expectRateHolds,
  forge,
  OFFSET,
  outsiders,
  pack,
  sameBytes,
  series,
  storageSuite,
  thrownBy,
} from "@bloomkit/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

function spread(keys, options) {
  const filter = new Class({ areas: 5, capacity: keys.length, ...options });
  for (const [i, key] of keys.entries()) filter.add(key, filter.areas - (i % filter.areas));
  return filter;
}

describe.each([5, 65_535])("with %i areas", (areas) => {
  const build = (keys, options) => spread(keys, { areas, ...options });
  storageSuite({ Class, build, ask: (filter, key) => filter.areaOf(key) });

  test("order does not matter, merge equals one build, and no member reads low", () => {
    const entries = fc.array(fc.tuple(anyKey, fc.integer({ min: 1, max: areas })), {
      maxLength: 100,
      size: "max",
    });
    const of = (list) => {
      const filter = new Class({ areas, cells: 301, hashes: 3 });
      for (const [key, area] of list) expect(filter.has(key)).toBe(!filter.add(key, area));
      return filter;
    };
    const property = fc.property(entries, (list) => {
      const filter = of(list);
      expect(sameBytes(of(list.toReversed()).toBytes(), filter.toBytes())).toBe(true);
      expect(
        of(list.slice(0, 30))
          .union(of(list.slice(20)))
          .equals(filter),
      ).toBe(true);
      const read = list.map(([key]) => filter.areaOf(key));
      expect([...filter.areaOfEach(pack(list.map(([key]) => key)))]).toEqual(read);
      return list.every(([, area], i) => read[i] >= area);
    });
    fc.assert(property);
  });
});

test("cells take one byte up to 255 areas, and two beyond", () => {
  const bytes = (areas) => new Class({ areas, cells: 10_000, hashes: 3 }).byteLength;
  expect(bytes(256) - bytes(255)).toBe(10_000);
  expect(bytes(255)).toBeLessThan(10_200);
});

test.each([1, 10, 100, 5000].flatMap((n) => [0.3, 0.001].map((p) => [n, p])))(
  "the rate holds for %i keys at %d",
  { tags: "slow" },
  (capacity, errorRate) => {
    const positives = (filter, keys) => filter.areaOfEach(keys).filter(Boolean).length;
    expectRateHolds({
      capacity,
      errorRate,
      positives,
      build: (keys) => spread(keys, { errorRate }),
    });
  },
);

test("255 areas of 256 keys give the paper's figures", () => {
  const filter = spread(series("k", 255 * 256), { areas: 255, cells: 2 ** 20, hashes: 10 });
  const misread = filter.areaStatistics().reduce((sum, area) => sum + 256 * area.misreadRate, 0);
  expect(filter.currentErrorRate() / 4.57e-4).toBeCloseTo(1, 1);
  expect(misread / 3.46).toBeCloseTo(1, 1);
  expect(filter.safeness()).toBeCloseTo(0.031, 2);
});

test.each([1, 4])(
  "each area's statistics agree with the formulas and a simulation, in %i segments",
  (segments) => {
    const [cells, hashes, sizes] = [400_000, 3, [10_000, 40_000, 0, 30_000]];
    const filter = new Class({ areas: 4, cells, hashes, segments });
    const members = sizes.map((size, i) => series(`${i}:`, size));
    for (const [i, keys] of members.entries()) filter.addAll([...keys, ...keys], i + 1);
    const strays = filter.areaOfEach(outsiders(500_000));
    const emptyFrom = (i) =>
      (1 - 1 / cells) ** (hashes * sizes.slice(i).reduce((a, b) => a + b, 0));
    for (const [i, found] of filter.areaStatistics().entries()) {
      const misreadRate = (1 - emptyFrom(i + 1)) ** hashes;
      const falsePositiveRate = (1 - emptyFrom(i)) ** hashes - misreadRate;
      expect(found.area).toBe(i + 1);
      expect(Math.abs(found.estimatedCount - sizes[i])).toBeLessThanOrEqual(0.02 * sizes[i]);
      expect(found.emersion).toBeCloseTo(emptyFrom(i + 1), 2);
      expect(Math.abs(found.misreadRate - misreadRate)).toBeLessThanOrEqual(0.02 * misreadRate);
      expect(Math.abs(found.falsePositiveRate - falsePositiveRate)).toBeLessThanOrEqual(
        0.02 * falsePositiveRate,
      );
      expectNear(strays.filter((area) => area === i + 1).length, falsePositiveRate * strays.length);
      expectNear(
        filter.areaOfEach(members[i]).filter((area) => area !== i + 1).length,
        misreadRate * sizes[i],
      );
    }
  },
);

test("safeness is the share of filters in which no member is misread", () => {
  const keys = series("k", 200);
  let [safe, expected] = [0, 0];
  for (let seed = 100; seed < 1100; seed++) {
    const filter = spread(keys, { cells: 1500, hashes: 5, seed });
    expected += filter.safeness();
    if (filter.areaOfEach(keys).every((area, i) => area === 5 - (i % 5))) safe++;
  }
  expect(expected).toSatisfy((count) => count > 300 && count < 800);
  expect(Math.abs(safe - expected)).toBeLessThan(55);
});

test("estimatedOverlap counts the keys that two share, whatever their areas", () => {
  const [a, b] = [0, 7001].map((from) => spread(series("k", 10_000, from), {}));
  expect(Math.abs(a.estimatedOverlap(b) - 2999)).toBeLessThan(200);
});

test("an empty or overloaded filter has sound statistics", () => {
  const filter = spread(series("k", 20_000), { capacity: 10 });
  const figures = filter.areaStatistics().flatMap(Object.values);
  expect([...figures, filter.safeness()].filter((x) => !(x >= 0 && x < Infinity))).toEqual([]);
  filter.clear();
  expect([
    filter.areaOf("k1"),
    filter.safeness(),
    filter.estimatedCount(),
    filter.fillRatio(),
  ]).toEqual([undefined, 1, 0, 0]);
});

test("bad input is named, and changes nothing", () => {
  const filter = new Class({ areas: 3, capacity: 10 });
  for (const area of [0, 4, 1.5])
    expect(() => filter.add("a", area)).toThrow(/area must be an integer from 1 to 3/);
  expect(() => filter.addAll(["a"])).toThrow(TypeError);
  expect(filter.fillRatio()).toBe(0);
  expect(() => new Class({ areas: 65_536, capacity: 1 })).toThrow(/areas.*65535/);
  expect(() => new Class({ areas: 2, hashes: 1 })).toThrow(/only with cells/);
  expect(() => new Class({ areas: 2, bits: 8, hashes: 1 })).toThrow(/unknown option "bits"/);
  expect(thrownBy(() => filter.merge(new Class({ areas: 4, capacity: 10 }))).field).toBe("areas");
  const stray = forge(filter.toBytes(), (file) => file.writeUInt8(4, OFFSET.data + 8));
  expect(thrownBy(() => Class.fromBytes(stray)).reason).toBe("damaged");
});
