import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CompressedBloomFilter } from "@bloomkit/compressed";
import { subscribe } from "@bloomkit/compressed/feed";
import { publish } from "@bloomkit/compressed/node";
import { series } from "@bloomkit/testkit";
import { describe, expect, test } from "vitest";
import { FAULTS, fetchFrom, filesIn, newFolder, startHost } from "./host.ts";

/** A host with the list of day 0, a feed that has it, and a way to publish the list of any day. */
async function following() {
  const folder = newFolder();
  const publishDay = async (day, size = 2000) =>
    (await publish(folder, { ads: series("", size, day) }, { allow: [`ours-${day}`] })).id;
  const first = await publishDay(0);
  const host = await startHost(folder);
  const feed = await subscribe(host.url);
  expect([feed.id, ...host.asked()]).toEqual([first, "feed.json", ".bloom"]);
  return { folder, host, feed, first, publishDay };
}

test("an update fetches patches alone, and calls that overlap share one", async () => {
  const { host, feed, publishDay } = await following();
  expect([await feed.update(), ...host.asked()]).toEqual([false, "feed.json"]);
  await publishDay(1);
  const id = await publishDay(2);
  const { has, labelsOf, allows, update } = feed;
  const updates = [update(), update(), update()];
  expect([has("0"), has("2001")]).toEqual([true, false]);
  expect(await Promise.all(updates)).toEqual([true, true, true]);
  expect(host.asked()).toEqual(["feed.json", ".patch", ".patch"]);
  expect([has("0"), labelsOf("2001"), allows("ours-2"), allows("ours-0")]).toEqual([
    false,
    ["ads"],
    true,
    false,
  ]);
  expect([feed.id, CompressedBloomFilter.fromBytes(feed.toBytes()).id]).toEqual([id, id]);
});

describe.each(Object.keys(FAULTS))("a reply that is %s", (fault) => {
  test.each(["feed.json", "the second patch", "the whole"])(
    "keeps the old list: %s",
    async (part) => {
      const { host, feed, first, publishDay } = await following();
      await publishDay(1);
      const id = await publishDay(2, part === "the whole" ? 9000 : 2000);
      host.spoil = (name) => (part === "feed.json" || name.includes(`${id}.`)) && FAULTS[fault];
      await expect(feed.update()).rejects.toThrow();
      expect([feed.id, feed.has("0"), feed.has("2000")]).toEqual([first, true, false]);
      host.spoil = () => {};
      expect([await feed.update(), feed.id]).toEqual([true, id]);
    },
  );
});

test("no flipped bit of the manifest misleads a feed, or holds it back afterwards", async () => {
  const { folder, host, feed, first, publishDay } = await following();
  const bytes = filesIn(folder)["feed.json"];
  for (let at = 0; at < bytes.length; at++) {
    host.cached = { "feed.json": bytes.with(at, bytes[at] ^ 4) };
    await feed.update().catch((error) => expect(error.message).toMatch(/feed.json is damaged/));
    expect(feed.id).toBe(first);
  }
  host.cached = {};
  const id = await publishDay(1);
  expect([await feed.update(), feed.id]).toEqual([true, id]);
});

test("a patch that stays bad gives way to the whole list", async () => {
  const { folder, feed, first, publishDay } = await following();
  const id = await publishDay(1);
  rmSync(join(folder, `${first}-${id}.patch`));
  await expect(feed.update()).rejects.toThrow(/\.patch got HTTP status 404/);
  expect([await feed.update(), feed.id]).toEqual([true, id]);
});

test("a sound filter under another's name is refused", async () => {
  const { host, feed, first, publishDay } = await following();
  const id = await publishDay(1, 9000);
  host.cached = { [`${id}.bloom`]: CompressedBloomFilter.from([]).toBytes() };
  await expect(feed.update()).rejects.toThrow(/not the one that feed.json names/);
  expect(feed.id).toBe(first);
});

describe("a stale cache", () => {
  test.each([
    ["a later list", 2],
    ["a list that has come back", 0],
  ])("never takes a feed back from %s, even after a restart", async (_, day) => {
    const { folder, host, feed, publishDay } = await following();
    await publishDay(1);
    const mirror = newFolder();
    cpSync(folder, mirror, { recursive: true });
    const id = await publishDay(day);
    await feed.update();
    host.cached = filesIn(mirror);
    expect([await feed.update(), feed.id]).toEqual([false, id]);
    for (const fetch of [undefined, fetchFrom(mirror)])
      expect((await subscribe(host.url, { saved: feed.toBytes(), fetch })).id).toBe(id);
  });

  test("names only files that are still there, four versions later", async () => {
    const { folder, host, feed, publishDay } = await following();
    const id = await publishDay(1);
    host.cached = { "feed.json": filesIn(folder)["feed.json"] };
    for (const day of [2, 3, 4, 5]) await publishDay(day, 2000 * day);
    expect([await feed.update(), feed.id, (await subscribe(host.url)).id]).toEqual([true, id, id]);
  });
});

test("a feed goes on with a folder that was made anew", async () => {
  const { folder, feed, publishDay } = await following();
  await publishDay(1);
  await feed.update();
  rmSync(folder, { recursive: true });
  const id = await publishDay(2);
  expect([await feed.update(), feed.id]).toEqual([true, id]);
});

describe("a saved list", () => {
  test("costs the least that will do, however old it is", async () => {
    const { host, feed, publishDay } = await following();
    const saved = feed.toBytes();
    const restart = async () => [(await subscribe(host.url, { saved })).id, ...host.asked()];
    expect(await restart()).toEqual([feed.id, "feed.json"]);
    expect([await publishDay(1), "feed.json", ".patch"]).toEqual(await restart());
    let id = "";
    for (let day = 2; day < 40; day++) id = await publishDay(day);
    expect(await restart()).toEqual([id, "feed.json", ".bloom"]);
  });

  test("of another folder gives way, though it is newer", async () => {
    const [{ host, first }, other] = [await following(), await following()];
    await other.publishDay(5);
    await other.feed.update();
    expect((await subscribe(host.url, { saved: other.feed.toBytes() })).id).toBe(first);
  });

  test("serves while the host is down, and is passed over if it is damaged", async () => {
    const { host, feed, first } = await following();
    const saved = feed.toBytes();
    for (const bad of [saved.subarray(1), saved.with(200, saved[200] ^ 1), new Uint8Array(), null])
      expect((await subscribe(host.url, { saved: bad })).id).toBe(first);
    host.spoil = () => FAULTS.failed;
    const offline = await subscribe(host.url, { saved: saved.buffer });
    saved.fill(0);
    expect(offline.has("0")).toBe(true);
    await expect(offline.update()).rejects.toThrow(`${host.url}feed.json got HTTP status 503`);
    await expect(subscribe(host.url, { saved })).rejects.toThrow(/503/);
  });
});

test("it takes any spelling of the address, a fetch and a signal", async () => {
  const { host, feed, first } = await following();
  for (const url of [`${host.origin}/list?token=$&`, new URL(`${host.url}?token=$&#part`)]) {
    await subscribe(url, { saved: feed.toBytes() });
    expect(host.requests.splice(0).map(({ url }) => url)).toEqual(["/list/feed.json?token=$&"]);
  }
  const stopping = new AbortController();
  const { signal } = stopping;
  const own = await subscribe("/list", {
    signal,
    fetch: (url, init) => fetch(host.origin + url, init),
  });
  host.spoil = () => () => stopping.abort();
  await expect(own.update()).rejects.toMatchObject({ name: "AbortError" });
  expect(own.id).toBe(first);
  await expect(subscribe(host.url, { signal, saved: feed.toBytes() })).rejects.toThrow(/abort/);
  await expect(subscribe(undefined)).rejects.toThrow(/url must be/);
  await expect(subscribe(host.url, { fetch: 5 })).rejects.toThrow(/fetch must be/);
  await expect(subscribe(host.url, { save: 1 })).rejects.toThrow(/unknown option "save"/);
  await expect(subscribe(host.url, { saved: "text" })).rejects.toThrow(/saved must be/);
});
