import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { loadFile, saveFile } from "@bloomkit/core/node";
import { BloomFilter } from "@bloomkit/standard";
import { scratchDirectory, series } from "@bloomkit/testkit";
import { expect, onTestFinished, test } from "vitest";

const root = scratchDirectory();
const fresh = () => mkdtempSync(join(root, "case-"));
const small = BloomFilter.from(["a"]);
const LONG_AGO = new Date(2000, 0);

/** Something to save that is slow: it gives its text in many chunks. */
const slowly = (text, chunks) => ({
  async *toStream() {
    for (let i = 0; i < chunks; i++) yield Buffer.from(i === 0 ? text : " ");
  },
});

test("a save that overlaps an earlier one lands after it", async () => {
  const path = join(fresh(), "f");
  for (const key of series("late", 40)) {
    const filter = new BloomFilter({ capacity: 1000 });
    const first = saveFile(filter, path);
    filter.add(key);
    await saveFile(filter, path);
    await first;
    expect((await loadFile(BloomFilter, path)).has(key)).toBe(true);
  }
});

test("that holds by any path to the file, across copies of the package, and after a failure", async () => {
  const directory = fresh();
  const at = (name) => `${directory}/${name}`;
  mkdirSync(at("real/below"), { recursive: true });
  symlinkSync("real", at("folder-link"));
  symlinkSync("real/below", at("deep-link"));
  symlinkSync("deep-link/../f", at("file-link"));
  const other = createRequire(import.meta.url)("@bloomkit/core/node").saveFile;
  expect(other).not.toBe(saveFile);
  const failing = { toStream: () => new ReadableStream({ pull: (c) => c.error(new Error("no")) }) };
  for (const [save, path] of [
    [saveFile, at("file-link")],
    [saveFile, at("folder-link/f")],
    [saveFile, at("deep-link/../f")],
    [saveFile, pathToFileURL(at("real/f"))],
    [other, at("real/f")],
  ]) {
    const outcomes = await Promise.allSettled([
      saveFile(slowly("first", 300), at("real/f")),
      saveFile(failing, path),
      save(slowly("last", 1), path),
    ]);
    expect(outcomes.map(({ reason }) => reason?.message)).toEqual([undefined, "no", undefined]);
    expect(readFileSync(at("real/f"), "utf8")).toBe("last");
  }
});

test("a save that has stalled holds up no other file", async () => {
  const directory = fresh();
  const { readable, writable } = new TransformStream();
  const stalled = saveFile({ toStream: () => readable }, join(directory, "a"));
  await saveFile(small, join(directory, "b"));
  await writable.close();
  await stalled;
  expect(readdirSync(directory)).toEqual(["a", "b"]);
});

test("a relative path means what it meant at the call", async () => {
  const [here, there, before] = [fresh(), fresh(), process.cwd()];
  onTestFinished(() => process.chdir(before));
  const moving = (call) => {
    process.chdir(here);
    const result = call();
    process.chdir(there);
    return result;
  };
  await moving(() => saveFile(small, "f"));
  expect([readdirSync(here), readdirSync(there)]).toEqual([["f"], []]);
  expect((await moving(() => loadFile(BloomFilter, "f"))).has("a")).toBe(true);
});

/** A process that is half-way through a save, and finishes it when its input ends. */
async function startSaving(path) {
  const script = `require("@bloomkit/core/node").saveFile({ async *toStream() {
    yield Buffer.from("theirs");
    console.log();
    yield* process.stdin;
  } }, process.argv[1]);`;
  const child = spawn(process.execPath, ["-e", script, path], {
    cwd: new URL("..", import.meta.url),
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const ended = once(child, "close");
  await once(child.stdout, "data");
  return { child, ended };
}

test.each(["f", `a${"😀".repeat(62)}`])(
  "the next save removes what killed ones left: %#",
  async (name) => {
    const directory = fresh();
    const path = join(directory, name);
    const writers = await Promise.all([1, 2, 3, 4].map(() => startSaving(path)));
    for (const { child } of writers) child.kill("SIGKILL");
    await Promise.all(writers.map(({ ended }) => ended));
    expect(readdirSync(directory)).toHaveLength(4);
    await saveFile(small, path);
    expect(readdirSync(directory)).toEqual([name]);
  },
);

test("a living writer's file is never removed, however long it has been silent", async () => {
  const directory = fresh();
  const path = join(directory, "f");
  const { child, ended } = await startSaving(path);
  utimesSync(join(directory, readdirSync(directory)[0]), LONG_AGO, LONG_AGO);
  await saveFile(small, path);
  child.stdin.end();
  expect([await ended, readFileSync(path, "utf8")]).toEqual([[0, null], "theirs"]);
});

test("a file whose writer cannot be seen goes only once it is old, and a stranger's never", async () => {
  const directory = fresh();
  const elsewhere = (unique) => `.f.bloomkit-00000000-99999999-1-${unique.repeat(12)}.tmp`;
  const earlier = (digit) => `.f.${digit.repeat(24)}.tmp`;
  const [recent, strangers] = [
    [elsewhere("a"), earlier("a")],
    [".f.notes.tmp", `.g.${"a".repeat(24)}.tmp`],
  ];
  for (const name of [...recent, ...strangers, elsewhere("b"), earlier("b")]) {
    writeFileSync(join(directory, name), "");
    if (!recent.includes(name)) utimesSync(join(directory, name), LONG_AGO, LONG_AGO);
  }
  await saveFile(small, join(directory, "f"));
  expect(readdirSync(directory).sort()).toEqual([...recent, ...strangers, "f"].sort());
});

test.runIf(process.platform === "linux")(
  "a dead writer's file goes though another process has its ID, as after a restart",
  async () => {
    const directory = fresh();
    await startSaving(join(directory, "f"));
    const [living] = readdirSync(directory);
    writeFileSync(join(directory, living.replace(/-\d+(-\w+\.tmp)$/, "-1$1")), "");
    await saveFile(small, join(directory, "f"));
    expect(readdirSync(directory).sort()).toEqual([living, "f"]);
  },
);
