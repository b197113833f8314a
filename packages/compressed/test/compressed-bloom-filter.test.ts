import { CompressedBloomFilter, streamLines } from "@bloomkit/compressed";
import { readFilter } from "@bloomkit/compressed/query";
import {
  anyKeyList,
  bytesOfKey,
  chunked,
  expectNear,
  expectRateHolds,
  forge,
  ones,
  outsiders,
  pack,
  referenceRead,
  sameBytes,
  series,
  storageSuite,
  thrownBy,
  utf8,
} from "@bloomkit/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const ask = (filter, key) => filter.has(key);
const build = (keys, options) => CompressedBloomFilter.from(keys, options);
const fromLists = (lists, options) => CompressedBloomFilter.fromLists(lists, options);
storageSuite({ Class: CompressedBloomFilter, build, ask, largest: [1, 2 ** 27] });

const integers = (from, count) => Array.from({ length: count }, (_, i) => from + i);
const RATES = [0.99, 0.5, 0.01, 1e-6, 1e-7, 1e-8, 1e-12, 1e-15];

describe("building", () => {
  test("order, repeats and the form of the keys make no difference, and none is lost", async () => {
    const options = fc.record({
      errorRate: fc.constantFrom(...RATES),
      capacity: fc.constantFrom(undefined, 600, 1e6, 2e8),
      seed: fc.nat(9),
    });
    const property = fc.asyncProperty(anyKeyList, options, async (keys, chosen) => {
      const filter = build(keys, chosen);
      expect(filter.size).toBe(new Set(keys.map((key) => bytesOfKey(key).join())).size);
      expect(ones(filter.hasEach(keys))).toBe(keys.length);
      expect(keys.filter((key) => !filter.has(key))).toEqual([]);
      for (const twin of [
        build([...keys, ...keys].reverse().values(), chosen),
        build(pack(keys), chosen),
        await CompressedBloomFilter.fromBatches([keys.slice(5), [], keys.slice(0, 9)], chosen),
      ]) {
        expect([sameBytes(twin.toBytes(), filter.toBytes()), twin.id]).toEqual([true, filter.id]);
      }
    });
    await fc.assert(property);
  });

  test.each(RATES)("every small size keeps its keys at a rate of %d", (errorRate) => {
    for (const size of [...integers(0, 70), 255, 256, 257, 511, 513, 5000]) {
      const keys = integers(1000 * size, size);
      const filter = CompressedBloomFilter.fromBytes(build(keys, { errorRate }).toBytes());
      expect([filter.size, ones(filter.hasEach(keys))]).toEqual([size, size]);
    }
  });

  test("a filter of several blocks, whose words are rounded up, keeps its keys", () => {
    const keys = outsiders(1e6);
    const bytes = fromLists({ a: keys, b: keys }, { errorRate: 1e-12 }).toBytes();
    expect(bytes.length).toBeGreaterThan(4 * 2 ** 21);
    expect(ones(CompressedBloomFilter.fromBytes(bytes).hasEach(keys))).toBe(1e6);
  });

  test("streams of lines build it, with normalisation, and a subclass builds its own kind", async () => {
    class Words extends CompressedBloomFilter {}
    const lines = streamLines(chunked(utf8("Café\nb\nB\n"), 3));
    const filter = await Words.fromBatches(lines, { errorRate: 1e-9, normalize: "lowercase" });
    expect([filter.size, ...filter.hasEach(["CAFE\u0301", "b", "c"])]).toEqual([2, 1, 1, 0]);
    for (const made of [filter, Words.from([]), filter.patched(filter.patchFrom(filter))])
      expect(made).toBeInstanceOf(Words);
  });

  test.each([
    [() => new CompressedBloomFilter(), TypeError, /comes from CompressedBloomFilter.from/],
    [() => build("text"), TypeError, /keys must be an iterable/],
    [() => build(chunked(utf8("a"), 1)), TypeError, /fromBatches/],
    [() => build(["a", "b"], { capacity: 1 }), RangeError, /2 distinct keys.*only 1/],
    [() => build([], { capacity: 1e9 }), RangeError, /capacity must be .* to 250000000/],
    [() => build([], { errorRate: 0 }), RangeError, /errorRate/],
    [() => build([], { segments: 2 }), TypeError, /unknown option "segments"/],
    [() => build([], { allow: "a" }), TypeError, /^allow: keys must/],
    [() => fromLists([["a"]]), TypeError, /lists must be an object/],
    [() => fromLists(new Map([["ads", ["a"]]])), TypeError, /lists must be an object.*Map/],
    [() => fromLists({ ads: ["a", null] }), TypeError, /^the list "ads": .*index 1/],
    [() => fromLists({ ads: undefined }), TypeError, /^the list "ads": keys must/],
    [() => fromLists({ "a\nb": [] }), RangeError, /a label must be/],
    [
      () => fromLists(Object.fromEntries(integers(0, 1025).map((i) => [i, []]))),
      RangeError,
      /1024/,
    ],
  ])("bad input is named: %#", (work, Type, message) => {
    expect(work).toThrow(Type);
    expect(work).toThrow(message);
  });
});

describe("labels", () => {
  test("one lookup gives them all, as the reference reader and readFilter do", () => {
    const labels = fc.uniqueArray(
      fc.constantFrom("", "ads", "scam", "__proto__", "10", "9", "\ufeff", "💰", "+x", "1 2 3"),
      { minLength: 1 },
    );
    const members = fc.array(fc.uniqueArray(fc.nat(40)), { minLength: 10, maxLength: 10 });
    const property = fc.property(
      labels,
      members,
      fc.constantFrom(...RATES),
      (names, sets, errorRate) => {
        const lists = names.map((name, i) => [name, sets[i]]);
        const filter = fromLists(Object.fromEntries(lists), { errorRate });
        expect(filter.id).toBe(fromLists(Object.fromEntries(lists.toReversed()), { errorRate }).id);
        expect(filter.labels).toEqual(names.filter(Boolean).sort());
        expect(filter.size).toBe(new Set(lists.flatMap(([, keys]) => keys)).size);
        const readers = [referenceRead(filter.toBytes()), readFilter(filter.toBytes())];
        for (const key of integers(0, 50)) {
          const own = lists.flatMap(([name, keys]) => (keys.includes(key) ? name : [])).sort();
          const found = filter.labelsOf(key);
          if (own.length > 0) expect(filter.has(key)).toBe(true);
          expect(errorRate > 1e-6 ? found.filter((name) => own.includes(name)) : found).toEqual(
            own.filter(Boolean),
          );
          for (const reader of readers) expect(reader.labelsOf(key)).toEqual(found);
        }
      },
    );
    fc.assert(property);
  });

  test("a key with every one of the most labels hides none of its neighbours", () => {
    const lists = Object.fromEntries(series("l", 1024).map((name, i) => [name, ["all", i]]));
    const filter = fromLists(lists, { errorRate: 1e-7 });
    expect(filter.labelsOf("all")).toEqual(Object.keys(lists).sort());
    expect(integers(0, 1024).map((i) => filter.labelsOf(i).join())).toEqual(Object.keys(lists));
  });
});

describe("exceptions and allowed keys", () => {
  const [members, named] = [series("in-", 3000), series("named-", 3000)];

  test.each(["except", "allow"])("the keys in %s never match, and no member is lost", (option) => {
    const lists = { a: members.slice(0, 2000), b: members.slice(1000) };
    const plain = fromLists(lists, { errorRate: 0.3 });
    expect(ones(plain.hasEach(named))).toBeGreaterThan(500);
    const filter = fromLists(lists, { errorRate: 0.3, [option]: named.values() });
    for (const copy of [filter, readFilter(filter.toBytes()), referenceRead(filter.toBytes())]) {
      expect(named.flatMap((key) => copy.labelsOf(key))).toEqual([]);
      expect(members.map((key) => copy.labelsOf(key))).toEqual(
        members.map((key) => plain.labelsOf(key)),
      );
    }
    expect([ones(filter.hasEach(named)), ones(filter.hasEach(members))]).toEqual([0, 3000]);
  });

  test("an exception that would not match costs nothing, and one that is a member is refused", () => {
    expect(build(members, { errorRate: 1e-9, except: named }).id).toBe(
      build(members, { errorRate: 1e-9 }).id,
    );
    const error = thrownBy(() => fromLists({ a: ["x"], b: members }, { except: ["y", "in-7"] }));
    expect([error.name, error.index]).toEqual(["RangeError", 1]);
  });

  test("allowed keys are kept exactly, whatever their bytes", () => {
    const property = fc.property(anyKeyList, anyKeyList, (allow, others) => {
      const filter = build(others, { allow, errorRate: 0.5 });
      const kept = new Set(allow.map((key) => bytesOfKey(key).join()));
      const asked = [...allow, ...others, "", "%", "\n"];
      const expected = asked.map((key) => kept.has(bytesOfKey(key).join()));
      expect(asked.map(readFilter(filter.toBytes()).allows)).toEqual(expected);
      expect(asked.slice(0, 9).map(referenceRead(filter.toBytes()).allows)).toEqual(
        expected.slice(0, 9),
      );
      expect(ones(filter.hasEach(others))).toBe(others.length);
    });
    fc.assert(property, { numRuns: 20 });
    const folded = build([], { allow: ["Café"], normalize: "lowercase" });
    expect(["CAFE\u0301", "cafe"].map((key) => folded.allows(key))).toEqual([true, false]);
  });
});

describe("its rate and size", { tags: ["slow"] }, () => {
  test.each([
    [1, 0.001],
    [10, 0.001],
    [300, 0.01],
    [1000, 0.3],
    [50_000, 0.01],
    [50_000, 1e-4],
  ])("%i keys keep a rate of %d", (capacity, errorRate) => {
    expectRateHolds({ build: (keys) => build(keys, { errorRate }), capacity, errorRate });
  });

  test.each([2, 3, 7, 100])("so do keys under %i labels, and currentErrorRate is true", (count) => {
    const keys = series("", 20_000);
    const lists = series("l", count).map((name, i) => [
      name,
      keys.filter((_, n) => n % count <= i),
    ]);
    const filter = fromLists(Object.fromEntries(lists), { errorRate: 0.002 });
    expect(filter.currentErrorRate()).toBeLessThanOrEqual(0.002);
    expectNear(ones(filter.hasEach(outsiders(1e6))), 1e6 * filter.currentErrorRate());
  });

  test("a file takes at most log2(1 / rate) + 2.2 bits a key, and 300 bytes", () => {
    for (const errorRate of [0.3, 0.01, 1e-3, 1e-6, 3e-7, 1e-9, 1e-15]) {
      for (const size of [1, 100, 777, 4096, 60_000]) {
        const { byteLength } = fromLists({ listed: outsiders(size) }, { errorRate });
        expect(byteLength).toBeLessThanOrEqual(300 + (size * (2.2 - Math.log2(errorRate))) / 8);
      }
    }
  });
});

test("a file whose sound checksums cover any other cells is refused, or can be asked", () => {
  const bytes = fromLists({ a: series("", 40), b: ["x"] }, { errorRate: 0.2 }).toBytes();
  const outcomes = new Set();
  for (let at = 144; at < bytes.length - 16; at++) {
    for (const value of [0, 0xff]) {
      const forged = forge(bytes, (file) =>
        file.fill(value, at, Math.min(at + 5, bytes.length - 16)),
      );
      try {
        const filter = CompressedBloomFilter.fromBytes(forged);
        outcomes.add(filter.hasEach(outsiders(2000)).length);
      } catch (error) {
        outcomes.add(error.reason ?? error);
      }
    }
  }
  expect([...outcomes].sort()).toEqual([2000, "damaged"]);
});
