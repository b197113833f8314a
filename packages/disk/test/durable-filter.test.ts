import { copyFileSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { whichHave } from "@bloomkit/core";
import { CountingBloomFilter } from "@bloomkit/counting";
import { CuckooFilter } from "@bloomkit/cuckoo";
import { openDurable } from "@bloomkit/disk/node";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import { ShiftingBloomFilter } from "@bloomkit/shifting";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { anyKey, sameBytes, scratchDirectory, series } from "@bloomkit/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const root = scratchDirectory();

function outcomeOf(filter, method, given) {
  try {
    return filter[method]?.(given);
  } catch ({ name, index, answers }) {
    return { name, index, answers };
  }
}

describe.each([
  [BloomFilter, { capacity: 300, segments: 3 }],
  [BlockedBloomFilter, { capacity: 300, seed: 9 }],
  [ShiftingBloomFilter, { capacity: 300, normalize: "lowercase" }],
  [ScalableBloomFilter, { initialCapacity: 10, errorRate: 0.2, maxBytes: 900 }],
  [CountingBloomFilter, { capacity: 300, counterBits: 8 }],
  [CuckooFilter, { capacity: 200 }],
])("a durable %o", (Class, options) => {
  test("answers as a plain one, through refusals, and has its bytes after a crash and after close", async () => {
    const key = fc.oneof(fc.nat(500), anyKey, fc.constant(null));
    const keys = fc.array(fc.oneof({ weight: 200, arbitrary: fc.nat(500) }, key), {
      maxLength: 400,
      size: "max",
    });
    const call = fc.oneof(
      fc.tuple(fc.constantFrom("add", "delete", "has", "count"), key),
      fc.tuple(fc.constantFrom("addAll", "addEach", "deleteAll", "hasEach"), keys),
      fc.constant(["flush"]),
    );
    const property = fc.asyncProperty(
      fc.array(call, { maxLength: 25, size: "max" }),
      async (calls) => {
        const folder = mkdtempSync(join(root, "case-"));
        const [path, crashed] = ["f", "crashed"].map((name) => join(folder, name));
        const [durable, plain] = [await openDurable(Class, path, options), new Class(options)];
        for (const [method, given] of calls) {
          if (method === "flush") await durable.flush();
          else expect(outcomeOf(durable, method, given)).toEqual(outcomeOf(plain, method, given));
        }
        await durable.flush();
        copyFileSync(path, crashed);
        await Promise.all([durable.close(), (await openDurable(Class, crashed)).close()]);
        for (const name of [path, crashed])
          expect(sameBytes(readFileSync(name), plain.toBytes())).toBe(true);
        expect(readdirSync(folder).sort()).toEqual(["crashed", "f"]);
      },
    );
    await fc.assert(property, { numRuns: 12 });
  });

  test("is one of its class, whose copies are plain, and which takes no change that it could not keep", async () => {
    const filter = await openDurable(Class, join(root, Class.name), options);
    filter.addAll(series("k", 50));
    const copy = filter.clone();
    copy.clear();
    expect([filter instanceof Class, whichHave([copy, filter], "k7"), "flush" in copy]).toEqual([
      true,
      [1],
      false,
    ]);
    expect(() => filter.clear()).toThrow(/a durable filter cannot clear/);
    if (copy.merge) expect(() => filter.merge(copy)).toThrow(/cannot merge/);
    await filter[Symbol.asyncDispose]();
    for (const change of [() => filter.add("a"), () => filter.addAll(["a"])])
      expect(change).toThrow(/has been closed/);
    expect([filter.has("k7"), await filter.flush(), await filter.close()]).toEqual([
      true,
      undefined,
      undefined,
    ]);
  });
});
