import { plan } from "@bloomkit/core";
import { CountingBloomFilter } from "@bloomkit/counting";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import {
  ShiftingAssociationFilter,
  ShiftingBloomFilter,
  ShiftingMultiplicityFilter,
} from "@bloomkit/shifting";
import { SpatialBloomFilter } from "@bloomkit/spatial";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { describeWith, findProgram, sameBytes, series } from "@bloomkit/testkit";
import { until } from "@bloomkit/testkit/redis-server";
import { describe, expect, test } from "vitest";
import { text, workshop } from "./workshop.ts";

const KEYS = series("key-", 500);
const FILTER = BloomFilter.from(["a", "c"], { capacity: 100, errorRate: 1e-9 }).toBytes();

describe("plan", () => {
  test.each([
    ["--capacity 10e9 --error-rate 0.01%", { capacity: 1e10, errorRate: 1e-4 }],
    ["--capacity 1,000,000 --memory 2GiB", { capacity: 1e6, maxBytes: 2 ** 31 }],
    ["--memory 500MB --error-rate 1e-3", { maxBytes: 5e8, errorRate: 0.001 }],
    ["--capacity 1.1M --error-rate 0.07%", { capacity: 1.1e6, errorRate: 0.0007 }],
  ])("%s", async (args, options) => {
    expect(JSON.parse((await workshop().run(`plan ${args} --json`)).stdout)).toEqual(plan(options));
  });

  test("says what a filter that is too large for the budget would take on disk", async () => {
    expect((await workshop().run("plan --capacity 2B --memory 500MB")).stdout).toMatch(
      /too small.*39.4%.*1% needs 2.398 GB.*disk.*bloomkit build .* --capacity 2000000000 --error-rate 0.01 --memory 500MB/,
    );
  });
});

describe("build", () => {
  test.each(
    Object.entries({
      standard: BloomFilter,
      blocked: BlockedBloomFilter,
      counting: CountingBloomFilter,
      scalable: ScalableBloomFilter,
      shifting: ShiftingBloomFilter,
    }),
  )("--type %s writes the library's bytes", async (type, Class) => {
    const shop = workshop({ "list.txt": text(KEYS) });
    const result = await shop.run(
      `build list.txt -o f --type ${type} --error-rate 0.1% --normalize lowercase`,
    );
    expect(result).toMatchObject({ status: 0, stderr: "" });
    expect(
      sameBytes(
        shop.read("f"),
        Class.from(KEYS, { errorRate: 0.001, normalize: "lowercase" }).toBytes(),
      ),
    ).toBe(true);
  });

  test("on a pipe it makes a scalable filter, and says so", async () => {
    const shop = workshop({ "list.txt": text(KEYS) });
    expect((await shop.run("build -o f", text(KEYS))).stderr).toMatch(/scalable/);
    expect((await shop.shell("bloomkit build <(cat list.txt) -o g")).stderr).toMatch(/scalable/);
    for (const name of "fg")
      expect(ScalableBloomFilter.fromBytes(shop.read(name)).hasEach(KEYS)).not.toContain(0);
  });
});

test("build, add, dedupe and merge warn past capacity with the rate reached, and only then", async () => {
  const shop = workshop({ "a.txt": text(KEYS), "b.txt": text(series("b", 500)) });
  const warning = /past its capacity of 500 keys: its error rate is now 1\d(\.\d)?%/;
  expect((await shop.run("build a.txt b.txt -o both --capacity 500")).stderr).toMatch(warning);
  expect(
    (await shop.run("dedupe a.txt b.txt --capacity 500 --error-rate 1% --state seen")).stderr,
  ).toMatch(warning);
  for (const args of ["build a.txt -o a", "build b.txt -o b", "add a a.txt"])
    expect((await shop.run(args)).stderr).toBe("");
  expect((await shop.run("merge a b -o merged")).stderr).toMatch(warning);
  expect((await shop.run("add a b.txt")).stderr).toMatch(warning);
  for (const name of ["a", "merged"])
    expect(sameBytes(shop.read(name), shop.read("both"))).toBe(true);
});

test.each(["--capacity 20K", "--capacity 1", "--capacity 20K --type standard"])(
  "dedupe %s grows past it, and keeps its rate",
  async (flags) => {
    const lines = series("line-", 200_000);
    const { stdout, stderr } = await workshop().run(
      `dedupe ${flags} --error-rate 0.1%`,
      text([...lines, ...lines]),
    );
    const printed = stdout.trim().split("\n");
    expect([stderr, new Set(printed).size]).toEqual(["", printed.length]);
    expect(lines.length - printed.length).toBeLessThan(200);
  },
);

test("dedupe says how many lines a loose state may drop", async () => {
  const shop = workshop({ seen: BloomFilter.from(["a"], { capacity: 100 }).toBytes() });
  expect(await shop.run("dedupe --state seen", "a\nb\n")).toMatchObject({
    stdout: "b\n",
    stderr: expect.stringMatching(/rate of 1%, so up to 10,000 of every million new lines/),
  });
});

test("output that fits the pipe is marked as seen, however little of it is read", async () => {
  const shop = workshop();
  await shop.shell("seq 5 | bloomkit dedupe --capacity 9 --state seen | head -n 1");
  expect((await shop.run("dedupe --state seen", "5\n6\n")).stdout).toBe("6\n");
});

test("remove says when a key is still found, unless a later line removes it", async () => {
  const others = series("k", 100_000);
  const shop = workshop({
    f: CountingBloomFilter.from(["a", "a", "b", "b", ...others], { errorRate: 1e-9 }).toBytes(),
  });
  expect((await shop.run("remove f", text(["a", "b", ...others, "b"]))).stderr).toMatch(
    /^bloomkit: 1 removed key is still found, such as "a": .*added more than once.*often\n$/,
  );
});

test("check --quiet stops at the first line selected, though the stream goes on", async () => {
  const { child, done } = workshop({ f: FILTER }).start("check f --quiet");
  child.stdin.write("b\na\n");
  expect(await done).toEqual({ status: 0, stdout: "", stderr: "" });
});

test.each([
  ["build list -o f --type cuckoo --capacity 10B", "13\\.\\d+ GB"],
  ["dedupe list --capacity 10B", "5\\d\\.\\d+ GB"],
  ["remove huge list", "5 GB"],
])("under a memory cap, %s is refused at once with both sizes", async (args, size) => {
  const shop = workshop({ list: "a\n", huge: FILTER });
  const { status, stderr } = await shop.shell(
    `truncate -s 5000000000 huge; ulimit -v 4000000; bloomkit ${args}`,
  );
  expect([status, shop.list()]).toEqual([2, ["huge", "list"]]);
  expect(stderr).toMatch(new RegExp(`needs ${size} of memory, and this process may use 4.096 GB`));
});

test("a container's memory limit counts too", async () => {
  const shop = workshop({ list: "a\n", "container.cjs": "process.constrainedMemory = () => 2e8;" });
  const build = (capacity) =>
    shop.shell(
      `"$NODE" -r ./container.cjs "$BIN" build list -o f --type cuckoo --capacity ${capacity}`,
    );
  expect(await build("200M")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /needs 26\d.* MB of memory, and this process may use 200 MB.*only standard, blocked, counting, shifting and fuse filters can/,
    ),
  });
  expect((await build("20M")).status).toBe(0);
});

test("remove deletes from a counting filter", async () => {
  const shop = workshop({ f: CountingBloomFilter.from(KEYS).toBytes() });
  expect((await shop.run("remove f", text(["never", ...KEYS.slice(100)]))).stdout).toMatch(
    /Removed 400 keys.*skipped 1 /,
  );
  expect(
    sameBytes(
      shop.read("f"),
      CountingBloomFilter.from(KEYS.slice(0, 100), { capacity: 500 }).toBytes(),
    ),
  ).toBe(true);
});

test.each([
  ["check f", "a\nb\n c \n\nc", 0, "a\n c \nc\n"],
  ["check f --invert", "a\nb\n\nd\r\n", 0, "b\nd\n"],
  ["check f --count", "a\nb\nc\n", 0, "2\n"],
  ["check f --count", "b\n", 1, "0\n"],
  ["check f", "", 1, ""],
  ["check f -q", "b\n", 1, ""],
  ["check f --key a --key b", "", 0, "a\n"],
  ["check f --key b", "", 1, ""],
  ["dedupe --capacity 10", "b\na\nb\n a\n\nc", 0, "b\na\nc\n"],
  ["dedupe --capacity 10 --normalize lowercase", "É\ne\u0301\n", 0, "É\n"],
  ["dedupe --capacity 10 --raw", "\ufeffa\na\na\r\n\n\n a\na\r", 0, "\ufeffa\na\na\r\n\n a\n"],
])("%s on %j exits %i", async (args, input, status, stdout) => {
  expect(await workshop({ f: FILTER }).run(args, input)).toEqual({ status, stdout, stderr: "" });
});

test("check takes the variants that say more than yes or no", async () => {
  const options = { errorRate: 1e-9 };
  const spatial = new SpatialBloomFilter({ areas: 300, capacity: 1, ...options });
  spatial.add("a", 256);
  for (const filter of [
    spatial,
    ShiftingAssociationFilter.from([], ["a"], options),
    ShiftingMultiplicityFilter.from([["a", 256]], options),
  ]) {
    expect((await workshop({ f: filter.toBytes() }).run("check f", "a\nb\n")).stdout).toBe("a\n");
  }
});

test("build warns of an empty list, as a failed export leaves", async () => {
  expect(await workshop({ empty: "" }).run("build empty -o f")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/no keys/),
  });
});

test("dedupe remembers from run to run, and says that it grows", async () => {
  const shop = workshop();
  expect(await shop.run("dedupe --state seen", "a\nb\n")).toMatchObject({
    stdout: "a\nb\n",
    stderr: expect.stringMatching(/scalable/),
  });
  expect(ScalableBloomFilter.fromBytes(shop.read("seen")).errorRate).toBe(1e-6);
  const again = await shop.run("dedupe --state seen --normalize nfc", "b\nc\n");
  expect(again).toMatchObject({
    stdout: "c\n",
    stderr: expect.stringMatching(/keeps its own --normalize of none/),
  });
});

test.each([
  ["check f", ["a\n", "b\nc\r", "\na\n"], ["a\n", "a\nc\n", "a\nc\na\n"]],
  [
    "dedupe --capacity 9 --column id",
    ["id,x\n1,2\n", '1,3\n2,"a\n', 'b"\n'],
    ["id,x\n1,2\n", "id,x\n1,2\n", 'id,x\n1,2\n2,"a\nb"\n'],
  ],
])("%s answers line by line on a slow pipe", async (args, writes, outputs) => {
  const { child, output, done } = workshop({ f: FILTER }).start(args);
  for (const [i, data] of writes.entries()) {
    child.stdin.write(data);
    await until(() => output.stdout === outputs[i], `the answer to ${data}`);
  }
  child.stdin.end();
  expect(await done).toEqual({ status: 0, stdout: outputs.at(-1), stderr: "" });
});

test("when | head closes the pipe, it ends quietly and marks nothing as seen", async () => {
  const shop = workshop({ f: FILTER });
  for (const args of ["check f --invert", "dedupe --capacity 1M --state seen"]) {
    const result = await shop.shell(
      `seq 1000000 | bloomkit ${args} | head -n 2; exit \${PIPESTATUS[1]}`,
    );
    expect(result).toEqual({ status: 0, stdout: "1\n2\n", stderr: "" });
  }
  expect(shop.list()).toEqual(["f"]);
});

test.each([
  ["standard", BloomFilter.from(KEYS), { capacity: 500, hashes: 7 }],
  ["counting", CountingBloomFilter.from(KEYS), { counterBits: 4, saturatedCounters: 0 }],
  [
    "scalable",
    ScalableBloomFilter.from(KEYS),
    { stages: [expect.objectContaining({ capacity: 500 })] },
  ],
  ["association", ShiftingAssociationFilter.from([1], [2]), { capacity: 2 }],
  ["multiplicity", ShiftingMultiplicityFilter.from([[1, 9]]), { maxCount: 9 }],
  ["spatial", new SpatialBloomFilter({ areas: 3, capacity: 9 }), { areas: 3, estimatedCount: 0 }],
])("info describes a %s filter, and notices damage", async (type, filter, facts) => {
  const bytes = filter.toBytes();
  const shop = workshop({ good: bytes, bad: bytes.with(-17, bytes.at(-17) ^ 1) });
  expect(JSON.parse((await shop.run("info good --json")).stdout)).toMatchObject({
    type,
    byteLength: bytes.length,
    ...facts,
  });
  expect((await shop.run("info good")).stdout).toMatch(
    new RegExp(`^Type +${type}\n.*Checksums +all good\n$`, "s"),
  );
  expect(await shop.run("info bad")).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(
      /^bloomkit: bad: the filter is damaged: the checksum of bytes \d+ to \d+ is wrong\n$/,
    ),
  });
});

test.each([
  ["plan --memory 1GB", /two of/],
  ["plan --capacity 1,5", /whole number/],
  ["plan --capacity 1e18", /--capacity must be an integer from 1 to/],
  ["plan --capacity 5 --error-rate 1", /0.1%/],
  ["plan --capacity 1M --error-rate 1% --memory 1KB", /--memory must be at least/],
  ["build missing.txt -o out", /missing.txt: no such file/],
  ["build list.txt -o nowhere/out", /nowhere\/out: no such file/],
  ["build list.txt", /--output/],
  ["build . -o out --capacity 5", /directory/],
  ["build f -o out", /f: this is a filter, not a list/],
  ["build -o out --type cuckoo", /needs --capacity/],
  ["build list.txt -o out --encoding klingon", /windows-1252/],
  ["check list.txt f", /list.txt: not a bloomkit filter/],
  ["check f https://a.example/x", /no such file; .*--key/],
  ["check f missing.txt", /missing.txt: no such file or directory\n/],
  ["check f list.txt --key a", /not both/],
  ["remove f list.txt", /standard, and only a counting filter/],
  ["merge f other -o out", /differ in bits.*same --type, --capacity/],
  ["frobnicate", /unknown command/],
])("%s is one line of error, with status 2", async (args, message) => {
  const shop = workshop({ f: FILTER, other: BloomFilter.from([1]).toBytes(), "list.txt": "a\n" });
  const { status, stdout, stderr } = await shop.run(args);
  expect([status, stdout, shop.list()]).toEqual([2, "", ["f", "list.txt", "other"]]);
  expect(stderr).toMatch(/^bloomkit: .*\n$/);
  expect(stderr).toMatch(message);
});

test.each(["plan", "build", "add", "remove", "check", "dedupe", "merge", "info", "push", "pull"])(
  "%s has help with an example",
  async (name) => {
    const { status, stdout } = await workshop().run(`${name} --help`);
    expect([status, stdout]).toEqual([0, expect.stringContaining(`Example:\n  bloomkit ${name} `)]);
  },
);

describeWith(
  "util-linux's script",
  process.platform === "linux" && findProgram("script"),
  "on a terminal",
  () => {
    test("long work shows progress there, and nowhere else", async () => {
      const slow = `(echo a; sleep 1.5; echo b) | "$NODE" "$BIN" build -o f --capacity 9`;
      expect((await workshop().shell(`script -qec '${slow}' /dev/null`)).stdout).toMatch(
        /reading standard input: [12] key/,
      );
      expect((await workshop().shell(slow)).stderr).toBe("");
    });
  },
);
