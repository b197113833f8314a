import { CompressedBloomFilter } from "@bloomkit/compressed";
import { readFilter as readCompressed } from "@bloomkit/compressed/query";
import { CountingBloomFilter } from "@bloomkit/counting";
import { FuseFilter } from "@bloomkit/fuse";
import { readFilter as readFuse } from "@bloomkit/fuse/query";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { FilterFormatError, readFilter as readStandard } from "@bloomkit/standard/query";
import { forge, series } from "@bloomkit/testkit";
import { describe, expect, test } from "vitest";

const MEMBERS = [...series("É", 3000), 42, Uint8Array.of(255)];
const OTHERS = [...series("other", 3000), ...series("e\u0301", 100)];

describe.each([
  [BloomFilter, readStandard, { segments: 7 }],
  [BlockedBloomFilter, readStandard, { segments: 7 }],
  [FuseFilter, readFuse, { except: series("other", 1500) }],
  [CompressedBloomFilter, readCompressed, { except: series("other", 1500) }],
])("readFilter of a %o", (Class, readFilter, own) => {
  test.each([{}, { seed: 5, normalize: "lowercase", errorRate: 0.2, ...own }, { errorRate: 1e-9 }])(
    "answers as the class does, from bytes and from JSON: %#",
    (options) => {
      const filter = Class.from(MEMBERS, options);
      const asked = [...MEMBERS, ...OTHERS];
      for (const source of [filter.toBytes(), filter.toBytes().buffer, filter.toJSON()]) {
        const { has } = readFilter(source);
        expect(Uint8Array.from(asked, has)).toEqual(filter.hasEach(asked));
      }
    },
  );

  test("keeps its own copy, and refuses any flipped bit or cut", () => {
    const bytes = Class.from(["a"]).toBytes();
    for (let at = 0; at < bytes.length; at++) {
      expect(() => readFilter(bytes.with(at, bytes[at] ^ 4))).toThrow(FilterFormatError);
      expect(() => readFilter(bytes.subarray(0, at))).toThrow(FilterFormatError);
    }
    const filter = readFilter(bytes);
    bytes.fill(0);
    expect(filter.has("a")).toBe(true);
  });

  test("names what is wrong with another variant, source or key", () => {
    const other = CountingBloomFilter.from(["a"]).toBytes();
    expect(() => readFilter(other)).toThrow(
      /is counting, not (standard or blocked|fuse|compressed)/,
    );
    expect(() => readFilter({})).toThrow(/source must be bytes, or a string from toJSON/);
    expect(() => readFilter(Class.from(["a"]).toBytes()).has(null)).toThrow(TypeError);
  });
});

test("a fuse filter whose sound checksums cover a bad trailer is refused", () => {
  const bytes = forge(FuseFilter.from(["a"]).toBytes(), (file) => file.fill(30, file.length - 28));
  expect(() => readFuse(bytes)).toThrow(/damaged/);
});
