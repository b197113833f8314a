import { CompressedBloomFilter } from "@bloomkit/compressed";
import { domains, hashWords, sameBytes, series, thrownBy } from "@bloomkit/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

const OPTIONS = { capacity: 500, errorRate: 1e-6 };
const build = (keys, options = OPTIONS) => CompressedBloomFilter.from(keys, options);
const [OLD, NEXT] = [
  build(series("", 300)),
  build(series("", 300, 4), { ...OPTIONS, allow: ["é"] }),
];
const PATCH = NEXT.patchFrom(OLD);

const anySet = fc.uniqueArray(fc.nat(400), { maxLength: 300, size: "max" });
const anyVersion = fc.record({
  lists: fc.dictionary(fc.constantFrom("", "ads", "scam"), anySet),
  allow: anySet,
  except: anySet.map((keys) => keys.map((key) => `not ${key}`)),
});
const anyOptions = fc.record({
  capacity: fc.constantFrom(undefined, 401, 1e6),
  errorRate: fc.constantFrom(0.9, 0.05, 1e-6, 1e-15),
  seed: fc.nat(1),
});

test("a patch between any two sets gives the new one to the byte, and leaves the old one", () => {
  const property = fc.property(
    fc.tuple(anyVersion, anyVersion),
    anyOptions,
    fc.option(anyOptions, { freq: 2 }),
    (versions, ...options) => {
      const [old, next] = versions.map(({ lists, ...asides }, i) =>
        CompressedBloomFilter.fromLists(lists, { ...asides, ...(options[i] ?? options[0]) }),
      );
      const [before, patch] = [old.toBytes(), next.patchFrom(old)];
      const result = old.patched(patch);
      expect([sameBytes(result.toBytes(), next.toBytes()), result.id]).toEqual([true, next.id]);
      for (const key of series("", 400))
        expect(result.labelsOf(key).join()).toBe(next.labelsOf(key).join());
      expect(sameBytes(old.toBytes(), before)).toBe(true);
      expect(patch.length).toBeLessThanOrEqual(next.byteLength + 72);
    },
  );
  fc.assert(property, { numRuns: 200 });
});

test("taking out one of two keys that share a place keeps the other", () => {
  const options = { capacity: 2000, errorRate: 0.5 };
  const [all, half] = [2000, 1000].map((count) => build(series("", count), options));
  expect(all.patched(half.patchFrom(all)).hasEach(series("", 1000))).not.toContain(0);
});

test("a patch of a real list takes at most 4 bytes a change, and 100 bytes", () => {
  const names = domains();
  const options = { capacity: 75_000, errorRate: 1e-6 };
  const old = build(names.slice(0, 60_000), options);
  for (const changes of [0, 2, 4, 16, 30, 200, 2000]) {
    const next = build(names.slice(changes / 2, 60_000 + changes / 2), options);
    expect(next.patchFrom(old).length).toBeLessThanOrEqual(4 * changes + 100);
  }
});

test.each([PATCH, build(["whole"], {}).patchFrom(OLD)])(
  "any cut or flipped bit is refused: %#",
  (patch) => {
    const refusal = (bytes) => thrownBy(() => OLD.patched(bytes));
    for (let at = 1; at < patch.length; at++) {
      expect(refusal(patch.subarray(0, at)).reason).toBe("truncated");
      for (let bit = 0; bit < 8; bit++)
        expect(refusal(patch.with(at, patch[at] ^ (1 << bit))).name).toBe("FilterFormatError");
    }
    expect(refusal(Uint8Array.of(...patch, 0)).reason).toBe("damaged");
    expect(OLD.equals(build(series("", 300)))).toBe(true);
  },
);

test("a patch whose sound checksum covers other bytes is refused", () => {
  const end = PATCH.length - 16;
  const outcomes = new Set();
  for (let at = 24; at < end; at++) {
    for (const value of [0, 1, 0xff]) {
      const forged = Buffer.from(PATCH.with(at, value));
      for (const [i, word] of hashWords(forged.subarray(0, end), 0).entries())
        forged.writeUInt32LE(Number(word), end + 4 * i);
      try {
        outcomes.add(sameBytes(OLD.patched(forged).toBytes(), NEXT.toBytes()));
      } catch (error) {
        outcomes.add(error.name);
      }
    }
  }
  expect([...outcomes].sort()).toEqual(["FilterFormatError", true]);
});

test("a refusal says what it met", () => {
  expect(thrownBy(() => NEXT.patched(PATCH))).toMatchObject({
    name: "IncompatibleFilterError",
    message: `the patch is for the filter ${OLD.id}, and this one is ${NEXT.id}`,
  });
  expect(thrownBy(() => OLD.patched(NEXT.toBytes())).reason).toBe("not-a-filter");
  expect(thrownBy(() => OLD.patched(PATCH.with(7, 2))).reason).toBe("newer-version");
  expect(() => OLD.patched("text")).toThrow(/patch must be a Uint8Array/);
  expect(() => OLD.patchFrom(OLD.toBytes())).toThrow(/old must be a CompressedBloomFilter/);
  expect(OLD.patched(PATCH.buffer).allows("é")).toBe(true);
});
