import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { subscribe } from "@bloomkit/compressed/feed";
import { CountingBloomFilter } from "@bloomkit/counting";
import { openDurable } from "@bloomkit/disk/node";
import { RedisBloomFilter, RedisCountingBloomFilter } from "@bloomkit/redis";
import {
  describeWith,
  hashWords,
  referenceRead,
  sameBytes,
  scratchDirectory,
  utf8,
} from "@bloomkit/testkit";
import { hasRedis, RedisServer } from "@bloomkit/testkit/redis-server";
import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test } from "vitest";
import { KEYS, labelled, RECIPES, shapes } from "../fixtures/recipes.mjs";
import { FIXTURES, fixture } from "./repository.ts";

test.each([
  ["v1", "4920e0196e25b99645447b7d41b8447e262af5e5cd7fd559f40522efed7aa457"],
  ["cuckoo", "0ec5e45c2957bf4d5ce097f0bfa88ba788a4ba5c2de7bb21896f557c4fd31ee0"],
  ["expiring", "303a20895549ec97543f0ab296f43e7bba6692eea2c875c23c2d2becfc421e59"],
  ["fuse", "c077cdf3c6a46c5bbdf0062912b91a261f79cb8f079169479d346c74c2aa1672"],
  ["compressed", "264d87727748d60cf0c448d74cd14e40f97f88930b6d28aba00700da3c627161"],
  ["journal", "97f298840c9ef5483b883731c5cce99f966418e7c5e2eee29ac3a7fdeae7e19a"],
])("the files in %s are as they were frozen", (folder, digest) => {
  const hash = createHash("sha256");
  for (const name of readdirSync(join(FIXTURES, folder)).sort())
    hash.update(name).update(fixture(name));
  expect(hash.digest("hex")).toBe(digest);
});

describe.each(Object.entries(RECIPES))("%s", (name, { Class, build, holds }) => {
  const bytes = fixture(`${name}.bloom`);

  test("opens with every key, here and in the reference reader", () => {
    const [filter, reference] = [Class.fromBytes(bytes), referenceRead(bytes)];
    expect(KEYS.filter((key, i) => !holds(filter, key, i))).toEqual([]);
    expect(KEYS.map(reference.ask).filter((answer) => !answer || answer === "neither")).toEqual([]);
  });

  test("is what its recipe still builds", () => {
    expect(sameBytes(build().toBytes(), bytes)).toBe(true);
  });
});

test("the frozen patch is still made, and still gives its filter", () => {
  const [old, patch] = [labelled(60), fixture("compressed.patch")];
  expect(sameBytes(labelled().patchFrom(old), patch)).toBe(true);
  expect(sameBytes(old.patched(patch).toBytes(), fixture("compressed-labelled.bloom"))).toBe(true);
});

test("the frozen folder is followed, from nothing and from each of its lists", async () => {
  const files = JSON.parse(fixture("compressed.feed"));
  const read = (name) => Buffer.from(files[name], "base64");
  const { ids } = JSON.parse(read("feed.json"));
  for (const saved of [undefined, ...ids.map((id) => read(`${id}.bloom`))]) {
    const feed = await subscribe("", {
      saved,
      fetch: async (url) => new Response(read(url.slice(1))),
    });
    expect([feed.id, ...new Set(KEYS.flatMap(feed.labelsOf))]).toEqual([ids[0], "ads"]);
    expect(KEYS.filter((key) => !feed.has(key))).toEqual([]);
  }
});

describe("the frozen journal", () => {
  const [bytes, base] = [fixture("journal.bloom"), fixture("counting-8.bloom")];
  const path = join(scratchDirectory(), "f");

  test("is as the specification says", () => {
    const wordsAt = (at) => `${[0, 4, 8, 12].map((i) => bytes.readUInt32LE(at + i))}`;
    const frames = [];
    for (let at = base.length; at + 16 < bytes.length; ) {
      const end = at + 16 + bytes.readUInt32LE(at + 4);
      expect([bytes.toString("hex", at, at + 3), bytes.readDoubleLE(at + 8)]).toEqual([
        "894a4e",
        at,
      ]);
      expect(wordsAt(end)).toBe(
        `${hashWords(bytes.subarray(at, end), base.readUInt32LE(base.length - 16))}`,
      );
      const kind = bytes.toString("latin1", at + 3, at + 4);
      frames.push(
        kind,
        { A: wordsAt(at + 16), D: wordsAt(at + 16), S: bytes.readDoubleLE(at + 16) - at }[kind],
      );
      at = end + 16;
    }
    const hashOf = (key) => `${hashWords(utf8(key), base.readDoubleLE(32))}`;
    expect(frames).toEqual(["1", undefined, "A", hashOf("new"), "D", hashOf("a"), "S", 0]);
  });

  test("is recovered, without its torn end", async () => {
    writeFileSync(path, bytes);
    await (await openDurable(CountingBloomFilter, path)).close();
    const expected = CountingBloomFilter.fromBytes(base);
    expected.addAll(["new", "new"]);
    expected.delete("a");
    expect(sameBytes(readFileSync(path), expected.toBytes())).toBe(true);
  });
});

test("the same options give the same shapes", () => {
  expect(shapes()).toEqual(JSON.parse(fixture("shapes.json")));
});

describeWith("redis-server", hasRedis(), "filters that version 1 left in Redis", () => {
  test("open whole, and take more keys", async () => {
    const server = await RedisServer.start();
    const client = new Redis(server.url);
    onTestFinished(() => server.stop());
    onTestFinished(() => client.disconnect());
    for (const [command, key, ...values] of JSON.parse(fixture("redis.json"))) {
      await client.call(command, key, ...values.map((value) => Buffer.from(value, "base64")));
    }
    for (const name of ["standard-unusual", "counting-4", "counting-8", "counting-16"]) {
      const Class = name.startsWith("counting") ? RedisCountingBloomFilter : RedisBloomFilter;
      const [remote, local] = [
        await Class.open(client, `{v1}#${name}`),
        RECIPES[name].Class.fromBytes(fixture(`${name}.bloom`)),
      ];
      expect(await remote.addEach([...KEYS, "more"])).toEqual(local.addEach([...KEYS, "more"]));
      expect(sameBytes(await remote.toBytes(), local.toBytes())).toBe(true);
    }
  });
});
