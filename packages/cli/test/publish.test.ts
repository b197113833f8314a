import { readdirSync, writeFileSync } from "node:fs";
import { CompressedBloomFilter } from "@bloomkit/compressed";
import { publish } from "@bloomkit/compressed/node";
import { outsiders, sameBytes, series } from "@bloomkit/testkit";
import { describe, expect, test } from "vitest";
import { text, workshop } from "./workshop.ts";

const FILES = {
  hosts: text(["0.0.0.0 blog.example", "0.0.0.0 ads.example", "0.0.0.0 ours.example"]),
  scam: text(["ads.example", "bad.me.blog.example"]),
  urls: text(["https://me.blog.example/phish"]),
  allowed: text(["Me.Blog.example", "ours.example"]),
  visits: text([
    "https://www.ads.example/",
    "https://me.blog.example/",
    "https://ours.example/",
    "https://bad.me.blog.example/",
    "https://me.blog.example/phish",
    "https://news.example/",
  ]),
};
const PUBLISH = "publish urls --label ads=hosts --label scam=scam --allow allowed --to site/list";

describe.concurrent("publish", () => {
  test("makes a folder that check and info take, with labels and allowed names", async () => {
    const shop = workshop(FILES);
    const { stdout, stderr } = await shop.run(PUBLISH);
    expect(stdout, stderr).toMatch(
      /^Published site\/list: 4 keys in \d+ bytes\.\nThe keys of "ads" include "blog/,
    );
    expect(stderr).toContain("--allow took out 1 key");
    const check = async (flags) => (await shop.run(`check site/list ${flags}`)).stdout;
    expect(await check("visits --domains --labels")).toBe(
      text([
        "https://www.ads.example/\tads,scam",
        "https://bad.me.blog.example/\tscam",
        "https://me.blog.example/phish\t",
      ]),
    );
    expect(await check("visits --domains --invert")).toBe(
      text(["https://me.blog.example/", "https://ours.example/", "https://news.example/"]),
    );
    expect(await check("--key blog.example --key ours.example --labels")).toBe(
      "blog.example\tads\n",
    );
    expect(await check("hosts --count")).toBe("2\n");
    writeFileSync(shop.path("table.csv"), "id,site\n1,a.example\n2,ads.example\n");
    expect(await check("table.csv --column site --labels")).toBe(
      "id,site\tlabels\n2,ads.example\tads,scam\n",
    );
    expect(JSON.parse((await shop.run("info site/list --json")).stdout)).toMatchObject({
      type: "compressed",
      size: 4,
      labels: ["ads", "scam"],
      errorRate: 1e-6,
      id: JSON.parse(shop.read("site/list/feed.json")).ids[0],
    });
  });

  test("writes what a program would, then a patch, and nothing for too few keys", async () => {
    const shop = workshop({ one: text(series("a", 500)), two: text(series("b", 500)) });
    const run = (flags) => shop.run(`publish --label x=one --label x=two --to out ${flags}`.trim());
    await publish(shop.path("out"), { x: [...series("a", 500), ...series("b", 500)] });
    expect(await run("")).toMatchObject({
      stdout: expect.stringMatching(/^out has this list already/),
      stderr: "",
    });
    writeFileSync(shop.path("two"), text(series("b", 499)));
    const before = readdirSync(shop.path("out"));
    expect(await run("--min-keys 1K")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(
        "--min-keys asks for 1000 distinct keys, but the lists have 999",
      ),
    });
    expect(readdirSync(shop.path("out"))).toEqual(before);
    expect((await run("--min-keys 999")).stdout).toMatch(
      /999 keys in .*, with a patch of 1\d\d bytes/,
    );
  });

  test("reads a pipe, warns of a public suffix, and keeps exceptions", async () => {
    const shop = workshop({ popular: text(series("", 400).map((i) => `site${i}.example`)) });
    const list = text(["edu.pl", ...series("", 3000).map((i) => `bad${i}.example`)]);
    const { stderr } = await shop.run("publish --to out --except popular --error-rate 30%", list);
    expect(stderr).toMatch(/^bloomkit: warning: "edu.pl" is a public suffix[^\n]*\n$/);
    expect((await shop.run("check out popular --domains --count")).stdout).toBe("0\n");
  });

  test("an exception does not unblock what an important rule blocks above it", async () => {
    const rules = [
      "||a.example^$important",
      "@@||x.a.example^",
      "||b.example^",
      "@@||x.b.example^",
    ];
    const shop = workshop({ rules: text(rules) });
    await shop.run("publish rules --allow rules --to out");
    expect((await shop.run("check out --domains", "x.a.example\nx.b.example\n")).stdout).toBe(
      "x.a.example\n",
    );
  });

  test.each([
    ["publish scam", /--to <folder>/],
    ["publish --label scam --to out", /NAME=LIST/],
    [
      "publish --label a=- --label b=- --to out",
      /standard input cannot be both --label a and --label b/,
    ],
    ["publish --label a=scam --label b=missing --to out", /missing: no such file/],
    ["publish scam --to hosts", /hosts is a file, and --to takes a folder/],
    ["publish scam --except hosts --to out", /"ads.example" is in the lists and in --except too/],
    ["check . scam", /no feed.json/],
    ["check f scam --labels --invert", /cannot be used with/],
    ["add f scam", /compressed filter takes no keys once it is built/],
    ["build scam --type compressed --capacity 1 -o g", /2 distinct keys/],
    ["build scam --type compressed --except scam -o g", /in the lists and in --except too/],
  ])("%s is refused", async (args, message) => {
    const shop = workshop({ ...FILES, f: CompressedBloomFilter.from(["a"]).toBytes() });
    expect(await shop.run(args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
    expect(shop.list()).not.toContain("g");
    expect(() => shop.read("out/feed.json")).toThrow(/ENOENT/);
  });
});

describe.concurrent("build --type compressed", () => {
  test("gives the library's bytes, and other types have no labels", async () => {
    const shop = workshop({ list: text(series("k", 900)), allowed: "k7\n" });
    await shop.run("build list list --type compressed --capacity 2K --allow allowed -o f");
    const keys = series("k", 900).toSpliced(7, 1);
    const expected = CompressedBloomFilter.from(keys, { capacity: 2000, allow: ["k7"] });
    expect(sameBytes(shop.read("f"), expected.toBytes())).toBe(true);
    await shop.run("build list -o g");
    expect((await shop.run("check g list --labels")).stderr).toMatch(
      /--labels needs a published folder/,
    );
  });

  test("a large file is described and asked, and --memory that cannot hold a build is refused", async () => {
    const filter = CompressedBloomFilter.fromLists({ a: outsiders(1e6) }, { errorRate: 1e-12 });
    const shop = workshop({ f: filter.toBytes(), list: text(series("", 1e6)) });
    expect(JSON.parse((await shop.run("info f --json")).stdout)).toMatchObject({
      id: filter.id,
      labels: ["a"],
    });
    expect((await shop.run("check f --key ?7 --key 7")).stdout).toBe("?7\n");
    expect((await shop.run("build list --type compressed --memory 105MB -o g")).stderr).toMatch(
      /--memory is too small, as a compressed filter is built in memory/,
    );
  });
});
