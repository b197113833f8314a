import { gzipSync } from "node:zlib";
import { BloomFilter } from "@bloomkit/standard";
import { series, utf8 } from "@bloomkit/testkit";
import { until } from "@bloomkit/testkit/redis-server";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { expectKeys as expectBuilt, text, workshop } from "./workshop.ts";

const KEYS = ["a.example/?x=1;y=2,z", "café.example", "two words.example", "à€.example/à"];
const CLEAN = text(KEYS);
const utf16 = (content) => Buffer.from(content, "utf16le");
const quoted = KEYS.map((key) => `"${key}"`);
const table = (header, row) => text([...header, ...quoted.map(row)]);

const expectKeys = (content, flags, keys = KEYS) => expectBuilt(content, flags, keys);

describe.concurrent("the same filter as a clean file", () => {
  test.each([
    ["a byte-order mark", `\ufeff${CLEAN}`],
    ["UTF-16LE", utf16(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`)],
    ["UTF-16BE", utf16(`\ufeff${CLEAN}`).swap16()],
    ["UTF-16 with no mark", utf16(CLEAN)],
    ["UTF-32", iconv.encode(CLEAN, "utf-32le", { addBOM: true })],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["no last newline", CLEAN.trim()],
    ["blank lines", `\n \n${KEYS.join("\n\r\n\t\n")}\n\n`],
    [
      "spaces",
      text(
        KEYS.map(
          (key, i) => [` ${key}\t`, `\u00a0${key}`, `\ufeff${key}\u3000`, `${key}\u00a0`][i],
        ),
      ),
    ],
    [
      "gzip, in two members",
      Buffer.concat([gzipSync(CLEAN.slice(0, 9)), gzipSync(CLEAN.slice(9))]),
    ],
    ["gzipped UTF-16", gzipSync(utf16(`\ufeff${CLEAN}`))],
    ["a code page", iconv.encode(CLEAN, "windows-1252"), "--encoding", "windows-1252"],
    ["a mark that outranks --encoding", `\ufeff${CLEAN}`, "--encoding", "gbk"],
    ["CSV", table(["id,url"], (key, i) => `${i},${key}`), "--column", "url"],
    [
      "semicolons and a header in capitals",
      table([" URL ;Note"], (key) => `${key};"x;""y""\nz"`),
      "--column",
      "url",
    ],
    [
      "tabs and empty cells",
      text(["a\tb\turl", ...KEYS.map((key) => `\t\t${key}`)]),
      "--column",
      "Url",
    ],
    [
      "a title and empty rows",
      table(["Export, of 2026", "URL", "", "id;url", ";"], (key) => `1; ${key} \r\n`),
      "--column",
      "url",
    ],
    ["Excel's sep line", table(["sep=;", "id;url"], (key) => `1;${key}`), "--column", "url"],
    ["one column, unquoted", `url\n${CLEAN}`, "--column", "url"],
    ["a column number and no header", table([], (key, i) => `${i},${key}`), "--column", "2"],
    [
      "a column number and --header",
      table(["Title", "id,2026"], (key, i) => `${i},${key}`),
      "--column",
      "2",
      "--header",
    ],
  ])("%s", async (_, content, ...flags) => {
    expect(await expectKeys(content, flags)).toBe("");
  });

  test("GBK", () =>
    expectKeys(iconv.encode("布隆\n过滤器\n", "gbk"), ["--encoding", "GBK"], ["布隆", "过滤器"]));

  test.each([
    ["CRLF", (content) => content.replaceAll("\n", "\r\n")],
    ["UTF-16BE", (content) => utf16(`\ufeff${content}`).swap16()],
  ])("%s across many chunks", (_, save) => {
    const keys = series("💰é", 300_000);
    return expectKeys(save(text(keys)), [], keys);
  });

  test("--raw takes bytes as they are", () => {
    const keys = [utf8("\ufeff a \r"), Uint8Array.of(0xff, 0), new Uint8Array(), utf8("z")];
    return expectKeys(
      Buffer.concat(keys.flatMap((key) => [key, Buffer.of(10)])).subarray(0, -1),
      ["--raw"],
      keys,
    );
  });

  test("a guess at a header is said aloud, and errs towards keeping the row", async () => {
    const headed = table(["id,url"], (key, i) => `${i},${key}`);
    expect(await expectKeys(headed, ["--column", "2"])).toMatch(/"url" for a header.*--no-header/);
    expect(await expectKeys(headed, ["--column", "2", "--no-header"], ["url", ...KEYS])).toBe("");
    expect(await expectKeys("pear,x\nplum,y\n", ["--column", "1"], ["pear", "plum"])).toMatch(
      /"pear" for data.*--header/,
    );
  });

  test.each([
    ["email,\na@x.com,\nb@x.com,vip\n", ["--header"], ["a@x.com", "b@x.com"]],
    ["a.com,\nlocalhost,internal\nb.com,\n", [], ["a.com", "localhost", "b.com"]],
    ["sep=,\na;b,1\nc;d,2\n", [], ["a;b", "c;d"]],
    ["a/x\na/y;id=1\na/z\n", [], ["a/x", "a/y;id=1", "a/z"]],
    ['"a\r\nb",1\r\n', [], ["a\nb"]],
  ])("column 1 of %j loses no key", (content, flags, keys) =>
    expectKeys(content, ["--column", "1", ...flags], keys),
  );

  test("a stray quote that swallows rows is pointed out", async () => {
    const stderr = await expectKeys(
      'id\ttitle\n1\t"Odd\n2\tb\n3\t12"\n4\tz\n',
      ["--column", "id"],
      ["1", "4"],
    );
    expect(stderr).toMatch(/line 2: a quoted cell runs over lines/);
  });

  test("a title that arrives alone on a pipe is still a title", async () => {
    const { child, feed, done } = workshop().startDriven("dedupe --capacity 9 --column email");
    await feed("Email\n");
    child.stdin.end("email,n\na,1\n");
    expect((await done).stdout).toBe("email,n\na,1\n");
  });

  test("rows with an empty key are left out, and counted", async () => {
    expect(await expectKeys("id,url\n1,a\n2,\n3\n", ["--column", "url"], ["a"])).toMatch(
      /left out 2 rows/,
    );
  });
});

test("check and dedupe print the header once, and whole rows", async () => {
  const csv = 'Title\r\nid;URL\r\n1;"a"\r\n2;b;\r\n"3\n3";a\r\n';
  const shop = workshop({
    "t.csv": csv,
    f: BloomFilter.from(["a"], { errorRate: 1e-9 }).toBytes(),
  });
  expect((await shop.run("check f t.csv --column url")).stdout).toBe('id;URL\n1;"a"\n"3\n3";a\n');
  expect((await shop.run("dedupe t.csv t.csv --column url")).stdout).toBe('id;URL\n1;"a"\n2;b;\n');
  expect((await shop.run("dedupe t.csv")).stderr).toMatch(
    /^bloomkit: warning: t.csv: each whole line of this table.*--column\n$/,
  );
});

const MANY = text(series("line-", 100_000));

test.concurrent.each([
  [
    "a code page",
    Buffer.from(`${MANY}\r\n\rcaf\xe9\n`, "latin1"),
    [],
    /line 100003 is not valid UTF-8.*--encoding/,
  ],
  [
    "the wrong code page",
    Buffer.from("a\n\x81\n", "latin1"),
    ["--encoding", "gbk"],
    /line 2 is not valid gbk/,
  ],
  ["broken UTF-16", utf16("\ufeffa\n\ud800b\n"), [], /line 2 is not valid utf-16le/],
  ["zero bytes", "abcdefgh\nb\0c\n", [], /line 2 has a zero byte/],
  ["cut gzip", gzipSync(MANY).subarray(0, 9000), [], /gzip data is damaged or cut short/],
  ["a long line", `a\n${"x".repeat(2 ** 24 + 1)}\n`, [], /line 2: .* limit of 16 MiB/],
  [
    "a missing column",
    "id,name\n1,a\n",
    ["--column", "url"],
    /no column is called "url".*"id", "name"/,
  ],
  ["a column past the last", "1,a\n", ["--column", "3"], /no column 3/],
  ["a repeated column", "url,URL\na,b\n", ["--column", "url"], /more than one column/],
  ["a stray delimiter", "id,url\n1,a\n2,b,c\n", ["--column", "url"], /line 3 has 3 cells/],
  [
    "an open quote",
    `id,url\n1,a\n2,"b\n${MANY}`,
    ["--column", "url"],
    /line 3: a quote is opened and never closed/,
  ],
  [
    "an open quote in a large file",
    `id,url\n2,"b\n${MANY.repeat(17)}`,
    ["--column", "url"],
    /line 2: .*quote.*16 MiB/,
  ],
])("%s is refused by name", async (_, content, flags, message) => {
  const shop = workshop({ list: content });
  const { status, stderr } = await shop.run(["build", "list", "-o", "f", ...flags]);
  expect([status, shop.list()]).toEqual([2, ["list"]]);
  expect(stderr).toMatch(message);
});

test("a line of exactly 16 MiB is a key, and an endless one is refused", async () => {
  await expectKeys(`${"x".repeat(2 ** 24)}\r\n`, [], ["x".repeat(2 ** 24)]);
  expect((await workshop().shell("bloomkit dedupe --raw < /dev/zero")).stderr).toMatch(
    /limit of 16 MiB/,
  );
});

describe.concurrent("keys taken as they are", () => {
  const windows = Buffer.from("caf\xe9\r\n two words \r\n#1\rb\r\nlast\r", "latin1");

  test("--crlf drops only the CR that ends a line", async () => {
    const keys = [Buffer.from("caf\xe9", "latin1"), " two words ", "#1\rb", "last"];
    expect(await expectKeys(windows, ["--raw", "--crlf"], keys)).toBe("");
  });

  test("--raw alone keeps it, with one warning", async () => {
    const said = await expectKeys("a\nb\r\nc\r\n", ["--raw"], ["a", "b\r", "c\r"]);
    expect(said).toMatch(/^[^\n]*line 2.*give --crlf\n$/);
  });

  test("-z keeps line endings and spaces in keys", async () => {
    expect(await expectKeys("a\nb\0 c\r\n\0last", ["-z"], ["a\nb", " c\r\n", "last"])).toBe("");
  });

  test.each([
    ["dedupe -z", "a\nb\0a\0a\nb\0a \0", "a\nb\0a\0a \0"],
    ["dedupe -z --repeated", "a\0b\0a\0a", "a\0a\0"],
    ["dedupe --repeated", "a\nb\n a\nb\nb\n", " a\nb\nb\n"],
    ["dedupe --repeated --column k", "n,k\n1,a\n2,a\n3,b\n", "n,k\n2,a\n"],
    ["check f -z", "a\nb\0a\0", "a\nb\0"],
    ["check f -z -v", "a\nb\0a\0b\0", "a\0b\0"],
  ])("%s", async (args, input, stdout) => {
    const f = BloomFilter.from(["a\nb"], { errorRate: 1e-9 }).toBytes();
    expect(await workshop({ f }).run(args, input)).toEqual({ status: 0, stdout, stderr: "" });
  });

  test("-z answers a slow pipe at once", async () => {
    const { child, output, done } = workshop().start("dedupe -z");
    child.stdin.write("a\0");
    await until(() => output.stdout === "a\0", "the first key");
    child.stdin.end();
    expect((await done).status).toBe(0);
  });

  test.each([
    ["dedupe", "a\0b\0c\0", /zero byte.*give -z/],
    ["dedupe", "abc\0def\0", /zero byte.*give -z/],
    ["dedupe --crlf", "a\n", /--crlf goes with --raw/],
    ["dedupe -z --column 1", "a\0", /cannot be used with/],
  ])("%s refuses %j", async (args, input, message) => {
    const result = await workshop().run(args, input);
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});

/** The first few numbers of the lines that were printed wrongly. */
function strays({ stdout }, expected) {
  const printed = stdout.split("\n");
  return [...expected, ""].flatMap((line, i) => (line === printed[i] ? [] : i)).slice(0, 5);
}

test.concurrent.each(["\n", "\r\n", "\r"])(
  "a file of many chunks, with long lines and the ending %j, gives each line once and unharmed",
  async (ending) => {
    const keys = series("key-", 120_000).map((key, i) =>
      i % 40_000 === 9 ? key.repeat(150_000) : key,
    );
    const lines = keys.flatMap((key, i) => (i % 3 ? key : [key, keys[i >> 1]]));
    const shop = workshop({ list: lines.join(ending) });
    expect(strays(await shop.run("dedupe list --error-rate 1e-12"), keys)).toEqual([]);
    await shop.run("build list --type fuse -o f");
    expect((await shop.run("check f --count", text(keys))).stdout).toBe("120000\n");
    expect(strays(await shop.run("check f list"), lines)).toEqual([]);
  },
);

test("a long last line with no ending is whole, wherever in a chunk it starts", async () => {
  const last = series("", 5000).join("");
  for (const before of [2 ** 19 - 3, 2 ** 20 - 3, 2 ** 20 + 3]) {
    const shop = workshop({ list: `${"a\n".repeat(before >> 1)}b\nc\n${last}` });
    expect(strays(await shop.run("dedupe list"), ["a", "b", "c", last])).toEqual([]);
  }
});

describe.concurrent("the user sees the keys", () => {
  test.each([
    [
      "0.0.0.0 A.example b.example\n0.0.0.0 c.example\n",
      "",
      "a.example\nA.example\nb.example\nc.example\n",
    ],
    ["0.0.0.0 A.example b.example\n", " --normalize lowercase --allow allow", "a.example\n"],
    ['n,k\n1,"x ""y"""\n', " --column k", 'x "y"\n'],
    [" a\n\0b", " -z", " a\n\0b\0"],
  ])("keys prints what build takes from %j%s", async (list, flags, stdout) => {
    const shop = workshop({ list, allow: "b.example\n" });
    expect(await shop.run(`keys list${flags}`)).toMatchObject({ status: 0, stdout });
    await shop.run(`build list -o f --capacity 9${flags}`);
    const keys = stdout.split(stdout.at(-1)).slice(0, -1);
    const normalize = flags.includes("lowercase") ? "lowercase" : "none";
    expect(
      BloomFilter.fromBytes(shop.read("f")).equals(
        BloomFilter.from(keys, { normalize, capacity: 9 }),
      ),
    ).toBe(true);
  });

  test("a build shows a few, cut short and escaped, and none that were taken as bytes", async () => {
    const shop = workshop({ list: text(["a\x1b[2J\u202e", "x".repeat(99), "middle", "last"]) });
    const { stdout, stderr } = await shop.run("build list -o f");
    expect([stdout.split("\n")[1], stderr]).toEqual([
      `Its keys include "a\\u001b[2J\\u{202e}", "${"x".repeat(60)}…", "last".`,
      "",
    ]);
    for (const flag of ["--raw", "-z"])
      expect((await shop.run(`build list -o f ${flag}`)).stdout).toMatch(/^Wrote [^\n]*\n$/);
  });

  test("advice quotes a user's text for the shell", async () => {
    const { stderr } = await workshop().run("keys", `{"a b": ["x"], "$(c)'": ["y"]}`);
    expect(stderr).toContain(String.raw`--column 'a b' or --column '$(c)'\'''`);
  });

  test("a late contradiction leaves the old file", async () => {
    const names = series("n", 50_000).map((name) => `${name}.example`);
    const f = Buffer.from(BloomFilter.from(["old"]).toBytes());
    const shop = workshop({ f, list: text([...names, "[allow]", "b.example"]) });
    for (const args of ["build list -o f", "build list -o f --type fuse", "add f list"])
      expect([(await shop.run(args)).status, shop.read("f")]).toEqual([2, f]);
  });
});
