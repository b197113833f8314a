import { once } from "node:events";
import { existsSync } from "node:fs";
import { CuckooFilter } from "@bloomkit/cuckoo";
import { ExpiringFilter } from "@bloomkit/expiring";
import { FuseFilter } from "@bloomkit/fuse";
import { BloomFilter } from "@bloomkit/standard";
import { sameBytes, series } from "@bloomkit/testkit";
import { until } from "@bloomkit/testkit/redis-server";
import { describe, expect, test } from "vitest";
import { text, workshop } from "./workshop.ts";

const KEYS = series("k", 500);
const failure = (message) => ({ status: 2, stderr: expect.stringMatching(message) });

describe.concurrent("a cuckoo filter", () => {
  test("is built, added to, removed from and described", async () => {
    const shop = workshop({ list: text(KEYS) });
    await shop.run("build list --type cuckoo --capacity 600 -o f");
    await shop.run("add f", "k1\nmore\n");
    expect((await shop.run("remove f", "k1\nk2\n")).stderr).toMatch(
      /1 removed key is still found, such as "k1"/,
    );
    const twin = CuckooFilter.from([...KEYS, "k1", "more"], { capacity: 600 });
    twin.deleteAll(["k1", "k2"]);
    expect(sameBytes(shop.read("f"), twin.toBytes())).toBe(true);
    expect((await shop.run("info f")).stdout).toMatch(/Type +cuckoo\n.*\n.*\nKeys +500\nError/);
  });

  test("is given the room that a list's repeats need", async () => {
    const keys = series("k", 20_000);
    const shop = workshop({ list: text([...keys, ...keys]) });
    expect((await shop.run("build list --type cuckoo -o f")).stderr).toMatch(/more room\n$/);
    expect(CuckooFilter.fromBytes(shop.read("f")).size).toBe(40_000);
  });

  test.each(["cuckoo", "counting", "cuckoo --normalize lowercase"])(
    "--type %s loses no other key when names are removed in capitals",
    async (type) => {
      const names = series("h", 8000).map((name) => `${name}.example`);
      const hosts = (some) => text(some.map((name) => `0.0.0.0 ${name}`));
      const shop = workshop({ list: hosts(names) });
      await shop.run(`build list -o f --type ${type}`);
      const removed = await shop.run(
        "remove f --format hosts",
        hosts(names.slice(4000)).toUpperCase(),
      );
      expect(removed.stdout).toMatch(/Removed 4,000 keys, and skipped 0/);
      expect(removed.stderr).toMatch(/4,000 lines had capitals/);
      expect((await shop.run("check f -v", text(names.slice(0, 4000)))).stdout).toBe("");
    },
  );

  test("says what to do about repeats that it cannot hold", async () => {
    const shop = workshop({ list: "a\n".repeat(20) });
    expect(await shop.run("build list --type cuckoo -o f")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/"a" was refused.*repeat keys too often.*sort -u\n$/),
    });
  });

  test("says how many members the removal of strangers has cost", async () => {
    const keys = series("k", 20_000);
    const shop = workshop({ f: CuckooFilter.from(keys).toBytes() });
    const { stderr } = await shop.run("remove f", text(series("stranger", 50_000)));
    const lost = CuckooFilter.fromBytes(shop.read("f"))
      .hasEach(keys)
      .filter((has) => !has).length;
    const [absent, said] = /([\d,]+) keys were absent, so about (\d+) more/.exec(stderr).slice(1);
    expect(Number(absent.replace(",", ""))).toBe(50_000 - lost);
    expect(Math.abs(said - lost)).toBeLessThan(3 * Math.sqrt(lost));
  });

  test("that ignores letter case stores a name with capitals once", async () => {
    const shop = workshop({ list: "0.0.0.0 A.example\n" });
    await shop.run("build list -o f --type cuckoo --normalize lowercase");
    await shop.run("add f", "0.0.0.0 B.example\n");
    expect(CuckooFilter.fromBytes(shop.read("f")).size).toBe(2);
  });

  test.each([
    ["add f", "a\n".repeat(9), /"a" was refused: .*counting filter holds any number\n$/],
    ["add f", text(KEYS), /"k\d+" was refused: the filter is full/],
    ["dedupe --state f", "a\n", /cannot be a state/],
    ["dedupe --type cuckoo", "a\n", /Allowed choices/],
  ])("%s says why it is refused, and leaves the file", async (args, input, message) => {
    const f = CuckooFilter.from(["old"], { capacity: 50 }).toBytes();
    const shop = workshop({ f });
    expect(await shop.run(args, input)).toMatchObject(failure(message));
    expect(sameBytes(shop.read("f"), f)).toBe(true);
  });
});

describe.concurrent("a fuse filter", () => {
  test("is built from a pipe with exceptions, checked and described", async () => {
    const named = series("é", 2000);
    const shop = workshop({
      one: text(named.slice(0, 900)),
      two: JSON.stringify(named.slice(900)),
    });
    const built = await shop.run(
      "build --type fuse --except one --except two --error-rate 10% -o f",
      text([...KEYS, "k1"]),
    );
    expect(built.stdout).toMatch(/500 keys in a fuse filter.*, with 2,000 exceptions/);
    expect(
      sameBytes(shop.read("f"), FuseFilter.from(KEYS, { except: named, errorRate: 0.1 }).toBytes()),
    ).toBe(true);
    expect((await shop.run("check f", text([...named, ...KEYS]))).stdout).toBe(text(KEYS));
    expect(JSON.parse((await shop.run("info f --json")).stdout)).toMatchObject({
      type: "fuse",
      size: 500,
    });
  });

  test("turns away all that check asks about an exception, but for a listed parent", async () => {
    const good = series("good", 300).map((name) => `${name}.zone-${name}.example`);
    const shop = workshop({
      list: text([...KEYS, "scam.example"]),
      hosts: text(good.slice(0, 150).map((name) => `0.0.0.0 ${name}`)),
      plain: text([...good.slice(150), "good.scam.example"]).toUpperCase(),
      urls: text([...good, "good.scam.example"].map((name) => `https://www.${name}/`)),
    });
    await shop.run("build list --type fuse --except hosts --except plain --error-rate 30% -o f");
    expect((await shop.run("check f hosts plain")).stdout).toBe("");
    expect((await shop.run("check f urls --domains")).stdout).toBe(
      "https://www.good.scam.example/\n",
    );
    expect((await shop.run("check f list -v")).stdout).toBe("");
  });

  test.each([
    ["", /--except has no keys/],
    [text(KEYS.map((key, i) => `${i},${key}.example`)), /a table.*give the keys alone/],
  ])("warns of exceptions that are unlikely to be meant (%#)", async (named, message) => {
    const shop = workshop({ named });
    expect((await shop.run("build --type fuse --except named -o f", "a\n")).stderr).toMatch(
      message,
    );
  });

  test.each([
    ["build list --type fuse --except list -o g", /"a", "bé" are in the lists and in --except/],
    ["add f list", /takes no keys once it is built: build it again/],
    ["build list --type fuse --except named -o g", /"bé" is in the lists and in --except too/],
    ["build list --except named -o g", /--except needs --type fuse or compressed/],
    ["build list --type fuse --capacity 9 -o g", /sized by its keys/],
    ["build list --type fuse --except named -o named", /is a list being read/],
    ["build --type fuse --except - -o g", /standard input cannot be both/],
  ])("%s is refused", async (args, message) => {
    const shop = workshop({
      f: FuseFilter.from(["a"]).toBytes(),
      list: "a\nbé\n",
      named: "c\nbé\n",
    });
    expect(await shop.run(args)).toMatchObject(failure(message));
    expect(shop.list()).toEqual(["f", "list", "named"]);
  });
});

describe.concurrent("dedupe --within", () => {
  test("prints a line again once it has not been seen for that long", async () => {
    const { child, output, pass, done } = workshop().startDriven("dedupe --within 1h");
    child.stdin.write("a\nb\na\n");
    await until(() => output.stdout === "a\nb\n", "the first lines");
    await pass(1.125 * 3_600_000);
    child.stdin.end("a\na\n");
    expect(await done).toEqual({ status: 0, stdout: "a\nb\na\n", stderr: "" });
  });

  test("keeps a state in which time goes on, and saves it when it is stopped", async () => {
    let time = Date.now() - 4_200_000;
    const old = new ExpiringFilter({
      capacity: 1e6,
      errorRate: 1e-6,
      ttl: 3_600_000,
      now: () => time,
    });
    old.add("expired");
    time += 3_000_000;
    old.add("recent");
    const shop = workshop({ f: old.toBytes() });
    const { child, output, done } = shop.start("dedupe --within 60m --state f");
    child.stdin.write("expired\nrecent\nnew\n");
    await until(() => output.stdout === "expired\nnew\n", "the lines");
    child.kill("SIGINT");
    expect([await done, shop.list()]).toMatchObject([{ status: 130, stderr: "" }, ["f"]]);
    expect(await shop.run("dedupe --within 2h --state f", "new\nnewer\n")).toMatchObject({
      stdout: "newer\n",
      stderr: expect.stringMatching(/keeps its own --within of 1h, not 2h/),
    });
    expect((await shop.run("info f")).stdout).toMatch(
      /Type +expiring\n[\s\S]*Time to live +1h\nKeys, estimated +4\n/,
    );
  });

  test("stops when told to even if its output is not read, and marks nothing unprinted", async () => {
    const shop = workshop({ list: text(series("line-", 300_000)) });
    const { child, output } = shop.start("dedupe list --within 1h --state f");
    // The first step's lines are far more than a pipe holds, so it cannot end.
    await once(child.stdout, "data");
    child.stdout.pause();
    child.kill("SIGTERM");
    expect((await once(child, "exit"))[0]).toBe(143);
    await until(() => /not being read/.test(output.stderr), "the reason");
    expect(shop.list()).toEqual(["list"]);
  });

  test("warns of a state from a clock that ran ahead", async () => {
    const f = new ExpiringFilter({
      capacity: 9,
      errorRate: 1e-6,
      ttl: 1000,
      now: () => Date.now() + 1e9,
    });
    const { stderr } = await workshop({ f: f.toBytes() }).run("dedupe --within 1s --state f");
    expect(stderr).toMatch(/by a clock (999,9..|1,000,000) seconds ahead/);
  });

  test("saves its state while its input goes on", async () => {
    const shop = workshop();
    const { child, output, pass, done } = shop.startDriven("dedupe --within 1d --state f");
    child.stdin.write("a\n");
    await until(() => output.stdout === "a\n", "the line");
    await pass(10_000);
    await until(() => existsSync(shop.path("f")), "a save");
    expect(ExpiringFilter.fromBytes(shop.read("f")).has("a")).toBe(true);
    child.stdin.end("b\n");
    expect([(await done).status, ExpiringFilter.fromBytes(shop.read("f")).has("b")]).toEqual([
      0,
      true,
    ]);
  });

  test.each([
    ["dedupe --within 10", /with its unit/],
    ["dedupe --within 1e9d", /--within must be/],
    ["dedupe --within 10M", /with its unit/],
    ["dedupe --within 1s --type blocked", /cannot be used with/],
    ["dedupe --within 1s --state f", /standard filter, which forgets nothing/],
  ])("%s is refused", async (args, message) => {
    expect(await workshop({ f: BloomFilter.from([]).toBytes() }).run(args)).toMatchObject(
      failure(message),
    );
  });
});

test("plan gives the size that each type really has", async () => {
  const options = { capacity: 50_000, errorRate: 0.001 };
  const plan = (flags) => workshop().run(`plan --capacity 50K ${flags}`);
  expect(JSON.parse((await plan("--error-rate 0.1% --json --types")).stdout).types).toMatchObject({
    standard: new BloomFilter(options).byteLength,
    cuckoo: new CuckooFilter(options).byteLength,
    expiring: new ExpiringFilter({ ...options, ttl: 1 }).byteLength,
    fuse: FuseFilter.from(series("", 50_000), { errorRate: 0.001 }).byteLength,
  });
  expect((await plan("--error-rate 1e-13")).stdout).toMatch(
    /\n {2}fuse .* KB {2}for a fixed list\n[\s\S]*expiring +no fit/,
  );
});
