import { BITS_KERNEL, chosenEngine, hashBatches, hasherFor } from "@bloomkit/core/internal/engine";
import { digestOf } from "@bloomkit/core/internal/keys";
import { reduce } from "@bloomkit/core/internal/storage";
import { x64Hash128, x86Hash32, x86Hash128 } from "@bloomkit/core/murmur3";
import { anyKey, bytesOfKey, pack, utf8 } from "@bloomkit/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const SEEDS = [0, 1, 5, 0x1f0b100d, 0x80000000, 0xffffffff];
const hex = (words) => Array.from(words, (w) => (w >>> 0).toString(16).padStart(8, "0")).join("");

function batchDigests(keys, seed) {
  const digests = [];
  for (const batch of hashBatches(keys, hasherFor({ seed, normalize: "none" }))) {
    for (let i = 0; i < batch.size; i++)
      digests.push(hex(batch.digests.subarray(4 * i, 4 * i + 4)));
  }
  return digests;
}

/** Every route into the kernels gives what the reference package gives. */
function expectReference(keys, seed) {
  const expected = keys.map((key) => x86Hash128(bytesOfKey(key), seed));
  expect(keys.map((key) => x86Hash128(key, seed))).toEqual(expected);
  expect(keys.map((key) => hex(digestOf(key, { seed, normalize: "none" })))).toEqual(expected);
  expect(batchDigests(keys, seed)).toEqual(expected);
  expect(batchDigests(pack(keys), seed)).toEqual(expected);
  expect(batchDigests(keys.values(), seed)).toEqual(expected);
  if (chosenEngine()) expectSingleCalls(keys, seed, expected);
}

/** The engine never shows one key's hash, so this compares the 128 bits that it sets for each. */
function expectSingleCalls(keys, seed, expected) {
  const shape = { segments: 16, cells: 2 ** 16, hashes: 128, cellBits: 1, spill: 0 };
  const rule = { probes: { add: null, has: null }, kernel: BITS_KERNEL };
  const hashing = { seed, normalize: "none" };
  const request = { shapes: [shape], firstIndex: 0, rule, hashing };
  const { tables, operations } = chosenEngine().allocate(request);
  const differing = keys.filter((key, i) => {
    if (i % 100 === 0) for (const segment of tables[0].data) segment.fill(0);
    const words = Int32Array.from(expected[i].match(/.{8}/g), (word) => Number.parseInt(word, 16));
    operations.add.ofKey(key);
    return operations.has.ofDigest(words, 0) === 0;
  });
  expect(differing).toEqual([]);
}

const noise = (length) =>
  Uint8Array.from({ length }, (_, i) => Math.imul(i + length, 2654435761) >>> 24);
const lengths = Array.from({ length: 301 }, (_, length) => length);

describe("the kernel equals the reference", () => {
  test.each(SEEDS)("for every length up to 300 bytes, with seed %i", (seed) => {
    expectReference(lengths.map(noise), seed);
    expectReference(
      lengths.map((n) => String.fromCharCode(...noise(n).map((b) => b & 127))),
      seed,
    );
  });

  test("for long keys, either side of the scratch buffer's size", () => {
    const sizes = [10_576, 10_577, 21_840, 21_841, 31_728, 31_729, 65_520, 65_521, 600_001];
    expectReference(sizes.map(noise), 9);
    for (const unit of ["a", "布"]) for (const n of sizes) expectReference([unit.repeat(n)], 9);
  });

  test("for each kind of character at each place", () => {
    const units = [
      "\x7f",
      "\x80",
      "ÿ",
      "Ā",
      "\u07ff",
      "\u0800",
      "\ud7ff",
      "\ue000",
      "\uffff",
      "💰",
      "\ud800",
      "\udfff",
    ];
    for (const unit of units) {
      const keys = lengths
        .slice(0, 34)
        .flatMap((n) => [0, 1, 2, 3].map((after) => "x".repeat(n) + unit + "y".repeat(after)));
      expectReference(keys, 9);
    }
  });

  test("when neighbouring keys hold the halves of a surrogate pair", () => {
    for (const between of [[], [""]]) {
      expectReference(["a\ud83d", ...between, "\udcb0b", ..."padding to a batch"], 9);
    }
  });

  test("for integers around every power of ten and two", () => {
    const bases = lengths
      .slice(0, 54)
      .flatMap((e) => [2 ** e, 10 ** e, 9 * 10 ** e, 90_071_992 * 10 ** e]);
    const near = bases.flatMap((n) => [n - 1, n, n + 1, -n]).filter(Number.isSafeInteger);
    expectReference(near, 9);
    expectReference([...near.map(Math.abs), ...Array.from({ length: 10_100 }, (_, i) => i)], 9);
  });

  test("for any key and seed", () => {
    const seeds = fc.integer({ min: 0, max: 2 ** 32 - 1 });
    fc.assert(
      fc.property(fc.array(anyKey, { maxLength: 80, size: "max" }), seeds, expectReference),
    );
  });
});

test("the kernel gives SMHasher's verification value", () => {
  const digests = Buffer.alloc(256 * 16);
  for (let length = 0; length < 256; length++) {
    const key = Uint8Array.from({ length }, (_, i) => i);
    digestOf(key, { seed: 256 - length, normalize: "none" }).forEach((word, i) => {
      digests.writeInt32LE(word, 16 * length + 4 * i);
    });
  }
  expect(digestOf(digests, { seed: 0, normalize: "none" })[0] >>> 0).toBe(0xb3ece62a);
});

test("the murmur3 entry offers the other two digests, and checks its arguments", () => {
  expect(x86Hash32("hello")).toBe(0x248bfa47);
  expect(x64Hash128("hello")).toBe("cbd8a7b341bd9b025b1e906a48ae1d19");
  expect(x86Hash32(42, 7)).toBe(x86Hash32(utf8("42"), 7));
  expect(() => x86Hash128({})).toThrow(TypeError);
  expect(() => x86Hash128("a", -1)).toThrow(RangeError);
});

test.each([1, 39, 2 ** 21 - 1, 2 ** 27 - 64, 2 ** 27])(
  "positions among %i cells are exact",
  (cells) => {
    // The draws on either side of a cell's boundary are where a rounded product would go wrong.
    fc.assert(
      fc.property(fc.bigInt(0n, BigInt(cells - 1)), (cell) => {
        const first = ((cell << 32n) + BigInt(cells - 1)) / BigInt(cells);
        const found = [first, first - 1n].map((x) =>
          reduce(Number(BigInt.asIntN(32, x)), cells / 2 ** 32),
        );
        expect(found).toEqual([Number(cell), (Number(cell) + cells - 1) % cells]);
      }),
      { numRuns: 3000 },
    );
  },
);
