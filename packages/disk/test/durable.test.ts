import { execFile, spawn } from "node:child_process";
import { on, once } from "node:events";
import fs, {
  chmodSync,
  cpSync,
  linkSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { Worker } from "node:worker_threads";
import { loadFile, saveFile } from "@bloomkit/core/node";
import { CountingBloomFilter } from "@bloomkit/counting";
import { addToFile, openDurable, openFile } from "@bloomkit/disk/node";
import { ExpiringFilter } from "@bloomkit/expiring";
import { FuseFilter } from "@bloomkit/fuse";
import { GuavaBloomFilter } from "@bloomkit/guava";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import { SpatialBloomFilter } from "@bloomkit/spatial";
import { BloomFilter } from "@bloomkit/standard";
import { PEAK_BYTES, sameBytes, scratchDirectory, series } from "@bloomkit/testkit";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { keysFrom, OPTIONS } from "./journaling.mjs";

const root = scratchDirectory();
const newPath = (name = "f") => join(mkdtempSync(join(root, "case-")), name);
const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const SMALL = { capacity: 20, errorRate: 1e-9, counterBits: 8 };
const NEVER = { flushEvery: Infinity };

/** Runs a program that has `openDurable`, `BloomFilter` and `path`, after some words for the shell. */
function inProcess(path, body, before = "") {
  const code = `const { openDurable } = require("@bloomkit/disk/node"), { BloomFilter } = require("@bloomkit/standard");
    const path = ${JSON.stringify(path)};
    (async () => { ${body} })().then((result) => console.log(JSON.stringify(result ?? null)));`;
  const args = ["-c", `${before} exec "$0" -e "$1"`, process.execPath, code];
  return promisify(execFile)("bash", args, { cwd: here(".") }).then(({ stdout }) =>
    JSON.parse(stdout),
  );
}

/** Puts a stand-in for one of the file system's functions. */
function standIn(name, replacement) {
  const real = fs[name];
  const spy = vi.spyOn(fs, name).mockImplementation((...args) => replacement(real, ...args));
  syncBuiltinESMExports();
  const restore = () => {
    spy.mockRestore();
    syncBuiltinESMExports();
  };
  onTestFinished(restore);
  return restore;
}

/** A file with a journal of adds and deletes, and its filter and length after each flush. */
async function journaled() {
  const path = newPath();
  const filter = await openDurable(CountingBloomFilter, path, { ...SMALL, ...NEVER });
  const states = [filter.toJSON()];
  const flushes = [];
  for (const changes of [["add a"], ["add a", "delete a", "add b"], ["delete b"]]) {
    for (const [method, key] of changes.map((change) => change.split(" "))) {
      filter[method](key);
      states.push(filter.toJSON());
    }
    await filter.flush();
    flushes.push({ changes: states.length - 1, length: statSync(path).size });
  }
  const bytes = readFileSync(path);
  await filter.close();
  return { bytes, states, flushes, start: filter.byteLength };
}

/** The filter that some bytes are recovered as, once it has proved to take and keep another key. */
async function recovered(bytes) {
  const path = join(root, "recovered");
  writeFileSync(path, bytes);
  const filter = await openDurable(CountingBloomFilter, path, NEVER).catch((error) => {
    expect(sameBytes(readFileSync(path), bytes)).toBe(true);
    throw error;
  });
  const state = filter.toJSON();
  filter.add("later");
  await filter.flush();
  const crashed = readFileSync(path);
  await filter.close();
  writeFileSync(path, crashed);
  const again = await openDurable(CountingBloomFilter, path, NEVER);
  await again.close();
  expect(again.equals(filter)).toBe(true);
  return state;
}

describe("a journal", () => {
  test("that is cut at any byte gives a prefix of the changes, with all that were flushed by then", async () => {
    const { bytes, states, flushes, start } = await journaled();
    let changes = 0;
    for (let length = start; length <= bytes.length; length++) {
      changes = states.indexOf(await recovered(bytes.subarray(0, length)), changes);
      // A flush's last 40 bytes are written after its sync.
      const flushed = flushes.findLast((flush) => flush.length - 40 <= length)?.changes ?? 0;
      expect(changes).toBeGreaterThanOrEqual(flushed);
    }
  });

  test("with any damage to what was flushed is refused, and left as it is", async () => {
    const { bytes, states, start } = await journaled();
    for (let at = 0; at < bytes.length; at += at < start ? 7 : 1) {
      const outcome = await recovered(bytes.with(at, bytes[at] ^ (1 << (at % 8)))).catch(
        ({ name }) => name,
      );
      expect(outcome).toBe(at < bytes.length - 40 ? "FilterFormatError" : states.at(-1));
    }
    const without = Buffer.concat([bytes.subarray(0, start + 32), bytes.subarray(start + 120)]);
    await expect(recovered(without)).rejects.toThrow(
      /journal is broken at byte \d+, which had been flushed/,
    );
    const foreign = Buffer.concat([bytes.subarray(0, start), Buffer.from("some text")]);
    await expect(recovered(foreign)).rejects.toThrow(/no journal of it/);
  });

  test("drops what a power cut made of writes that were not synced, though later ones are sound", async () => {
    const { bytes, states, flushes } = await journaled();
    const [first, second] = flushes;
    const unsynced = Buffer.from(bytes.subarray(0, second.length - 40));
    expect(await recovered(unsynced.fill(0, first.length, first.length + 20))).toBe(
      states[first.changes],
    );
    for (const tail of [Buffer.alloc(3e6), Buffer.alloc(100, 0x89)])
      expect(await recovered(Buffer.concat([bytes, tail]))).toBe(states.at(-1));
  });

  test("is synced before flush resolves, once for the calls that overlap", async () => {
    const path = newPath();
    const filter = await openDurable(BloomFilter, path, {
      capacity: 100,
      errorRate: 1e-9,
      ...NEVER,
    });
    const onDisk = [];
    standIn("fdatasync", (real, descriptor, done) => {
      const bytes = readFileSync(path);
      real(descriptor, (error) => done(error, onDisk.push(bytes)));
    });
    const keys = series("k", 10);
    const survivors = await Promise.all(
      keys.map((key) => filter.add(key) && filter.flush().then(() => onDisk.at(-1))),
    );
    await filter.flush();
    expect(onDisk).toHaveLength(2);
    await filter.close();
    for (const [i, bytes] of survivors.entries()) {
      writeFileSync(path, bytes);
      const after = await openDurable(BloomFilter, path);
      expect(after.has(keys[i])).toBe(true);
      await after.close();
    }
  });

  test("is folded as it grows, even in a loop that never yields, which takes no more memory", async () => {
    const path = newPath();
    await saveFile(new BloomFilter({ capacity: 1e7 }), path);
    chmodSync(path, 0o600);
    const body = `
      const filter = await openDurable(BloomFilter, path);
      let [before, most] = [0, 0];
      for (let i = 0; i < 6e6; i++) {
        filter.add(i);
        if (i === 1e5) filter.flush();
        if (i === 2e6) before = ${PEAK_BYTES};
        if (i % 1e4 === 0) most = Math.max(most, require("node:fs").statSync(path).size - filter.byteLength);
      }
      return [most, ${PEAK_BYTES} - before];`;
    const [journalBytes, growth] = await inProcess(path, body);
    expect([journalBytes < 2.6e6, growth < 32e6, statSync(path).mode & 0o777]).toEqual([
      true,
      true,
      0o600,
    ]);
    // It ended by itself, with no close, and so its timer held nothing up.
    const filter = await openDurable(BloomFilter, path);
    expect(filter.hasEach(new Uint8Array(6e6).keys())).not.toContain(0);
    await filter.close();
    expect(readdirSync(dirname(path))).toEqual(["f"]);
  });
});

describe("a kill", () => {
  /** Each key from 0 on has one count. Gives how many there are, once that has proved to be all that it holds. */
  async function prefixIn(path) {
    const filter = await openDurable(CountingBloomFilter, path, OPTIONS);
    const cells = new Uint16Array(filter.toBytes().buffer, 112, 2 ** 19);
    const rest = new Uint16Array(filter.toBytes().buffer, 128 + 2 ** 20, filter.bits - 2 ** 19);
    const count =
      [cells, rest].reduce((sum, part) => part.reduce((a, b) => a + b, sum), 0) / filter.hashes;
    expect(filter.equals(CountingBloomFilter.from(keysFrom(0, count), OPTIONS))).toBe(true);
    await filter.close();
    expect(readdirSync(dirname(path))).toEqual(["f"]);
    return count;
  }

  const flushedBy = (stdout, otherwise) => Number(stdout.trim().split("\n").at(-1) || otherwise);

  test("at any step of recovering, writing, folding or closing loses no flushed change, and repeats none", async () => {
    const start = newPath();
    const crashed = await openDurable(CountingBloomFilter, start, OPTIONS);
    crashed.addAll(keysFrom(0, 58_000));
    await crashed.flush();
    const bytes = Buffer.concat([readFileSync(start), Buffer.from("torn")]);
    await crashed.close();
    let step = 1;
    for (let isKilled = true; isKilled; step++) {
      const path = newPath();
      writeFileSync(path, bytes);
      const args = ["-r", here("fatal-step.cjs"), here("journaling.mjs"), path, 58_000, 5000, 3];
      const ending = await promisify(execFile)(process.execPath, args, {
        env: { FATAL_STEP: step },
      }).catch((error) => error);
      isKilled = ending.signal === "SIGKILL";
      expect(ending.stderr).toBe("");
      expect(await prefixIn(path)).toBeGreaterThanOrEqual(flushedBy(ending.stdout, 58_000));
    }
    expect(step).toBeGreaterThan(20);
  });

  test("from outside frees the lock at once, which until then refused a second writer", async () => {
    const path = newPath();
    let count = 0;
    for (const [step, flushes] of [
      [1, 30],
      [700, 9],
      [40_000, 8],
    ]) {
      const child = spawn(process.execPath, [here("journaling.mjs"), path, count, step, 1e9]);
      let stdout = "";
      child.stdout.on("data", (text) => (stdout += text));
      for await (const _ of on(child.stdout, "data"))
        if (stdout.split("\n").length > flushes) break;
      await expect(openDurable(CountingBloomFilter, path)).rejects.toMatchObject({
        code: "ERR_FILTER_LOCKED",
        message: expect.stringContaining(`is open in process ${child.pid}`),
      });
      child.kill("SIGKILL");
      await once(child, "close");
      count = await prefixIn(path);
      expect(count).toBeGreaterThanOrEqual(flushedBy(stdout));
    }
  });
});

describe("a failure", () => {
  test("for lack of room comes from flush and close, and what was flushed stays", async () => {
    const path = newPath();
    const body = `
      process.on("SIGXFSZ", () => {});
      const filter = await openDurable(BloomFilter, path, { capacity: 1e5, errorRate: 1e-9 });
      filter.add("flushed");
      await filter.flush();
      for (let i = 0; i < 1e5; i++) filter.add(i);
      const failures = [await filter.flush().catch((error) => error), await filter.close().catch((error) => error)];
      return failures.map(({ code, message }) => [code, /there is no room in/.test(message)]);`;
    expect(await inProcess(path, body, "ulimit -f 1000;")).toEqual([
      ["EFBIG", true],
      ["EFBIG", true],
    ]);
    const filter = await openDurable(BloomFilter, path);
    expect([filter.has("flushed"), filter.has(0), filter.has(99_999)]).toEqual([true, true, false]);
    await filter.close();
  });

  test("of a sync that the timer made is not forgotten, though the next would work", async () => {
    const path = newPath();
    const filter = await openDurable(BloomFilter, path, { capacity: 100, flushEvery: 1 });
    filter.add("flushed");
    await filter.flush();
    const warn = vi.spyOn(process, "emitWarning");
    onTestFinished(() => warn.mockRestore());
    const warned = new Promise((resolve) => warn.mockImplementation(resolve));
    const restore = standIn("fdatasync", (_, __, done) => done(new Error("EIO: i/o error")));
    filter.add("a");
    expect(await warned).toMatch(/no longer saved: EIO/);
    restore();
    for (const call of ["flush", "flush", "close"])
      await expect(filter[call]()).rejects.toThrow(/EIO/);
    const again = await openDurable(BloomFilter, path);
    expect(again.has("flushed")).toBe(true);
    await again.close();
  });

  test.each([
    ["removed", (path) => rmSync(path)],
    ["copied over", (path) => writeFileSync(path, BloomFilter.from(["other"]).toBytes())],
  ])("comes from a flush with nothing new, once the file is %s", async (_, spoil) => {
    const path = newPath();
    const filter = await openDurable(BloomFilter, path, { capacity: 100, ...NEVER });
    filter.add("a");
    await filter.flush();
    spoil(path);
    for (const call of ["flush", "close"])
      await expect(filter[call]()).rejects.toThrow(/was replaced, removed/);
  });

  test.each([0, 1])("is not what a fold brings with %i descriptors free", async (free) => {
    const path = newPath();
    const sizes = await inProcess(
      path,
      `const fs = require("node:fs"), held = [];
      const filter = await openDurable(BloomFilter, path, { capacity: 200_000 });
      try { for (;;) held.push(fs.openSync("/dev/null")); } catch {}
      held.splice(0, ${free}).forEach((one) => fs.closeSync(one));
      for (let i = 0; i < 100_000; i++) filter.add(i);
      await filter.flush();
      const unfolded = fs.statSync(path).size;
      held.forEach((one) => fs.closeSync(one));
      filter.add("last");
      await filter.flush();
      return [unfolded, fs.statSync(path).size];`,
      "ulimit -n 100;",
    );
    expect(sizes.map((size) => size > 2 ** 20)).toEqual([true, false]);
    const filter = await openDurable(BloomFilter, path);
    expect([0, 99_999, "last"].filter((key) => !filter.has(key))).toEqual([]);
    await filter.close();
  });

  test("is what a save over the open file brings, which keeps the saved one", async () => {
    const path = newPath();
    const filter = await openDurable(BloomFilter, path, { capacity: 100, ...NEVER });
    await saveFile(BloomFilter.from(["saved"]), path);
    filter.add("a");
    for (const call of ["flush", "close"])
      await expect(filter[call]()).rejects.toThrow(/was replaced/);
    expect((await loadFile(BloomFilter, path)).has("saved")).toBe(true);
  });
});

describe("opening", () => {
  test("has every other reader refuse the file until it is closed, and say what to do", async () => {
    const path = newPath();
    const filter = await openDurable(BloomFilter, path, { capacity: 100 });
    for (const read of [loadFile, openFile, (Class) => addToFile(Class, path, [["a"]])])
      await expect(read(BloomFilter, path)).rejects.toThrow(
        /extra bytes.*open it with openDurable and close it/,
      );
    await filter.close();
    expect(sameBytes(readFileSync(path), filter.toBytes())).toBe(true);
  });

  test("lets one of several in, by any path, and takes no notice of a like name or a copied folder", async () => {
    const path = newPath("x".repeat(250));
    const [link, alike, copy] = [join(dirname(path), "link"), `${path}2`, newPath()];
    symlinkSync(path, link);
    const open = (name) => openDurable(BloomFilter, name, { capacity: 100 });
    const outcomes = await Promise.allSettled([path, link, alike].map(open));
    expect(outcomes.map(({ reason }) => reason?.code)).toEqual([
      undefined,
      "ERR_FILTER_LOCKED",
      undefined,
    ]);
    cpSync(dirname(path), copy, { recursive: true });
    for (const filter of [
      await open(join(copy, "x".repeat(250))),
      outcomes[0].value,
      outcomes[2].value,
    ])
      await filter.close();
  });

  test("waits for a holder that it cannot see, until that shows life or has long been silent", async () => {
    const path = newPath();
    const first = await openDurable(BloomFilter, path, { capacity: 100, ...NEVER });
    const own = readdirSync(dirname(path)).find((name) => name.endsWith(".lock"));
    await first.close();
    const claim = join(dirname(path), own.replace(/bloomkit-[\da-f]{8}/, "bloomkit-00000000"));
    writeFileSync(claim, "");
    for (const [age, code] of [
      [-1, "ERR_FILTER_LOCKED"],
      [11, undefined],
    ]) {
      let looks = 0;
      const restore = standIn("readdirSync", (real, ...args) => {
        if (++looks === 3) utimesSync(claim, new Date(), Date.now() / 1000 - age);
        return real(...args);
      });
      const outcome = await openDurable(BloomFilter, path).catch((error) => error);
      expect([outcome.code, looks]).toEqual([code, 3]);
      await outcome.close?.();
      restore();
    }
  });

  test("refuses a second writer beside a worker, and outwaits a worker that was stopped", async () => {
    const path = newPath();
    const worker = new Worker(
      `const require_ = require("node:module").createRequire(${JSON.stringify(here("."))});
      const { parentPort } = require("node:worker_threads");
      require_("@bloomkit/disk/node").openDurable(require_("@bloomkit/standard").BloomFilter, ${JSON.stringify(path)}, { capacity: 9 })
        .then(async (filter) => (filter.add("a"), await filter.flush(), parentPort.on("message", () => {}).postMessage(0)));`,
      { eval: true },
    );
    await once(worker, "message");
    await expect(openDurable(BloomFilter, path)).rejects.toThrow(/is open in a worker thread/);
    await worker.terminate();
    const claim = readdirSync(dirname(path)).find((name) => name.endsWith(".lock"));
    utimesSync(join(dirname(path), claim), 0, 0);
    const filter = await openDurable(BloomFilter, path);
    expect(filter.has("a")).toBe(true);
    await filter.close();
  });

  test("gives each hard link of a file a journal of its own", async () => {
    const paths = [newPath(), newPath(), newPath()];
    await saveFile(new BloomFilter({ capacity: 100 }), paths[0]);
    for (const path of paths.slice(1)) linkSync(paths[0], path);
    const filters = [];
    for (const path of paths.slice(1)) filters.push(await openDurable(BloomFilter, path, NEVER));
    for (const [i, filter] of filters.entries()) {
      filter.add(i);
      await filter.flush();
    }
    for (const [i, path] of paths.slice(1).entries()) {
      const crashed = newPath();
      cpSync(path, crashed);
      const recovered = await openDurable(BloomFilter, crashed);
      expect([recovered.has(i), recovered.has(1 - i)]).toEqual([true, false]);
      await Promise.all([recovered.close(), filters[i].close()]);
    }
    expect((await loadFile(BloomFilter, paths[0])).estimatedCount()).toBe(0);
  });

  test("takes options that agree with the file, and names one that does not", async () => {
    for (const [Class, made, agreeing, others] of [
      [
        BloomFilter,
        { capacity: 100, maxBytes: 400, seed: 1 },
        { capacity: 100, maxBytes: 400, seed: undefined },
        { capacity: 101, errorRate: 0.01, seed: 2, normalize: "nfc", maxBytes: 500 },
      ],
      [
        ScalableBloomFilter,
        { initialCapacity: 2, errorRate: 1e-6 },
        { growth: 2 },
        { initialCapacity: 3, errorRate: 0.01, growth: 3 },
      ],
      [CountingBloomFilter, { capacity: 100 }, { counterBits: 4 }, { counterBits: 8 }],
    ]) {
      const path = newPath();
      for (const options of [made, made, agreeing, undefined]) {
        const filter = await openDurable(Class, path, options);
        filter.addAll(series("k", 10));
        await filter.close();
      }
      for (const [field, value] of Object.entries(others))
        await expect(openDurable(Class, path, { [field]: value })).rejects.toMatchObject({
          name: "IncompatibleFilterError",
          field,
        });
      await loadFile(Class, path);
    }
  });

  test("serves a subclass through its own methods", async () => {
    class Hosts extends BloomFilter {
      add(url) {
        return super.add(new URL(url).host);
      }
      absorb(other) {
        super.merge(other);
      }
      reset() {
        super.clear();
      }
    }
    const path = newPath();
    const filter = await openDurable(Hosts, path, { capacity: 100 });
    filter.add("https://a.example/page");
    expect(() => filter.absorb(filter.clone())).toThrow(/cannot merge/);
    expect(() => filter.reset()).toThrow(/cannot clear/);
    await filter.close();
    expect((await loadFile(BloomFilter, path)).has("a.example")).toBe(true);
  });

  test("names what is wrong, and leaves nothing behind", async () => {
    const path = newPath();
    for (const [Class, options, message] of [
      ...[FuseFilter, ExpiringFilter, SpatialBloomFilter].map((Class) => [
        Class,
        {},
        /cannot be durable/,
      ]),
      [GuavaBloomFilter, {}, /bloomkit's own format/],
      [[BloomFilter], {}, /one filter class/],
      [BloomFilter, undefined, /capacity must be/],
      [BloomFilter, { capacity: 1, shared: true }, /unknown option "shared"/],
      [BloomFilter, { capacity: 1, flushEvery: 0 }, /flushEvery must be/],
    ])
      await expect(openDurable(Class, path, options)).rejects.toThrow(message);
    expect(readdirSync(dirname(path))).toEqual([]);
    await saveFile(new BloomFilter({ capacity: 1 }), path);
    await expect(openDurable(CountingBloomFilter, path)).rejects.toThrow(
      "the filter is standard, not counting",
    );
    writeFileSync(path, "a list\n");
    await expect(openDurable(BloomFilter, path)).rejects.toMatchObject({ reason: "not-a-filter" });
    expect([readdirSync(dirname(path)), String(readFileSync(path))]).toEqual([["f"], "a list\n"]);
  });
});
