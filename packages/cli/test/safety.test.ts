import { once } from "node:events";
import { existsSync, linkSync, symlinkSync, utimesSync } from "node:fs";
import { openDurable } from "@bloomkit/disk/node";
import { BloomFilter } from "@bloomkit/standard";
import { sameBytes, series } from "@bloomkit/testkit";
import { until } from "@bloomkit/testkit/redis-server";
import { describe, expect, test } from "vitest";
import { text, workshop } from "./workshop.ts";

const stored = (capacity) => BloomFilter.from(["old"], { capacity, errorRate: 1e-6 }).toBytes();
const holds = (shop, keys) => BloomFilter.fromBytes(shop.read("f")).hasEach(keys).every(Boolean);

const isTemporary = (name) => name.endsWith(".tmp");

/** Starts an `add` that takes the lock, and then waits for its input. */
async function startHolding(shop) {
  const running = shop.start("add f");
  await until(
    () => existsSync(shop.path("f.lock")) && !existsSync(shop.path("f.gate.lock")),
    "the lock",
  );
  return running;
}

describe.concurrent("nothing is lost", () => {
  test("after a kill during the save, the old file is whole, and the stale lock and copy go", async () => {
    const shop = workshop({ f: stored(100), "more.txt": "new\n" });
    const { child, done } = await shop.startSaving("add f more.txt");
    expect(shop.list().filter(isTemporary)).toHaveLength(1);
    child.kill("SIGKILL");
    await done;
    expect(shop.list()).toContain("f.lock");
    expect(holds(shop, ["old"])).toBe(true);
    // Several waiters find the lock stale at the same moment.
    const keys = series("k", 4);
    const results = await Promise.all(keys.map((key) => shop.run("add f", key)));
    expect(results.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
    expect([holds(shop, ["old", ...keys]), shop.list()]).toEqual([true, ["f", "more.txt"]]);
  });

  test("a command that was suspended past its lock does not undo its successor's work", async () => {
    const shop = workshop({ f: stored(100) });
    const { child, done } = await startHolding(shop);
    child.kill("SIGSTOP");
    const successor = await shop.run("add f", "second\n");
    child.kill("SIGCONT");
    child.stdin.end("first\n");
    const { status } = await done;
    expect(successor).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/waiting for another command/),
    });
    expect([status, holds(shop, ["old", "second"])]).toEqual([2, true]);
  });

  test("commands that update one file at once, by any name, keep each other's keys", async () => {
    const shop = workshop({ f: stored(1e6) });
    symlinkSync("f", shop.path("link"));
    const lists = series("list", 6).map((name) => series(name, 5000));
    const commands = ["add f", "add link", "dedupe --state f"];
    const results = await Promise.all(
      lists.map((keys, i) => shop.run(commands[i % 3], text(keys))),
    );
    expect(results.map(({ status }) => status)).toEqual([0, 0, 0, 0, 0, 0]);
    expect(holds(shop, ["old", ...lists.flat()])).toBe(true);
  });

  test("a warning that nobody reads does not stop the save", async () => {
    const shop = workshop({ f: stored(1) });
    const { child, done } = shop.start("add f");
    await Promise.all([child.stdout, child.stderr].map((pipe) => once(pipe.destroy(), "close")));
    child.stdin.end("1\n2\n3\n4\n5\n");
    await done;
    expect(holds(shop, ["old", 5])).toBe(true);
  });

  test("an interrupted command leaves no lock", async () => {
    const shop = workshop({ f: stored(100) });
    const { child, done } = await startHolding(shop);
    child.kill("SIGINT");
    await done;
    expect(shop.list()).toEqual(["f"]);
  });

  test.each([
    ["SIGINT", "add f more.txt"],
    ["SIGTERM", "build more.txt --type fuse -o f"],
  ])("after %s during `%s`, no copy or lock is left", async (signal, args) => {
    const shop = workshop({ f: stored(100), "more.txt": "new\n" });
    const { child, done } = await shop.startSaving(args);
    expect(shop.list().filter(isTemporary)).toHaveLength(1);
    child.kill(signal);
    await done;
    expect([child.signalCode, shop.list()]).toEqual([signal, ["f", "more.txt"]]);
  });

  test("a build leaves alone the copy of a paused one whose output starts alike", async () => {
    const shop = workshop({ list: "a\n" });
    const [first, second] = ["1", "2"].map((end) => "x".repeat(70) + end);
    const { child, done } = await shop.startSaving(`build list -o ${first}`);
    expect(shop.list().filter(isTemporary)).toHaveLength(1);
    child.kill("SIGSTOP");
    const copy = shop.list().find(isTemporary);
    utimesSync(shop.path(copy), 0, 0);
    const { status } = await shop.run(`build list -o ${second}`);
    const isThere = existsSync(shop.path(copy));
    child.kill("SIGKILL");
    await done;
    expect([status, isThere]).toEqual([0, true]);
  });

  test.each(["n".repeat(250), "字".repeat(85)])("the longest names work: %#", async (name) => {
    const shop = workshop();
    await shop.run(`build --capacity 100 -o ${name}`, "old\n");
    const results = await Promise.all(["a", "b", "c"].map((key) => shop.run(`add ${name}`, key)));
    expect(results.map(({ stderr }) => stderr.replace(/.*waiting.*\n/, ""))).toEqual(["", "", ""]);
    const found = BloomFilter.fromBytes(shop.read(name)).hasEach(["old", "a", "b", "c"]);
    expect([[...found], shop.list()]).toEqual([[1, 1, 1, 1], [name]]);
  });

  test("a link to a file that is not there yet takes that file's lock", async () => {
    const shop = workshop();
    symlinkSync("f", shop.path("link"));
    const { child, done } = shop.start("dedupe --capacity 9 --state link");
    await until(() => shop.list().some((name) => /^\w+\.lock$/.test(name)), "the lock");
    expect(shop.list()).toContain("f.lock");
    child.stdin.end();
    await done;
  });

  test.each([
    // A limit on file size fails a write half-way, as a full disk does.
    ["no room to write", "ulimit -f 100; echo new | bloomkit add f", /f: file too large/],
    ["bad input half-way", "(seq 200000; printf '\\377\\n') | bloomkit add f", /line 200001/],
    ["bad input to build", "(seq 9; printf '\\377\\n') | bloomkit build -o f", /line 10/],
    ["a second list that is missing", "seq 9 | bloomkit add f - missing.txt", /missing.txt/],
    [
      "output that cannot be written",
      "seq 9 | bloomkit dedupe --state f > /dev/full",
      /no space left/,
    ],
  ])("after %s, the old file is whole", async (_, script, message) => {
    const old = stored(1e6);
    const shop = workshop({ f: old });
    expect(await shop.shell(script)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
    expect([sameBytes(shop.read("f"), old), shop.list()]).toEqual([true, ["f"]]);
  });

  test.each([
    ["build list -o list", /is a list being read/],
    ["build list -o ./soft", /is a list being read/],
    ["build hard -o list", /is a list being read/],
    ["build -o list < list", /standard input is a list being read/],
    ["dedupe list --state list", /is a list being read/],
    ["dedupe list >> list", /is a list being read/],
    ["dedupe --state list", /not a bloomkit filter/],
    ["build -o list", /exists and is not a filter/],
    ["merge f f -o list", /exists and is not a filter/],
  ])("%s is refused", async (args, message) => {
    const shop = workshop({ list: "a\nb\n", f: stored(9) });
    symlinkSync("list", shop.path("soft"));
    linkSync(shop.path("list"), shop.path("hard"));
    expect(await shop.shell(`bloomkit ${args}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
    expect(String(shop.read("list"))).toBe("a\nb\n");
  });
});

test("a file that a durable filter has open is refused by every reader, with what to do", async () => {
  const shop = workshop({ list: "a\n" });
  for (const capacity of [10, 1e7]) {
    const name = `f${capacity}`;
    const filter = await openDurable(BloomFilter, shop.path(name), { capacity });
    filter.add("a");
    await filter.flush();
    for (const args of [
      `check ${name} list`,
      `info ${name}`,
      `add ${name} list`,
      `dedupe list --state ${name}`,
    ])
      expect(await shop.run(args)).toMatchObject({
        status: 2,
        stdout: "",
        stderr: expect.stringMatching(/open it with openDurable and close it/),
      });
    await filter.close();
    expect((await shop.run(`check ${name} list`)).stdout).toBe("a\n");
  }
});
