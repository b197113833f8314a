import { join } from "node:path";
import { x64Hash128 } from "@bloomkit/core/murmur3";
import { loadFile, saveFile } from "@bloomkit/core/node";
import { GuavaBloomFilter } from "@bloomkit/guava";
import {
  chunked,
  copySuite,
  drain,
  ones,
  pack,
  sameBytes,
  scratchDirectory,
  series,
  stateOf,
  thrownBy,
} from "@bloomkit/testkit";
import { describe, expect, test } from "vitest";

const HELLO = Buffer.from("01070000000200100000090000048000004000002000", "hex");
const make = (options) =>
  new GuavaBloomFilter({ capacity: 100, errorRate: 0.001, funnel: "utf8", ...options });

const UTF8 = { funnel: "utf8" };
const directory = scratchDirectory();

function holding(keys, options) {
  const filter = make({ capacity: keys.length, errorRate: 1e-6, ...options });
  filter.addAll(keys);
  return filter;
}

copySuite({
  Class: GuavaBloomFilter,
  build: holding,
  ask: (filter, key) => filter.has(key),
  loadOptions: UTF8,
});

describe("our x64_128 and positions equal the reference package's, in bigints", () => {
  function expectedBits(key, strategy, hashes, bits) {
    const [h1, h2] = x64Hash128(key)
      .match(/.{16}/g)
      .map((half) => BigInt(`0x${half}`));
    const positions = Array.from({ length: hashes }, (_, i) => {
      if (strategy === 1) return BigInt.asUintN(63, h1 + BigInt(i) * h2) % BigInt(bits);
      const combined = BigInt.asIntN(32, h1 + BigInt(i + 1) * (h1 >> 32n));
      return (combined < 0n ? ~combined : combined) % BigInt(bits);
    });
    return positions.map(Number);
  }

  const noise = (length) =>
    Uint8Array.from({ length }, (_, i) => Math.imul(i + length, 2654435761) >>> 24);
  const keys = [...Array(200).keys(), 32_752, 32_753, 65_504, 65_505, 100_000].map(noise);

  test.each([0, 1])("for every length of key, with strategy %i", (strategy) => {
    const empty = Buffer.concat([Buffer.of(strategy, 9, 0, 0, 3, 231), Buffer.alloc(8 * 999)]);
    for (const key of keys) {
      const filter = GuavaBloomFilter.fromBytes(empty, { funnel: "bytes" });
      const expected = Buffer.from(empty);
      for (const bit of expectedBits(key, strategy, 9, filter.bits)) {
        expected[6 + ((bit >> 3) ^ 7)] |= 1 << (bit & 7);
      }
      filter.add(key);
      expect(sameBytes(filter.toBytes(), expected), `${key.length} bytes`).toBe(true);
    }
  });

  test("in a filter of nearly 2^35 bits", () => {
    // Its pages are never touched but for these keys, so it costs no memory.
    const filter = new GuavaBloomFilter({ capacity: 3.5e9, errorRate: 0.01, funnel: "bytes" });
    filter.addAll(keys);
    const { data } = stateOf(filter);
    const isSet = (bit) =>
      data[8 * Math.floor(bit / 64) + 7 - ((bit % 64) >> 3)] & (1 << (bit % 8));
    expect(keys.flatMap((key) => expectedBits(key, 1, 7, filter.bits)).every(isSet)).toBe(true);
  });
});

test("it goes through a file, a stream and JSON", async () => {
  const filter = holding(series("k", 200_000));
  const path = join(directory, "guava.bin");
  await saveFile(filter, path);
  for (const copy of [
    await loadFile(GuavaBloomFilter, path, UTF8),
    await GuavaBloomFilter.fromStream(chunked(filter.toBytes(), 9999), UTF8),
    GuavaBloomFilter.fromJSON(JSON.parse(JSON.stringify(filter)), UTF8),
  ]) {
    expect(copy.equals(filter)).toBe(true);
  }
  await expect(loadFile(GuavaBloomFilter, path)).rejects.toThrow(/funnel must be one of/);
});

test("readFrom reads filters that follow one another, which fromBytes points to", () => {
  const filters = [holding(series("k", 50)), holding([1, 2, 3], { funnel: "long" })];
  const file = Buffer.concat([...filters.map((filter) => filter.toBytes()), Buffer.from("more")]);
  const first = GuavaBloomFilter.readFrom(file, UTF8);
  const second = GuavaBloomFilter.readFrom(file.subarray(first.byteLength), { funnel: "long" });
  expect([first.equals(filters[0]), second.equals(filters[1])]).toEqual([true, true]);
  expect(() => GuavaBloomFilter.fromBytes(file, UTF8)).toThrow(/extra bytes.*readFrom/);
  expect(() => GuavaBloomFilter.readFrom(file.subarray(0, 20), UTF8)).toThrow(
    /20 bytes.*needs 190/,
  );
});

test("estimatedOverlap counts the keys that two share", () => {
  const [a, b] = [0, 7000].map((from) => holding(series("k", 10_000, from)));
  expect(Math.abs(a.estimatedOverlap(b) - 3000)).toBeLessThan(150);
});

test("it writes the bytes that Guava is known to", async () => {
  const filter = make({ capacity: 10, errorRate: 0.01 });
  expect([filter.add("hello"), filter.add("hello")]).toEqual([true, false]);
  expect(sameBytes(filter.toBytes(), HELLO)).toBe(true);
  expect([filter.byteLength, sameBytes(await drain(filter.toStream()), HELLO)]).toEqual([
    HELLO.length,
    true,
  ]);
  const view = Buffer.concat([Buffer.of(9), HELLO]).subarray(1);
  expect(GuavaBloomFilter.fromBytes(view, { funnel: "utf8" }).has("hello")).toBe(true);
});

test("it gives the count of false positives that Guava's own tests pin", () => {
  const filter = make({ capacity: 1e6, errorRate: 0.03 });
  const numbers = (first) => Array.from({ length: 1e6 }, (_, i) => String(first + 2 * i));
  filter.addAll(numbers(0));
  expect(ones(filter.hasEach(numbers(1)))).toBe(29_763);
});

test("merge, union, clone and clear", () => {
  const [a, b, both] = [make(), make(), make()];
  a.addAll(series("a", 40));
  b.addAll(pack(series("b", 40)));
  both.addAll([...series("a", 40), ...series("b", 40)]);
  expect([a.union(b).equals(both), a.equals(both), a.merge(b).equals(both)]).toEqual([
    true,
    false,
    true,
  ]);
  a.clone().clear();
  expect(a.has("a1")).toBe(true);
  expect(thrownBy(() => a.merge(make({ capacity: 500 }))).field).toBe("bits");
  expect(thrownBy(() => a.merge(make({ funnel: "chars" }))).field).toBe("funnel");
  const old = GuavaBloomFilter.fromBytes(a.toBytes().with(0, 0), { funnel: "utf8" });
  expect(thrownBy(() => a.merge(old)).field).toBe("strategy");
});

test.each([
  ["", "not-a-filter"],
  ["89424c4f4f4d0d0a", "not-a-filter"],
  ["0107", "truncated"],
  ["01077fffffff00", "truncated"],
  ["0107ffffffff", "damaged"],
  ["010700000000", "damaged"],
  [`010000000001${"00".repeat(8)}`, "damaged"],
  [`010700000001${"00".repeat(9)}`, "damaged"],
])("refuses the bytes %j as %s", async (bytes, reason) => {
  const error = thrownBy(() =>
    GuavaBloomFilter.fromBytes(Buffer.from(bytes, "hex"), { funnel: "int" }),
  );
  expect(error).toMatchObject({ name: "FilterFormatError", reason });
  const loading = GuavaBloomFilter.fromStream(chunked(Buffer.from(bytes, "hex"), 4), UTF8);
  await expect(loading).rejects.toMatchObject({ reason, message: error.message });
});

test.each([
  ["utf8", 42, TypeError],
  ["chars", Uint8Array.of(1), TypeError],
  ["int", "1", TypeError],
  ["int", 2 ** 31, RangeError],
  ["int", 0.5, RangeError],
  ["long", 2 ** 53, RangeError],
  ["long", 2n ** 63n, RangeError],
  ["bytes", "a", TypeError],
])("the %s funnel refuses %s", (funnel, key, Kind) => {
  const error = thrownBy(() => make({ funnel }).addAll([key]));
  expect(error).toBeInstanceOf(Kind);
  expect(error.index).toBe(0);
});

test("options are checked", () => {
  expect(() => make({ funnel: undefined })).toThrow(/funnel must be one of/);
  expect(() => make({ fpp: 0.1 })).toThrow(/unknown option "fpp"/);
  expect(() => make({ errorRate: 1 })).toThrow(RangeError);
  expect(() => make({ capacity: 1e12 })).toThrow(/limits are/);
  expect(() => GuavaBloomFilter.fromBytes(HELLO)).toThrow(TypeError);
});
