import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { loadAny } from "@bloomkit/core";
import { loadFile } from "@bloomkit/core/node";
import { ExpiringFilter } from "@bloomkit/expiring";
import { FuseFilter } from "@bloomkit/fuse";
import { GuavaBloomFilter } from "@bloomkit/guava";
import { BloomFilter } from "@bloomkit/standard";
import { chunked, forge, scratchDirectory } from "@bloomkit/testkit";
import { expect, test } from "vitest";
import { RECIPES } from "../fixtures/recipes.mjs";
import { fixture } from "./repository.ts";

const CLASSES = [...new Set(Object.values(RECIPES).map(({ Class }) => Class))];
const directory = scratchDirectory();
let files = 0;

/** Each way of loading, as a function to call. */
function loaders(Classes, bytes, options) {
  const path = join(directory, String(files++));
  writeFileSync(path, bytes);
  return [
    () => loadAny(Classes, bytes, options),
    () => loadAny(Classes, chunked(bytes, 5), options),
    () => loadAny(Classes, Readable.from([bytes]), options),
    () => loadFile(Classes, path, options),
  ];
}

test.each(Object.keys(RECIPES).filter((name) => name !== "standard-pieces"))(
  "the header of %s picks its class",
  async (name) => {
    const { Class } = RECIPES[name];
    const bytes = fixture(`${name}.bloom`);
    for (const load of [...loaders(CLASSES, bytes), ...loaders(Class, bytes)]) {
      const filter = await load();
      expect(filter.constructor).toBe(Class);
      expect(filter.equals(Class.fromBytes(bytes))).toBe(true);
    }
  },
);

test("another variant is told from a damaged or cut header", async () => {
  const bytes = fixture("blocked.bloom");
  for (const [source, fault] of [
    [bytes, { reason: "wrong-variant", message: "the filter is blocked, not standard or fuse" }],
    [bytes.with(14, 0x61), { reason: "damaged" }],
    [bytes.subarray(0, 15), { reason: "truncated" }],
    [Buffer.from("a list\n"), { reason: "not-a-filter" }],
    [new Uint8Array(), { reason: "not-a-filter" }],
  ]) {
    for (const load of loaders([BloomFilter, FuseFilter], source)) {
      await expect(load()).rejects.toMatchObject(fault);
    }
  }
});

test.each(["standard2", "stan-dard", "Astandard", "standard\0x", "\0standard"])(
  "a sound header that names %j is of another variant",
  async (name) => {
    const bytes = forge(BloomFilter.from(["a"]).toBytes(), (file) => file.write(name, 13));
    for (const load of [...loaders(CLASSES, bytes), ...loaders(BloomFilter, bytes)])
      await expect(load()).rejects.toMatchObject({ reason: "wrong-variant" });
  },
);

test("each class gets the options that are its own, as they were at the call", async () => {
  class Recent extends ExpiringFilter {}
  const recent = new ExpiringFilter({ capacity: 9, ttl: 1000, now: () => 0 });
  recent.add("a");
  for (const [filter, Class] of [
    [recent, Recent],
    [BloomFilter.from(["a"]), BloomFilter],
  ]) {
    const options = {};
    for (const load of loaders([BloomFilter, Recent], filter.toBytes(), options)) {
      options.now = () => 0;
      const loading = load();
      delete options.now;
      expect([(await loading).constructor, (await loading).has("a")]).toEqual([Class, true]);
    }
  }
});

test("a Guava filter has no header, so it loads only alone", async () => {
  const filter = new GuavaBloomFilter({ capacity: 9, funnel: "utf8" });
  filter.add("a");
  for (const load of loaders(GuavaBloomFilter, filter.toBytes(), { funnel: "utf8" })) {
    expect((await load()).equals(filter)).toBe(true);
  }
});

test.each([
  [[GuavaBloomFilter], undefined, /Classes must be a class of bloomkit's own format/],
  [[], undefined, /got an empty array/],
  [undefined, undefined, /must be a .*class/],
  [[BloomFilter, FuseFilter], { now: Date.now }, /unknown option "now"/],
])("bad arguments are named, and the stream is let go: %#", async (Classes, options, message) => {
  const bytes = fixture("standard.bloom");
  for (const load of loaders(Classes, bytes, options))
    await expect(load()).rejects.toThrow(message);
  const stream = Readable.from([bytes]);
  await expect(loadAny(Classes, stream, options)).rejects.toThrow(message);
  expect(stream.destroyed).toBe(true);
});
