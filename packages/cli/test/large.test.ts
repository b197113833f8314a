import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { CountingBloomFilter } from "@bloomkit/counting";
import { CuckooFilter } from "@bloomkit/cuckoo";
import { openUrl } from "@bloomkit/disk";
import { ExpiringFilter } from "@bloomkit/expiring";
import { FuseFilter } from "@bloomkit/fuse";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import { SpatialBloomFilter } from "@bloomkit/spatial";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { describeWith, PEAK_BYTES, sameBytes, series } from "@bloomkit/testkit";
import { NGINX, startNginx } from "@bloomkit/testkit/nginx";
import { expect, onTestFinished, test } from "vitest";
import { text, workshop } from "./workshop.ts";

// Filters of over 4 MiB, which the command need not hold whole.

const KEYS = series("key-", 60_000);
const MIXED = KEYS.flatMap((key) => [key, `not-${key}`]);
const LARGE = { capacity: 4e6, segments: 3 };
const PEAK = `process.on("exit", () => console.error("peak", ${PEAK_BYTES}));`;

test("build, add, merge and check stay within --memory, and give the bytes of a filter in memory", async () => {
  const shop = workshop({ list: text(KEYS), more: text(MIXED), "peak.cjs": PEAK });
  const bounded = async (args) => {
    const { status, stdout, stderr } = await shop.shell(
      `"$NODE" -r ./peak.cjs "$BIN" ${args} --memory 140MB`,
    );
    expect(status, stderr).toBe(0);
    expect(Number(/^peak (\d+)\n$/.exec(stderr)[1]), args).toBeLessThan(140e6);
    return stdout;
  };
  const expected = BloomFilter.from(KEYS, { capacity: 120e6 });
  expect(await bounded("build list -o f --capacity 120M")).toMatch(
    /60,000 keys in a standard filter of 143.9 MB/,
  );
  expect(sameBytes(shop.read("f"), expected.toBytes())).toBe(true);
  expect(await bounded("check f more")).toBe(text(KEYS));
  await shop.shell("cp f old");
  expect(await bounded("add f more")).toBe("Added 120,000 keys, of which 60,000 certainly new.\n");
  expect(await bounded("merge old f -o old")).toMatch(/about 1[12]\d,\d{3} keys/);
  expected.addAll(MIXED);
  for (const name of ["f", "old"])
    expect(sameBytes(shop.read(name), expected.toBytes()), name).toBe(true);
});

test("a long list goes into a large filter as a plain loop would put it", async () => {
  const keys = series("", 450_000).map((number, i) => (i % 9 === 8 ? `${i >> 1}` : number));
  const shop = workshop({ list: text(keys), empty: "" });
  const expected = new BloomFilter({ capacity: 2.4e6, errorRate: 1e-6 });
  const fresh = expected.addAll(keys.values()).toLocaleString("en");
  const build = (list, path) =>
    `"$NODE" "$BIN" build ${list} -o ${path} --capacity 2.4M --error-rate 1e-6`;
  const { stdout } = await shop.shell(
    `${build("list", "built")} && ${build("empty", "added")} && "$NODE" "$BIN" add added list`,
  );
  expect(stdout).toContain(`Added 450,000 keys, of which ${fresh} certainly new.`);
  for (const name of ["built", "added"])
    expect(sameBytes(shop.read(name), expected.toBytes()), name).toBe(true);
});

const HOSTS = series("", 400_000).map((number) => `host${number}.example`);

test.each([
  [`merge ${"large ".repeat(80)}-o g`, 120, /about 1 key/],
  [`merge ${"small ".repeat(80)}-o g`, 120, /about 1 key/],
  ["build hosts --allow hosts2 -o g", 140, /: 1 key in/],
  ["check small unicode --domains -c", 100, /^0/],
  ["build json --column a -o g", 110, /400,000 keys/],
  ["build unicode --type fuse --except hosts -o g", 140, /--memory is too small/],
])("the bound holds, whatever takes the memory: %#", async (args, megabytes, outcome) => {
  const makers = {
    large: () => BloomFilter.from(["a"], LARGE).toBytes(),
    small: () => BloomFilter.from(["a"], { capacity: 3e6 }).toBytes(),
    hosts: () => text(HOSTS),
    hosts2: () => text(HOSTS.slice(1)),
    unicode: () => text(HOSTS.slice(0, 50_000).map((host) => `https://www.bü.${host}/`)),
    json: () => text(HOSTS.map((host) => `{"a":"${host}","b":[1,2]}`)),
  };
  const named = Object.keys(makers).filter((name) => args.split(" ").includes(name));
  const files = Object.fromEntries(named.map((name) => [name, makers[name]()]));
  const { stdout, stderr } = await workshop({ ...files, "peak.cjs": PEAK }).shell(
    `"$NODE" -r ./peak.cjs "$BIN" ${args} --memory ${megabytes}MB`,
  );
  expect(stdout + stderr).toMatch(outcome);
  expect(Number(/peak (\d+)/.exec(stderr)[1])).toBeLessThan(megabytes * 1e6);
});

test.each([
  "build list -o g --capacity 1B",
  "build list -o g --type fuse",
  "add f list",
  "check f list",
  "merge f f -o g",
])("%s refuses a bound that is too small, and names one that does", async (args) => {
  const shop = workshop({ list: "a\n", f: BloomFilter.from(["a"], LARGE).toBytes() });
  const { status, stderr } = await shop.run(`${args} --memory 20MB`);
  const [, least] = /the least that would do is (\d+MB)\n$/.exec(stderr);
  expect([status, shop.list()]).toEqual([2, ["f", "list"]]);
  expect((await shop.run(`${args.replace("1B", "30M")} --memory ${least}`)).status).toBe(0);
});

test("a pipe needs no capacity", async () => {
  const shop = workshop();
  await shop.run("build -o f --type counting --normalize nfc", text(KEYS));
  expect(
    sameBytes(shop.read("f"), CountingBloomFilter.from(KEYS, { normalize: "nfc" }).toBytes()),
  ).toBe(true);
  expect((await shop.run("build -o f --memory 200MB", text(KEYS))).stdout).toMatch(
    /standard filter/,
  );
});

test("check in place keeps rows and their order, prints those before a bad line, and meets damage", async () => {
  const bytes = BloomFilter.from(KEYS, LARGE).toBytes();
  const rows = MIXED.map((key, i) => `${i},"${key}"`);
  const shop = workshop({
    f: bytes,
    "t.csv": text(["id,key", ...rows]),
    bad: Buffer.from(`${text(KEYS)}\xff\n`, "latin1"),
  });
  expect((await shop.run("check f t.csv --column key -v")).stdout).toBe(
    text(["id,key", ...rows.filter((_, i) => i % 2)]),
  );
  expect(await shop.run("check f bad")).toMatchObject({ status: 2, stdout: text(KEYS) });
  writeFileSync(shop.path("f"), bytes.fill(0, 200, bytes.length - 200));
  expect(await shop.run("check f --key key-1")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/f: the filter is damaged/),
  });
  expect((await shop.run("check f --key key-1 --no-verify")).status).toBe(1);
});

test("check in place answers each line of a slow pipe before the next comes", async () => {
  const shop = workshop({ f: BloomFilter.from(KEYS, { capacity: 6e7 }).toBytes() });
  const { child, done, output } = shop.start("check f --format lines");
  for (const key of KEYS.slice(0, 3)) {
    child.stdin.write(`absent\n${key}\n`);
    await once(child.stdout, "data");
    expect(output.stdout.endsWith(`${key}\n`)).toBe(true);
  }
  child.stdin.end();
  expect((await done).status).toBe(0);
});

const filled = (filter) => {
  filter.addAll(KEYS, 2);
  return filter;
};

test.each([
  ["blocked", () => BlockedBloomFilter.from(KEYS, LARGE)],
  ["counting", () => CountingBloomFilter.from([...KEYS, ...new Array(20).fill("a")], LARGE)],
  [
    "scalable",
    () => ScalableBloomFilter.from(series("", 2.2e6), { initialCapacity: 3e5, errorRate: 1e-4 }),
  ],
  ["cuckoo", () => CuckooFilter.from(KEYS, LARGE)],
  ["fuse", () => FuseFilter.from(series("", 8e5), { errorRate: 1e-14, except: ["a"] })],
  ["expiring", () => filled(new ExpiringFilter({ ...LARGE, ttl: 1e9 }))],
  ["spatial", () => filled(new SpatialBloomFilter({ capacity: 5e5, segments: 3, areas: 3 }))],
])(
  "info says the same of a %s file in place as of one that it loads from a pipe",
  async (_, make) => {
    const shop = workshop({ f: make().toBytes() });
    expect(shop.read("f").length).toBeGreaterThan(2 ** 22);
    const [inPlace, loaded] = await Promise.all([
      shop.run("info f --json"),
      shop.shell("cat f | bloomkit info /dev/stdin --json"),
    ]);
    expect(JSON.parse(inPlace.stdout)).toEqual(JSON.parse(loaded.stdout));
  },
);

test("a short list needs little memory, a pipe can be merged, and errors name their own cause", async () => {
  const shop = workshop({ list: "a\n", f: BloomFilter.from(["a"], LARGE).toBytes() });
  expect((await shop.run("build list -o g --type fuse --memory 110MB")).status).toBe(0);
  expect((await shop.shell("bloomkit merge f <(cat f) -o g --memory 106MB")).status).toBe(0);
  for (const [flags, message] of [
    ["--temp-dir none", /^bloomkit: none: no such file/],
    ["--except list", /^bloomkit: "a" is in the lists and in --except too/],
    ["--error-rate 1e-20", /^bloomkit: --error-rate must be/],
  ]) {
    expect((await shop.run(`build list -o g --type fuse ${flags}`)).stderr).toMatch(message);
  }
});

test("--segments gives the library's bytes, in memory, on disk and from a pipe", async () => {
  const shop = workshop({ list: text(KEYS) });
  const expectBuilt = async (script, Class, options) => {
    expect(await shop.shell(`${script} --segments 1,000 -o f`)).toMatchObject({ stderr: "" });
    const expected = Class.from(KEYS, { ...options, segments: 1000 }).toBytes();
    expect(sameBytes(shop.read("f"), expected), script).toBe(true);
  };
  await expectBuilt("bloomkit build list", BloomFilter);
  await expectBuilt("cat list | bloomkit build", BloomFilter);
  await expectBuilt("bloomkit build list --type cuckoo", CuckooFilter);
  await expectBuilt(
    "bloomkit build list --type blocked --capacity 30M --memory 120MB",
    BlockedBloomFilter,
    { capacity: 3e7 },
  );
  for (const [flags, message] of [
    ["--segments 4 --type fuse", /a fuse filter chooses its own segments/],
    ["--segments 4 --type scalable", /a scalable filter chooses its own segments/],
    ["--segments 70000", /^bloomkit: --segments must be .* to 65536, got 70000/],
    ["--segments 0", /--segments/],
  ])
    expect((await shop.run(`build list -o g ${flags}`)).stderr).toMatch(message);
});

test.runIf(existsSync("/dev/shm"))("a regular file is counted first, wherever it is", async () => {
  const folder = mkdtempSync("/dev/shm/bloomkit-test-");
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(`${folder}/list`, "a\nb\n");
  expect(await workshop().run(`build ${folder}/list -o f`)).toMatchObject({
    stdout: expect.stringMatching(/2 keys in a standard filter/),
    stderr: "",
  });
});

describeWith("nginx", NGINX, "through nginx", () => {
  test("a file that the command built answers, for a segment's bytes a key", async () => {
    const nginx = await startNginx();
    onTestFinished(() => nginx.stop());
    const args = `build --capacity 50M --segments 4096 -o ${nginx.root}/seen.bloom`;
    expect((await workshop().run(args, text(KEYS))).stdout).toMatch(/of 60\.05 MB/);
    const seen = await openUrl(BloomFilter, `${nginx.url}/seen.bloom`);
    await nginx.served();
    expect([await seen.has(KEYS[0]), await seen.has("other")]).toEqual([true, false]);
    const bytes = (await nginx.served()).reduce((sum, request) => sum + request.bytes, 0);
    expect(bytes / 2).toBeLessThan(15_000);
  });
});

/** A preload that says how many WebAssembly memories of over 8 MiB there were: a filter's, and a sweep's. */
const MEMORIES = `let large = 0;
  require("node:os").availableParallelism = () => 1;
  WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
    construct: (Memory, [size]) => ((large += size.initial > 128), new Memory(size)),
  });
  process.on("exit", () => console.error(large > 1 ? "swept" : "plain"));`;

test("a counted list is swept into a filter, and out of it in order, down to a bad line", async () => {
  const keys = series("a-longer-key-", 1_000_000);
  // Outsiders come among the members, and then in a long stretch of their own.
  const isAbsent = (i) => i % 11 === 3 || (i > 400_000 && i < 650_000);
  const asked = keys.map((key, i) => (isAbsent(i) ? `${key}?` : key));
  const members = text(keys.filter((_, i) => !isAbsent(i)));
  const shop = workshop({
    // With seven probes a key, one chunk of a file has too few for a sweep of its own.
    loose: BloomFilter.from(keys, { capacity: 8e6 }).toBytes(),
    list: text(keys),
    asked: text([...asked, "bad\0line", keys[0]]),
    outsiders: text(keys.map((key) => `${key}?`)),
    "memories.cjs": MEMORIES,
  });
  const run = (args) => shop.shell(`"$NODE" -r ./memories.cjs "$BIN" ${args}`);
  expect((await run("build list -o f --error-rate 1e-15")).stderr).toBe("swept\n");
  const expected = BloomFilter.from(keys.values(), { capacity: keys.length, errorRate: 1e-15 });
  expect(sameBytes(shop.read("f"), expected.toBytes())).toBe(true);

  const { status, stdout, stderr } = await run("check loose asked");
  expect([status, stdout === members]).toEqual([2, true]);
  expect(stderr).toMatch(/line 1000001 has a zero byte.*\nswept\n$/);
  expect(await run("check loose outsiders -c")).toMatchObject({ stdout: "0\n", stderr: "plain\n" });
  expect(await run("check f list -c --memory 108MB")).toMatchObject({
    stdout: "1000000\n",
    stderr: "plain\n",
  });
});

/** A preload for two cores, which tells what becomes of each thread, and can spoil one as it starts or as it works. */
const THREADS = `const threads = require("node:worker_threads");
  const { FAULT } = process.env;
  require("node:os").availableParallelism = () => 2;
  threads.Worker = class extends threads.Worker {
    constructor(...args) {
      if (FAULT === "refused") throw new Error("no threads here");
      super(...args).once("message", () => console.error("ready"));
    }
  };
  if (!threads.isMainThread) {
    if (FAULT === "no engine") delete globalThis.WebAssembly;
    const answer = threads.parentPort.postMessage.bind(threads.parentPort);
    if (FAULT === "chatty") for (let i = 0; i < 50; i++) answer(i);
    let answers = 0;
    threads.parentPort.postMessage = (count) => {
      if (++answers > 3 && FAULT === "throws") throw new Error("out of luck");
      if (answers > 3 && FAULT === "ends") process.exit();
      answer(count);
    };
  }`;

test("a long build gives the same bytes with a second thread or without, and fails if that does", async () => {
  const keys = series("https://www.example.com/a/rather/long/path/", 1_000_000);
  const shop = workshop({ list: text(keys), "threads.cjs": THREADS });
  const build = (flags, fault = "") =>
    shop.shell(
      `${fault === "few addresses" ? "ulimit -v 44000000;" : ""} FAULT='${fault}' "$NODE" -r ./threads.cjs "$BIN" build list -o f --error-rate 1e-15 ${flags}`,
    );
  const bytesFor = (capacity) => BloomFilter.from(keys, { capacity, errorRate: 1e-15 }).toBytes();
  const counted = bytesFor(keys.length);
  for (const [flags, fault, said] of [
    ["", "", "ready\n"],
    ["", "chatty", "ready\n"],
    ["", "refused", ""],
    ["", "no engine", ""],
    ["--memory 200MB", "", ""],
    ...(process.platform === "linux" ? [["", "few addresses", ""]] : []),
  ]) {
    rmSync(shop.path("f"), { force: true });
    expect(await build(flags, fault)).toMatchObject({ status: 0, stderr: said });
    expect(sameBytes(shop.read("f"), counted), fault).toBe(true);
  }
  for (const [fault, cause] of [
    ["throws", "out of luck"],
    ["ends", "it ended too soon"],
  ]) {
    const stderr = `ready\nbloomkit: the thread that adds the keys failed: ${cause}\n`;
    expect(await build("--capacity 2M", fault)).toMatchObject({ status: 2, stderr });
    expect(sameBytes(shop.read("f"), counted), fault).toBe(true);
  }
  expect((await build("--capacity 940K")).stderr).toMatch(/^ready\n.*past its capacity of 940,000/);
  expect(sameBytes(shop.read("f"), bytesFor(940_000))).toBe(true);
});

test("dedupe sizes its next stage by how much of a file it has read, and keeps its rate", async () => {
  const lines = series("a-rather-longer-line-of-a-log-", 600_000, 1e6);
  const sizes = `WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
    construct: (Memory, [size]) => (size.initial > 8 && console.error(size.initial), new Memory(size)),
  });`;
  const shop = workshop({ list: text([...lines, ...lines.slice(0, 1000)]), "sizes.cjs": sizes });
  const run = async (flags) => {
    const { stdout, stderr } = await shop.shell(
      `"$NODE" -r ./sizes.cjs "$BIN" dedupe --error-rate 1e-4 ${flags}`,
    );
    const printed = stdout.trim().split("\n");
    expect(printed.every((line, i) => i === 0 || line > printed[i - 1])).toBe(true);
    expect(lines.length - printed.length).toBeLessThan(60);
    return stderr.trim().split("\n").map(Number);
  };
  const [[sized], fromFile, fromInput] = await Promise.all([
    run("list --capacity 600K"),
    run("list --capacity 50K"),
    run("--capacity 50K < list"),
  ]);
  for (const stages of [fromFile, fromInput]) {
    expect(stages).toHaveLength(1);
    expect(stages[0] / sized).toBeGreaterThan(1);
    expect(stages[0] / sized).toBeLessThan(1.2);
  }
});
