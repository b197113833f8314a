import { execFileSync } from "node:child_process";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import {
  chosenEngine,
  ones,
  pack,
  portably,
  sameBytes,
  series,
  sweeper,
  thrownBy,
} from "@bloomkit/testkit";
import { afterEach, expect, test, vi } from "vitest";

// A long call on a large filter makes its probes in order of position. A plain loop is the oracle.

chosenEngine().limits.savedKeys = Infinity;
const answer = vi.spyOn(sweeper, "answer");
const wereSwept = () => answer.mock.results.map(({ value }) => value !== undefined);
afterEach(() => answer.mockClear());

const numbers = (count, keyAt = (i) => i) => Array.from({ length: count }, (_, i) => keyAt(i));
/** An iterator has no length, and so is never swept. */
const plainly = (filter, method, keys) => filter[method](keys.values());

test.each([
  ["one segment", { bits: 2 ** 26, hashes: 7 }, 900_000],
  ["regions that end early", { bits: 2 ** 26 + 640_000, hashes: 5, segments: 3 }, 500_000],
  ["segments under a region", { bits: 2 ** 26, hashes: 3, segments: 700 }, 900_000],
  ["one probe a key", { bits: 2 ** 26, hashes: 1 }, 2_500_000],
  ["the most probes", { bits: 2 ** 26, hashes: 128 }, 400_000],
])("with %s, the answers and the bytes are a plain loop's", (_, options, count) => {
  // Repeats come both near their first and far from it.
  const keys = numbers(count + 7, (i) => (i % 5 === 4 ? i - 2 : i % 7 === 6 ? i >> 1 : i));
  const asked = keys.map((key, i) => (i > 256 && i % 3 === 0 ? key + 1e9 : key));
  const [swept, counted, plain] = numbers(3, () => new BloomFilter(options));
  const results = [swept.addEach(keys), counted.addAll(keys), swept.hasEach(asked)];
  expect(wereSwept()).toEqual([true, true, true]);
  const fresh = plainly(plain, "addEach", keys);
  expect(sameBytes(results[0], fresh)).toBe(true);
  expect(results[1]).toBe(ones(fresh));
  expect(sameBytes(results[2], plainly(plain, "hasEach", asked))).toBe(true);
  expect([swept.equals(plain), counted.equals(plain)]).toEqual([true, true]);
});

const OPTIONS = { bits: 2 ** 26, hashes: 7 };

test("a few keys that come again and again fill their bins, and spoil no other", () => {
  const keys = numbers(600_000, (i) => (i % 1000 === 0 ? i : Math.floor(i / 50_000)));
  const [swept, plain] = numbers(2, () => new BloomFilter(OPTIONS));
  expect(sameBytes(swept.addEach(keys), plainly(plain, "addEach", keys))).toBe(true);
  expect([wereSwept()[0], swept.equals(plain)]).toEqual([true, true]);
});

test("a bad key keeps all the keys before it, and the next call starts afresh", () => {
  const keys = numbers(200_000, (i) => (i === 150_001 ? null : i));
  const [swept, plain] = numbers(2, () => new BloomFilter(OPTIONS));
  expect(thrownBy(() => swept.addAll(keys))).toMatchObject({ index: 150_001 });
  plainly(plain, "addAll", keys.slice(0, 150_001));
  expect(swept.equals(plain)).toBe(true);
  const more = series("key", 100_000);
  expect(swept.addAll(pack(more))).toBe(plainly(plain, "addAll", more));
  expect(swept.equals(plain)).toBe(true);
});

test("keys that a getter adds in the middle of a sweep stay", () => {
  const filter = new BloomFilter(OPTIONS);
  const [outer, inner] = [numbers(100_000), numbers(100_000, (i) => i + 1e6)];
  const keys = Object.defineProperty([...outer], 50_000, {
    get: () => filter.addAll(inner) && 50_000,
  });
  filter.addAll(keys);
  expect(wereSwept()).toEqual([true, true]);
  expect(ones(plainly(filter, "hasEach", [...outer, ...inner]))).toBe(200_000);
});

test("short calls, outsiders, and small, shared, blocked and portable filters are not swept", () => {
  const keys = numbers(200_000);
  new BloomFilter(OPTIONS).addAll(keys.slice(0, 50_000));
  new BloomFilter(OPTIONS).hasEach(keys);
  new BloomFilter({ ...OPTIONS, bits: 2 ** 25 }).addAll(keys);
  new BloomFilter({ ...OPTIONS, shared: true }).addAll(keys);
  new BlockedBloomFilter(OPTIONS).addAll(keys);
  portably(() => new BloomFilter(OPTIONS)).addAll(keys);
  expect(wereSwept()).toEqual(numbers(6, () => false));
});

test("a sweep's memory is given back", () => {
  const program = `const { BloomFilter } = require("@bloomkit/standard");
    const made = [];
    WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
      construct: (Memory, args) => (made.push(new WeakRef(new Memory(...args))), made.at(-1).deref()),
    });
    globalThis.filter = new BloomFilter(${JSON.stringify(OPTIONS)});
    made.length = 0;
    filter.addAll(Array.from({ length: 1e5 }, (_, i) => i));
    const held = () => made.reduce((sum, memory) => sum + (memory.deref()?.buffer.byteLength ?? 0), 0);
    const during = held();
    setImmediate(() => (gc(), console.log(during > 2 ** 23, held())));`;
  const printed = execFileSync(process.execPath, ["--expose-gc", "-e", program], {
    cwd: new URL(".", import.meta.url),
    encoding: "utf8",
  });
  expect(printed).toBe("true 0\n");
});
