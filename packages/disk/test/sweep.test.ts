import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildFromKeys } from "@bloomkit/disk/internal";
import { addToFile, buildFile, openDurable } from "@bloomkit/disk/node";
import { BloomFilter } from "@bloomkit/standard";
import { chosenEngine, sameBytes, scratchDirectory, sweeper } from "@bloomkit/testkit";
import { expect, test, vi } from "vitest";

chosenEngine().limits.savedKeys = Infinity;
const folder = scratchDirectory();
const OPTIONS = { bits: 2 ** 27, hashes: 7, segments: 2 };
const keysFrom = (first) =>
  Array.from({ length: 300_000 }, (_, i) => first + (i % 9 === 8 ? i >> 1 : i));

test("a build sweeps each segment where its memory allows, to a plain loop's bytes and count", async () => {
  const start = vi.spyOn(sweeper, "start");
  const [path, plain] = [join(folder, "built"), new BloomFilter(OPTIONS)];
  for (const [write, first, sweeps] of [
    [(keys) => buildFile(BloomFilter, path, [keys], OPTIONS), 0, 2],
    [(keys) => addToFile(BloomFilter, path, [keys]), 200_000, 2],
    [(keys) => addToFile(BloomFilter, path, [keys], { memory: 4e7 }), 400_000, 0],
  ]) {
    start.mockClear();
    const { added } = await write(keysFrom(first));
    expect(start.mock.results.filter(({ value }) => value)).toHaveLength(sweeps);
    expect(added).toBe(plain.addAll(keysFrom(first).values()));
    expect(sameBytes(readFileSync(path), plain.toBytes())).toBe(true);
  }
});

test.each([
  [300_000, "may count repeats"],
  [299_999, "is exact"],
])("the command's count of new keys, with a capacity of %i, %s", async (capacity, how) => {
  const [path, options] = [join(folder, "rough"), { bits: 2 ** 26, hashes: 7, capacity }];
  const [keys, plain] = [keysFrom(0), new BloomFilter(options)];
  const exact = plain.addAll(keys.values());
  const { added } = await buildFromKeys(BloomFilter, path, [keys], options, { isRough: true });
  expect(added).toBe(how === "is exact" ? exact : keys.length);
  expect(sameBytes(readFileSync(path), plain.toBytes())).toBe(true);
});

test("a call that is long enough for a sweep still reaches a durable filter's journal, which a sweep replays", async () => {
  const [path, crashed] = [join(folder, "durable"), join(folder, "crashed")];
  const filter = await openDurable(BloomFilter, path, OPTIONS);
  // They fill the journal almost to its limit.
  const keys = keysFrom(0).slice(0, 200_000);
  filter.addAll(keys);
  await filter.flush();
  copyFileSync(path, crashed);
  const start = vi.spyOn(sweeper, "start").mockClear();
  const recovered = await openDurable(BloomFilter, crashed);
  expect(start.mock.results.filter(({ value }) => value)).toHaveLength(1);
  expect(recovered.equals(BloomFilter.from(keys, OPTIONS))).toBe(true);
  await Promise.all([filter.close(), recovered.close()]);
});
