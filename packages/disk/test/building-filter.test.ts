import { readFileSync } from "node:fs";
import { CountingBloomFilter } from "@bloomkit/counting";
import { addToFile, buildFile } from "@bloomkit/disk/node";
import { FuseFilter } from "@bloomkit/fuse";
import { ShiftingBloomFilter } from "@bloomkit/shifting";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { pack, sameBytes, series } from "@bloomkit/testkit";
import { describe, expect, test } from "vitest";
import { CLASSES, fileOf, integers, MEMBERS, newPath } from "./samples.ts";

/** The least that a small filter can be built in. Its spill holds 262,144 keys. */
const SMALL_MEMORY = 10 * 2 ** 20;
const MANY = [...integers(0, 400_000), ...new Array(30_000).fill("again"), ...MEMBERS];

async function* inBatches(keys) {
  for (let at = 0; at < keys.length; at += 70_001) yield keys.slice(at, at + 70_001);
}

const expectBytes = (path, filter) =>
  expect(sameBytes(readFileSync(path), filter.toBytes())).toBe(true);

describe.each([BloomFilter, BlockedBloomFilter, CountingBloomFilter, ShiftingBloomFilter])(
  "$name",
  (Class) => {
    test.each([
      { errorRate: 0.1, segments: 3, normalize: "lowercase", seed: 7 },
      { capacity: 500_000, segments: 700 },
      { bits: 2 ** 20, hashes: 4, segments: 5 },
    ])("is built with the bytes of a build in memory: %j", async (options) => {
      const path = newPath();
      const result = await buildFile(Class, path, inBatches(MANY), {
        ...options,
        memory: SMALL_MEMORY,
      });
      const expected = Class.from(MANY, options);
      expectBytes(path, expected);
      const { capacity, errorRate, byteLength } = expected;
      expect(result).toMatchObject({ keys: MANY.length, capacity, errorRate, byteLength });
    });

    test("takes more keys, and counts the new ones as a filter in memory does", async () => {
      const expected = Class.from(MEMBERS, { capacity: 400_000, segments: 3, normalize: "nfc" });
      const path = fileOf(expected.toBytes());
      const { added } = await addToFile(CLASSES, path, inBatches(MANY), { memory: SMALL_MEMORY });
      expect(added).toBe(expected.addAll(MANY));
      expectBytes(path, expected);
    });

    test("of no keys is the empty filter", async () => {
      const path = newPath();
      await buildFile(Class, path, []);
      expectBytes(path, Class.from([]));
    });
  },
);

describe("a fuse filter", () => {
  test.each([
    [0, {}],
    [3, { except: ["x"] }],
    [30_000, { errorRate: 1e-12, normalize: "lowercase" }],
    [30_000, { errorRate: 0.2, except: series("named-", 9000), seed: 3 }],
  ])("of %i keys has the bytes of a build in memory: %#", async (count, options) => {
    const [keys, path] = [MEMBERS.slice(0, count), newPath()];
    const { added } = await buildFile(FuseFilter, path, [keys, pack(keys.slice(0, 99))], options);
    expectBytes(path, FuseFilter.from(keys, options));
    expect(added).toBe(count);
  });

  test("and so has one of several segments, through the spill", { tags: "slow" }, async () => {
    const keys = [...integers(0, 2_200_000), ...MANY];
    const [path, options] = [newPath(), { errorRate: 0.1, except: integers(3e6, 50_000) }];
    await buildFile(FuseFilter, path, inBatches(keys), { ...options, memory: 150e6 });
    expectBytes(path, FuseFilter.from(keys, options));
  });

  test("refuses an exception that is one of its keys", async () => {
    const building = buildFile(FuseFilter, newPath(), [MEMBERS], {
      except: ["x", MEMBERS[77], MEMBERS[5]],
    });
    await expect(building).rejects.toMatchObject({ name: "RangeError", index: 1 });
  });
});

test("arrays are read as they were at the call", async () => {
  const [keys, except, path] = [[...MEMBERS], ["x"], newPath()];
  const building = buildFile(FuseFilter, path, [keys], { except });
  keys.length = 0;
  except.length = 0;
  await building;
  expectBytes(path, FuseFilter.from(MEMBERS, { except: ["x"] }));
});
