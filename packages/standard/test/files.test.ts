import { execFileSync } from "node:child_process";
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
} from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { loadFile, saveFile } from "@bloomkit/core/node";
import { BloomFilter } from "@bloomkit/standard";
import { PEAK_BYTES, sameBytes, scratchDirectory, series } from "@bloomkit/testkit";
import { expect, test } from "vitest";

const root = scratchDirectory();
const fresh = () => mkdtempSync(join(root, "case-"));
const small = BloomFilter.from(["a"]);

test("a file holds exactly toBytes(), and loads", async () => {
  const filter = BloomFilter.from(series("k", 1000), { capacity: 3e6, segments: 3 });
  const path = join(fresh(), "a.bloom");
  await saveFile(filter, path);
  expect(sameBytes(readFileSync(path), filter.toBytes())).toBe(true);
  expect((await loadFile(BloomFilter, pathToFileURL(path))).equals(filter)).toBe(true);
  truncateSync(path, 2e6);
  await expect(loadFile(BloomFilter, path)).rejects.toMatchObject({ reason: "truncated" });
});

test("a save that fails half-way leaves the old file, and nothing else", async () => {
  const directory = fresh();
  const path = join(directory, "a.bloom");
  await saveFile(small, path);
  const toStream = () =>
    new ReadableStream({
      start: (controller) => controller.enqueue(new Uint8Array(100)),
      pull: (controller) => controller.error(new Error("the source failed")),
    });
  await expect(saveFile({ toStream }, path)).rejects.toThrow("the source failed");
  expect(readdirSync(directory)).toEqual(["a.bloom"]);
  expect((await loadFile(BloomFilter, path)).equals(small)).toBe(true);
});

test("saving follows a link and keeps permissions", async () => {
  const directory = fresh();
  const [real, link] = [join(directory, "real.bloom"), join(directory, "link.bloom")];
  symlinkSync("real.bloom", link);
  await saveFile(BloomFilter.from([]), link);
  chmodSync(real, 0o640);
  await saveFile(small, link);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(statSync(real).mode & 0o777).toBe(0o640);
  expect((await loadFile(BloomFilter, real)).has("a")).toBe(true);
});

test("keys added during a save leave the file sound", async () => {
  const filter = BloomFilter.from(["first"], { capacity: 5e6 });
  const path = join(fresh(), "a.bloom");
  let added = 0;
  const timer = setInterval(() => filter.addAll(series("k", 100, 100 * added++)));
  await saveFile(filter, path);
  clearInterval(timer);
  expect(added).toBeGreaterThan(0);
  expect((await loadFile(BloomFilter, path)).has("first")).toBe(true);
});

test("wrong arguments are named", async () => {
  const directory = fresh();
  mkdirSync(join(directory, "folder"));
  await expect(saveFile(small, join(directory, "folder"))).rejects.toThrow(/not a regular file/);
  await expect(saveFile("a.bloom", small)).rejects.toThrow(/filter must be a filter/);
  await expect(loadFile("a.bloom", BloomFilter)).rejects.toThrow(/filter class/);
  await expect(loadFile(BloomFilter, join(directory, "none"))).rejects.toMatchObject({
    code: "ENOENT",
  });
});

test("a save has what the filter held at the call, or fails and leaves the old file", async () => {
  const path = join(fresh(), "a.bloom");
  const rotate = (filter) => {
    const saving = saveFile(filter, path);
    filter.clear();
    return saving;
  };
  await rotate(BloomFilter.from(["small"], { capacity: 1e6 }));
  await expect(rotate(BloomFilter.from(["large"], { capacity: 5e6 }))).rejects.toThrow(
    /was cleared/,
  );
  expect((await loadFile(BloomFilter, path)).has("small")).toBe(true);
});

test("thousands of loads at once take little more memory than their filters, and few descriptors", async () => {
  const path = join(fresh(), "a.bloom");
  await saveFile(BloomFilter.from(["a"], { bits: 800_000, hashes: 7 }), path);
  const script = `
    const { BloomFilter } = require("@bloomkit/standard");
    const { loadFile } = require("@bloomkit/core/node");
    const before = process.memoryUsage.rss();
    Promise.all(Array.from({ length: 3000 }, () => loadFile(BloomFilter, process.argv[1]))).then((filters) =>
      console.log((${PEAK_BYTES} - before) / (filters.length * filters[0].byteLength)));`;
  const args = ["-c", 'ulimit -n 256; exec "$@"', "-", process.execPath, "-e", script, path];
  const ratio = Number(execFileSync("bash", args, { cwd: new URL("..", import.meta.url) }));
  expect(ratio).toBeGreaterThan(0.9);
  expect(ratio).toBeLessThan(1.5);
});
