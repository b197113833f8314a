import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createReadStream, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { loadFile, saveFile } from "@bloomkit/core/node";
import { CuckooFilter } from "@bloomkit/cuckoo";
import { addToFile, buildFile } from "@bloomkit/disk/node";
import { FuseFilter } from "@bloomkit/fuse";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import { BloomFilter, streamLines } from "@bloomkit/standard";
import { sameBytes, scratchDirectory } from "@bloomkit/testkit";
import { expect, onTestFinished, test, vi } from "vitest";
import { fileOf, MEMBERS } from "./samples.ts";

const root = scratchDirectory();
const OLD = BloomFilter.from(["old"], { capacity: 1000 }).toBytes();

/** A folder with one filter in it. */
function setUp() {
  const directory = mkdtempSync(join(root, "case-"));
  const path = join(directory, "f");
  writeFileSync(path, OLD);
  const isOldWhole = () => sameBytes(readFileSync(path), OLD);
  return { directory, path, isOldWhole, state: () => [isOldWhole(), readdirSync(directory)] };
}

/** Runs a build of `path` in a process of its own, after some shell commands. */
function buildApart(path, before, batches, options) {
  const script = `
    const { BloomFilter } = require("@bloomkit/standard");
    require("@bloomkit/disk/node").buildFile(BloomFilter, process.argv[1], ${batches}, ${options})
      .catch((error) => console.log(error.code, error.message));`;
  const args = ["-c", `${before} exec "$@"`, "-", process.execPath, "-e", script, path];
  const child = spawn("bash", args, { cwd: new URL("..", import.meta.url) });
  let output = "";
  child.stdout.on("data", (data) => {
    output += data;
  });
  return once(child, "close").then(([, signal]) => signal ?? output);
}

test("a bad key or a failing source leaves the old file, and closes the source", async () => {
  const { path, state } = setUp();
  let closed = 0;
  async function* batches(last) {
    try {
      yield MEMBERS;
      yield last();
    } finally {
      closed++;
    }
  }
  await expect(
    buildFile(
      BloomFilter,
      path,
      batches(() => ["a", 0.5]),
    ),
  ).rejects.toMatchObject({ index: MEMBERS.length + 1 });
  await expect(
    addToFile(
      BloomFilter,
      path,
      batches(() => JSON.parse("")),
    ),
  ).rejects.toThrow(SyntaxError);
  expect([closed, state()]).toEqual([2, [true, ["f"]]]);
});

test.each([
  [BloomFilter, "reading"],
  [BloomFilter, "writing"],
  [FuseFilter, "solving"],
])("an abort leaves the old file: %#", async (Class, phase) => {
  const { path, state } = setUp();
  const stopping = new AbortController();
  const onProgress = (progress) => progress.phase === phase && stopping.abort();
  const building = buildFile(Class, path, [MEMBERS], { signal: stopping.signal, onProgress });
  await expect(building).rejects.toMatchObject({ name: "AbortError" });
  expect(state()).toEqual([true, ["f"]]);
});

test("an abort does not wait for a source that has stalled", async () => {
  const { path, state } = setUp();
  const stopping = new AbortController();
  async function* stalling() {
    yield ["a"];
    await new Promise(() => setImmediate(() => stopping.abort(new Error("enough"))));
  }
  await expect(
    buildFile(BloomFilter, path, stalling(), { signal: stopping.signal }),
  ).rejects.toThrow("enough");
  expect(state()).toEqual([true, ["f"]]);
});

test("an abort is heard while the batches are empty, or while an earlier write has the file", async () => {
  const { path, state } = setUp();
  const stopping = new AbortController();
  const { signal } = stopping;
  function* empty() {
    setImmediate(() => stopping.abort(new Error("enough")));
    for (let i = 0; i < 3e6; i++) yield [];
    throw new Error("the event loop never turned");
  }
  await expect(buildFile(BloomFilter, path, empty(), { signal })).rejects.toThrow("enough");

  const { readable, writable } = new TransformStream();
  const saving = saveFile({ toStream: () => readable }, path);
  const waiting = new AbortController();
  const adding = addToFile(BloomFilter, path, [["a"]], { signal: waiting.signal });
  setImmediate(() => waiting.abort(new Error("too long")));
  await expect(adding).rejects.toThrow("too long");
  writable.abort(new Error("given up"));
  await expect(saving).rejects.toThrow("given up");
  expect(state()).toEqual([true, ["f"]]);
});

test("saves, builds and additions to one file land in the order of their calls", async () => {
  const { path } = setUp();
  const options = { capacity: 1e5, errorRate: 1e-9 };
  async function* slowly(key) {
    for (let i = 0; i < 300; i++) yield await new Promise((next) => setImmediate(next, [key]));
  }
  const found = async () => [...(await loadFile(BloomFilter, path)).hasEach([..."abcde"])].join("");
  await Promise.all([
    buildFile(FuseFilter, path, slowly("a")),
    buildFile(BloomFilter, path, slowly("b"), options),
    addToFile(BloomFilter, path, slowly("c")),
    addToFile(BloomFilter, path, [["d"]]),
  ]);
  expect(await found()).toBe("01110");
  await Promise.all([
    addToFile(BloomFilter, path, slowly("a")),
    saveFile(BloomFilter.from(["e"], options), path),
    addToFile(BloomFilter, path, [["b"]]),
  ]);
  expect(await found()).toBe("01001");
});

test.each([buildFile, addToFile])("paths mean what they meant at the call: %#", async (write) => {
  const [here, there, before] = [setUp(), setUp(), process.cwd()];
  onTestFinished(() => process.chdir(before));
  const tempDir = mkdtempSync(join(here.directory, "temp-")).slice(here.directory.length + 1);
  process.chdir(here.directory);
  const writing = write(BloomFilter, "f", [["new"]], { tempDir });
  process.chdir(there.directory);
  await writing;
  expect((await loadFile(BloomFilter, here.path)).has("new")).toBe(true);
  expect(there.state()).toEqual([true, ["f"]]);
});

test("a file that is written over while keys are added to it is left as that made it", async () => {
  const { path } = setUp();
  const other = BloomFilter.from(["other"], { capacity: 1000 }).toBytes();
  const onProgress = ({ done, total }) => done === total && writeFileSync(path, other);
  await expect(addToFile(BloomFilter, path, [["new"]], { onProgress })).rejects.toThrow(
    /written over/,
  );
  expect(sameBytes(readFileSync(path), other)).toBe(true);
});

test("room is counted as df counts it, for root too", async () => {
  const { path, state } = setUp();
  const patch = `process.getuid = () => 0,
    require("node:fs").statfsSync = () => ({ bsize: 1000, blocks: 1e9, bfree: 1e9, bavail: 5000 })`;
  expect(await buildApart(path, "", `(${patch}, [["a"]])`, "{ capacity: 1e7 }")).toMatch(
    /^ENOSPC .* needs 12 MB for the new filter.* and 5 MB is free/,
  );
  expect(state()).toEqual([true, ["f"]]);
});

test("progress ends each phase with its whole", async () => {
  const last = {};
  const onProgress = ({ phase, ...figures }) => {
    last[phase] = figures;
  };
  const { byteLength } = await buildFile(BloomFilter, setUp().path, [MEMBERS], { onProgress });
  expect(last).toEqual({
    reading: { done: MEMBERS.length },
    writing: { done: byteLength, total: byteLength },
  });
});

test.each(["SIGKILL", "SIGINT"])(
  "after %s the old file is whole, and the next run clears up",
  async (signal) => {
    const { path, directory, isOldWhole } = setUp();
    const options = `{ onProgress: ({ phase }) => phase === "writing" && process.kill(process.pid, "${signal}") }`;
    expect(await buildApart(path, "", '[["new"]]', options)).toBe(signal);
    expect([isOldWhole(), readdirSync(directory).length]).toEqual([true, 2]);
    await addToFile(BloomFilter, path, [["new"]]);
    expect(readdirSync(directory)).toEqual(["f"]);
  },
);

test.each([
  ['[["a"]]', "{ capacity: 1e7 }", /needs 12 MB for the new filter/],
  [
    "[Array.from({ length: 5e5 }, (_, i) => i)]",
    "{ capacity: 9, memory: 9e6 }",
    /needs 1 MB for temporary data so far, and 16 bytes for each key/,
  ],
])("a full disk says how much room is needed, and where: %#", async (batches, options, message) => {
  const { path, directory, state } = setUp();
  const output = await buildApart(path, "trap '' XFSZ; ulimit -f 500;", batches, options);
  expect(output).toContain(`EFBIG there is no room in ${directory}`);
  expect(output).toMatch(message);
  expect(state()).toEqual([true, ["f"]]);
});

test("a damaged file takes no keys", async () => {
  const damaged = OLD.with(500, OLD[500] ^ 1);
  const path = fileOf(damaged);
  await expect(addToFile(BloomFilter, path, [["a"]])).rejects.toMatchObject({ reason: "damaged" });
  expect(sameBytes(readFileSync(path), damaged)).toBe(true);
});

test("what cannot be built is refused before any key is read", async () => {
  const { path, directory, state } = setUp();
  const untouched = { [Symbol.iterator]: () => expect.unreachable() };
  for (const [build, message] of [
    [
      () => buildFile(CuckooFilter, path, untouched),
      /cuckoo filters cannot be built a segment at a time/,
    ],
    [() => buildFile(ScalableBloomFilter, path, untouched), /scalable filters cannot/],
    [
      () => addToFile(FuseFilter, fileOf(FuseFilter.from([]).toBytes()), untouched),
      /fuse filters take no keys/,
    ],
    [() => buildFile(BloomFilter, path, untouched, { errorRate: 2 }), /errorRate must be/],
    [() => buildFile(BloomFilter, path, untouched, { shared: true }), /unknown option "shared"/],
    [
      () => buildFile(BloomFilter, path, untouched, { capacity: 1e9, memory: 1e7 }),
      /memory must be at least 25\d{6} bytes/,
    ],
    [() => buildFile(BloomFilter, path, untouched, { tempDir: join(directory, "none") }), /ENOENT/],
    [() => buildFile(BloomFilter, directory, untouched), /not a regular file/],
    [() => buildFile(BloomFilter, path, "keys"), /batches must be/],
    [() => buildFile(BloomFilter, path, ["a", "b"]), /keys must be an iterable of keys/],
  ]) {
    await expect(build()).rejects.toThrow(message);
  }
  expect(state()).toEqual([true, ["f"]]);
});

test("a stream has its reader at once, so a child that exits loses no key, and an error is caught", async () => {
  const { path, directory } = setUp();
  for (const build of [buildFile, addToFile, buildFile, addToFile]) {
    const child = spawn("printf", ["a\\nb\\nc\\n"]);
    // The child has ended by the next turn of the event loop.
    spawnSync("sh", ["-c", `until ps -o stat= -p ${child.pid} | grep -q Z; do sleep 0.01; done`]);
    expect(await build(BloomFilter, path, streamLines(child.stdout))).toMatchObject({ keys: 3 });
  }
  const missing = streamLines(createReadStream(join(directory, "none")));
  await expect(buildFile(BloomFilter, path, missing)).rejects.toMatchObject({ code: "ENOENT" });
  const source = createReadStream(path);
  await expect(
    buildFile(BloomFilter, join(directory, "none/f"), streamLines(source)),
  ).rejects.toThrow(/ENOENT/);
  await vi.waitFor(() => expect(source.destroyed).toBe(true), 60_000);
});

test("a sync that fails in the middle of a large file fails the build, though the last one would pass", async () => {
  const { path, state } = setUp();
  const handle = await open(path);
  const datasync = vi.spyOn(Object.getPrototypeOf(handle), "datasync");
  await handle.close();
  onTestFinished(() => datasync.mockRestore());
  datasync.mockRejectedValue(new Error("EIO: i/o error"));
  await expect(buildFile(BloomFilter, path, [["new"]], { capacity: 6e7 })).rejects.toThrow("EIO");
  expect(state()).toEqual([true, ["f"]]);
});
