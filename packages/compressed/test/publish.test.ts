import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  createReadStream,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { CompressedBloomFilter, streamLines } from "@bloomkit/compressed";
import { subscribe } from "@bloomkit/compressed/feed";
import { publish } from "@bloomkit/compressed/node";
import { chunked, pack, series, utf8 } from "@bloomkit/testkit";
import { expect, test } from "vitest";
import { fetchFrom, filesIn, newFolder } from "./host.ts";

const publishDay = (folder, day, options) =>
  publish(folder, { ads: series("", 2000, day) }, options);
const follow = (folder, saved) => subscribe(".", { fetch: fetchFrom(folder), saved });
const opened = async (folder) => CompressedBloomFilter.fromBytes((await follow(folder)).toBytes());

const PUBLISHER = fileURLToPath(new URL("publisher.mjs", import.meta.url));
const inProcess = (folder, days, env = {}) =>
  promisify(execFile)(process.execPath, [PUBLISHER, folder, ...days], { env });

test("it takes keys at hand as they are at the call, and batches as they come", async () => {
  const folder = newFolder();
  const [ads, allow] = [["a", 42], ["ours"]];
  const scam = streamLines(chunked(utf8("a\nB\n"), 1));
  const progress = [];
  const options = { allow, normalize: "lowercase", onProgress: (step) => progress.push(step) };
  const publishing = publish(folder, { ads, scam, "": pack(["c"]) }, options);
  ads.length = allow.length = 0;
  const [result, filter] = [await publishing, await opened(folder)];
  expect(result).toEqual({ id: filter.id, changed: true, size: 4, byteLength: filter.byteLength });
  expect(["a", "b", "c", 42].map((key) => filter.labelsOf(key).join())).toEqual([
    "ads,scam",
    "scam",
    "",
    "ads",
  ]);
  expect([filter.errorRate, filter.has("c"), filter.allows("ours")]).toEqual([1e-6, true, true]);
  expect(progress.at(-1)).toEqual({ phase: "writing", done: 5 });
});

test("a stream that waits its turn loses no key when its process exits, and its error is caught", async () => {
  const folder = newFolder();
  async function* after(event) {
    await event;
    yield ["a"];
  }
  const child = spawn("echo", ["b"]);
  await publish(folder, { ads: after(once(child, "exit")), scam: streamLines(child.stdout) });
  expect((await follow(folder)).labelsOf("b")).toEqual(["scam"]);
  const missing = createReadStream(join(folder, "missing"));
  const closed = new Promise((resolve) => missing.on("close", resolve));
  await expect(publish(folder, { ads: after(closed), scam: streamLines(missing) })).rejects.toThrow(
    /ENOENT/,
  );
});

test("an unchanged list writes nothing", async () => {
  const folder = newFolder();
  await publishDay(folder, 1);
  const { id } = await publishDay(folder, 0);
  const stamps = () =>
    [".", ...readdirSync(folder)].map(
      (name) => statSync(join(folder, name), { bigint: true }).ctimeNs,
    );
  const before = stamps();
  expect(await publish(folder, { ads: series("", 2000).reverse() })).toMatchObject({
    id,
    changed: false,
  });
  expect(stamps()).toEqual(before);
});

test("it keeps its shape while the list fits, and changes it once when that is outgrown", async () => {
  const folder = newFolder();
  const patched = [];
  for (const size of [8000, 9000, 10_000, 10_001, 10_002, 9000]) {
    patched.push((await publish(folder, { ads: series("", size) })).patchLength !== undefined);
    expect((await opened(folder)).currentErrorRate()).toBeLessThanOrEqual(1e-6);
  }
  expect(patched).toEqual([false, true, true, false, true, true]);
});

test("a failure of any kind leaves the folder as it was", async () => {
  const folder = newFolder();
  await publishDay(folder, 0);
  const before = filesIn(folder);
  async function* broken() {
    yield ["a"];
    throw new Error("the download broke");
  }
  const stopping = new AbortController();
  async function* stalled() {
    yield ["a"];
    stopping.abort();
    await new Promise(() => {});
  }
  for (const [lists, options, message] of [
    [
      { ads: ["a", "a"], scam: ["a"] },
      { minKeys: 2 },
      /asks for 2 distinct keys, but the lists have 1/,
    ],
    [{ ads: broken() }, {}, /the download broke/],
    [{ ads: ["a"] }, { signal: AbortSignal.abort() }, /aborted/],
    [{ ads: stalled() }, { signal: stopping.signal }, /aborted/],
    [{ ads: ["a"] }, { except: ["a"] }, /except names a key/],
    [{ ads: "a.example" }, {}, /the list "ads": keys must be/],
    [{ ads: ["a", null] }, {}, /the list "ads": .*index 1/],
    [{ ads: chunked(utf8("a\nb"), 9) }, {}, /the list "ads": keys must be/],
    [["a"], {}, /lists must be an object/],
    [{ ads: ["a"] }, { minkeys: 1 }, /unknown option "minkeys"/],
  ]) {
    await expect(publish(folder, lists, options)).rejects.toThrow(message);
    expect(filesIn(folder)).toEqual(before);
  }
});

test("it leaves strangers' files alone, and mends a folder whose list is damaged", async () => {
  const folder = newFolder();
  mkdirSync(folder);
  writeFileSync(join(folder, "feed.json"), '{"version":"https://jsonfeed.example/1"}');
  await expect(publishDay(folder, 0)).rejects.toThrow(/is not a feed that this release reads/);
  const other = newFolder();
  const { id } = await publishDay(other, 0);
  for (const name of ["index.html", "list.bloom", `${id}.json`, `${id}.bloom`])
    writeFileSync(join(other, name), "text");
  const mended = await publishDay(other, 0);
  expect([mended.changed, (await follow(other)).id]).toEqual([true, mended.id]);
  expect(readdirSync(other)).toEqual(
    expect.arrayContaining(["index.html", "list.bloom", `${id}.json`]),
  );
});

test("the folder's size is bounded", async () => {
  const folder = newFolder();
  for (let day = 0; day < 80; day++) {
    const { byteLength } = await publish(folder, {
      ads: series("", 20_000, day < 74 ? day : 900 * day),
    });
    const files = Object.values(filesIn(folder));
    expect(files.length).toBeLessThanOrEqual(74);
    expect(Buffer.concat(files).length).toBeLessThan(10 * byteLength);
  }
});

test("a kill at any step leaves a sound folder", async () => {
  const start = newFolder();
  const saved = [];
  for (let earlier = 0; earlier < 8; earlier++) {
    await publishDay(start, earlier);
    saved.push((await follow(start)).toBytes());
  }
  const seen = new Set();
  for (let step = 1, isKilled = true; isKilled; step++) {
    const folder = newFolder();
    cpSync(start, folder, { recursive: true });
    const ending = await inProcess(folder, [6], { FATAL_STEP: step }).catch((error) => error);
    isKilled = ending.signal === "SIGKILL";
    const { id, has } = await follow(folder);
    seen.add([has("6"), has("2006")].join());
    for (const bytes of saved.slice(5)) expect((await follow(folder, bytes)).id).toBe(id);
    const next = await publishDay(folder, 10);
    expect((await follow(folder, saved[7])).id).toBe(next.id);
    const { ids } = JSON.parse(filesIn(folder)["feed.json"]);
    expect(readdirSync(folder).filter((name) => !ids.includes(name.slice(0, 32)))).toEqual([
      "feed.json",
    ]);
  }
  expect([...seen]).toEqual(["false,true", "true,false"]);
});

test("publishers at once take turns, and a client follows them meanwhile", async () => {
  const folder = newFolder();
  await publishDay(folder, 0);
  const feed = await follow(folder);
  let isDone = false;
  const racing = Promise.all([
    ...[1, 11, 21].map((first) => inProcess(folder, series("", 3, first))),
    publishDay(folder, 31),
    publishDay(folder, 32),
  ]).finally(() => {
    isDone = true;
  });
  while (!isDone) await feed.update();
  const published = (await racing).flatMap(({ id, stdout }) => id ?? stdout.trim().split("\n"));
  const { ids } = JSON.parse(filesIn(folder)["feed.json"]);
  expect(ids.slice(0, -1).sort()).toEqual(published.sort());
  await feed.update();
  expect(feed.id).toBe(ids[0]);
});

test("a publisher that stalls and loses its lock leaves its successor's list alone", async () => {
  for (const fatalCheck of [1, 2]) {
    const folder = newFolder();
    await publishDay(folder, 0);
    let [checks, id] = [0, ""];
    function onProgress({ phase }) {
      if (phase !== "writing" || ++checks !== fatalCheck) return;
      for (const name of readdirSync(folder))
        if (name.endsWith(".lock")) rmSync(join(folder, name));
      id = String(execFileSync(process.execPath, [PUBLISHER, folder, "2"])).trim();
    }
    await expect(publishDay(folder, 1, { onProgress })).rejects.toThrow(/another publisher took/);
    expect((await follow(folder)).id).toBe(id);
  }
});

test("it warns of public suffixes that are not allowed, of names that would match nothing, and of empty lists", async () => {
  async function warningsOf(lists, options) {
    const warnings = [];
    await publish(newFolder(), lists, { ...options, onWarning: (text) => warnings.push(text) });
    return warnings;
  }
  const names = ["uw.edu.pl", "edu.pl", "localhost", "192.0.2.7", "https://edu.pl/", "", 42];
  expect(await warningsOf({ ads: names })).toEqual([
    '"edu.pl" is a public suffix, so every site beneath it is blocked: allow it if that is not meant',
  ]);
  expect(await warningsOf({ ads: names }, { allow: ["edu.pl"] })).toEqual([]);
  expect(await warningsOf({ ads: pack(["com", "github.io", "xn--p1ai", "рф"]) })).toEqual([
    expect.stringMatching(/^"com", "github.io", "xn--p1ai", "рф" are public suffixes/),
  ]);
  const odd = [
    "A.example",
    "b.example.",
    "*.c.example",
    "D.example",
    "d.example",
    "Word",
    "https://E.example/",
  ];
  expect(await warningsOf({ ads: odd })).toEqual([
    expect.stringMatching(
      /^the sites of "A.example", "b.example.", "\*.c.example" will not be matched/,
    ),
  ]);
  expect(await warningsOf({ ads: ["A.example"] }, { normalize: "lowercase" })).toEqual([]);
  expect(await warningsOf({ ads: ["a"], scam: [] })).toEqual(['the label "scam" has no keys']);
  expect(await warningsOf({})).toEqual([expect.stringMatching(/have no keys/)]);
});
