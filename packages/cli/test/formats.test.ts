import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { CountingBloomFilter } from "@bloomkit/counting";
import { BloomFilter } from "@bloomkit/standard";
import { series } from "@bloomkit/testkit";
import { until } from "@bloomkit/testkit/redis-server";
import { describe, expect, test } from "vitest";
import { expectKeys, text, workshop } from "./workshop.ts";

const EXACT = { errorRate: 1e-9 };
const holding = (keys) => BloomFilter.from(keys, EXACT).toBytes();

/** For each format that is recognised: its lines, its keys, and what is said of it. */
const LISTS = {
  hosts: [
    [
      "# A blocklist",
      "127.0.0.1\tlocalhost localhost.localdomain",
      "255.255.255.255 broadcasthost",
      "fe80::1%lo0 localhost",
      "ff02::2 ip6-allrouters",
      "0.0.0.0 0.0.0.0",
      "  0.0.0.0  ads.example   alias.example#no space",
      "# 0.0.0.0 retired.example",
      ":: six.example # a note",
      "0.0.0.0 Loud.Example.",
      "0.0.0.0 local.example",
      "bare.example",
      "0.0.0.0 comma.example,more.example\u00a0# pasted",
      "0.0.0.0 *.wild.example tame.example",
      "192.0.2.9",
    ],
    [
      "comma.example",
      "more.example",
      "tame.example",
      "192.0.2.9",
      "ads.example",
      "alias.example",
      "six.example",
      "loud.example",
      "Loud.Example.",
      "local.example",
      "bare.example",
    ],
    /a hosts file, with keys such as "ads.example".*\n.*5 lines gave no key.*line 2\n.*1 line had a word that is no name.*line 14\n$/,
  ],
  adblock: [
    [
      "[Adblock Plus 2.0]",
      "! Title: rules",
      "||ads.example^",
      "||bücher.example^$important",
      "||frame.example^$third-party",
      "||closed.example^|",
      "bare.example",
      "0.0.0.0 hosts.example",
      "@@||good.example^",
      "||good.example/ads/*",
      "||good.example^$script",
      "||good.example^$badfilter",
      "||*.wild.example^",
      "||ads.",
      "good.example##.banner",
      "##.banner",
      "/ads[0-9]/",
      "|start.example^",
      "||noted.example^ # a note",
      "||both.example^$all ! a note",
      "192.0.2.9",
    ],
    [
      "192.0.2.9",
      "ads.example",
      "bücher.example",
      "frame.example",
      "closed.example",
      "start.example",
      "noted.example",
      "both.example",
      "bare.example",
      "hosts.example",
    ],
    /an Adblock list, with keys such as "ads.example".*\n.*9 lines gave no key.*1 with \$badfilter, which was not applied.*line 9\n$/,
  ],
  dnsmasq: [
    [
      "# Options",
      "address=/ads.example/0.0.0.0",
      "address=/one.example/.two.example/#",
      "local=/local.example/ # see https://x.example/y/",
      "server=/server.example/",
      "server=/good.example/#",
      "local=/fine.example/#",
      "address=/#/0.0.0.0",
      "cache-size=1000",
    ],
    ["ads.example", "one.example", "two.example", "local.example", "server.example"],
    /a dnsmasq list, with keys such as "ads.example".*\n.*4 lines gave no key/,
  ],
  domains: [
    [
      "# A rule set",
      "payload:",
      "  - DOMAIN-SUFFIX,ads.example,REJECT",
      "  - '+.plus.example'",
      '  - "*.star.example" # a note',
      ".dot.example",
      "full:full.example @ads",
      "domain:zip",
      "Loud.Example.",
      "bücher.example",
      "2001:DB8:0::1",
      "IP-CIDR,192.0.2.7/32,no-resolve",
      "IP-CIDR,192.0.2.0/24",
      "DOMAIN,good.example,DIRECT",
      "DOMAIN-KEYWORD,banner.js",
      "include:other",
    ],
    [
      ...["ads", "plus", "star", "dot", "full", "loud", "xn--bcher-kva"].map((n) => `${n}.example`),
      ...["zip", "2001:db8::1", "192.0.2.7", "Loud.Example.", "bücher.example", "2001:DB8:0::1"],
    ],
    /a list of domains, with keys such as "ads.example".*\n.*4 lines gave no key.*1 with a range.*grepcidr.*line 13\n$/,
  ],
  rpz: [
    [
      "; A zone",
      "$TTL 2h",
      "$ORIGIN rpz.example.",
      "@ IN SOA ns. root. (",
      "  1 ; serial",
      "  6h 1h 1w 2h )",
      "  IN NS ns.",
      "ads.example\tCNAME . ; a note",
      "*.ads.example CNAME .",
      "*.wild.example 60 IN CNAME *.",
      "full.example.rpz.example. IN 60 CNAME rpz-drop.",
      "garden.example A 192.0.2.1",
      "  AAAA ::1",
      "good.example CNAME rpz-passthru.",
      "old.example CNAME old.example.",
      "32.7.2.0.192.rpz-ip CNAME .",
      "128.1.zz.db8.2001.rpz-ip CNAME .",
      "24.0.2.0.192.rpz-ip CNAME .",
      "ns.example.rpz-nsdname CNAME .",
      "$ORIGIN example.rpz.example.",
      "short cname .",
      "ns CNAME .",
      "360 CNAME .",
    ],
    [
      ...["ads", "wild", "full", "garden", "short", "ns", "360"].map((name) => `${name}.example`),
      ...["192.0.2.7", "2001:db8::1"],
    ],
    /a response policy zone, with keys such as "ads.example".*\n.*4 lines gave no key.*line 14\n$/,
  ],
  unbound: [
    [
      "server:",
      '  local-zone: "ads.example." always_null # a note',
      'local-zone: "track.example" redirect',
      'local-data: "track.example A 0.0.0.0"',
      "local-data: 'data.example. 60 IN A 0.0.0.0'",
      "server: local-zone:\tbare.example refuse",
      'local-zone: "good.example." always_transparent',
      'local-zone: "logged.example" inform',
      "verbosity: 1",
    ],
    ["ads.example", "track.example", "data.example", "bare.example"],
    /an Unbound list, with keys such as "ads.example".*\n.*3 lines gave no key.*line 7\n$/,
  ],
  hunspell: [
    [
      "7",
      "\tCredits",
      "café/SM",
      "plum",
      "a lot",
      "and\\/or/X",
      "went\tst:go",
      "mice/N st:mouse",
      "ran po:verb",
    ],
    ["café", "plum", "a lot", "and/or", "went", "mice", "ran"],
    /a Hunspell dictionary, with keys such as "café".*\n.*1 line gave no key.*\n.*affixes are not expanded/,
  ],
  json: [
    [
      "[",
      '  "a,]\\"b",',
      '  "caf\\u00e9", 9007199254740993,',
      "  null, 1.50, 2.0, 1e3,",
      '  "z"',
      "]",
    ],
    ['a,]"b', "café", "9007199254740993", "1.50", "2.0", "1e3", "z"],
    /a JSON array, with keys such as "a,\]\\"b".*\n.*left out 1 value/,
  ],
};

describe.concurrent.each(Object.keys(LISTS))("%s", (format) => {
  const [lines, keys, notice] = LISTS[format];
  const list = text(lines);

  test("is recognised, and says so", async () => {
    expect(await expectKeys(list, [], keys)).toMatch(notice);
  });

  test("is read when named, from gzipped UTF-16 with CRLF", async () => {
    const saved = gzipSync(Buffer.from(`\ufeff${list.replaceAll("\n", "\r\n").trim()}`, "utf16le"));
    expect(await expectKeys(saved, ["--format", format], keys)).not.toMatch(/read as/);
  });

  test("is recognised in a pipe that gives a few bytes at a time", async () => {
    const shop = workshop({ f: BloomFilter.from([], { capacity: 99, ...EXACT }).toBytes() });
    const { child, feed, done } = shop.startDriven("add f");
    const bytes = Buffer.from(list);
    for (let at = 0; at < bytes.length; at += 9) await feed(bytes.subarray(at, at + 9));
    child.stdin.end();
    expect((await done).stderr).toMatch(notice);
    expect(
      BloomFilter.fromBytes(shop.read("f")).equals(
        BloomFilter.from(keys, { capacity: 99, ...EXACT }),
      ),
    ).toBe(true);
  });

  test("remove asks for it by name, and then removes its keys", async () => {
    const shop = workshop({ list, f: CountingBloomFilter.from(keys, EXACT).toBytes() });
    const before = shop.read("f");
    expect(await shop.run("remove f list")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`--format ${format}`),
    });
    expect(shop.read("f")).toEqual(before);
    await shop.run(`remove f list --format ${format}`);
    // A name's own spelling may never have been added, so it is left alone.
    const left = keys.filter((key) => /[A-Z]/.test(key) || (format === "domains" && /ü/.test(key)));
    const twin = CountingBloomFilter.from(left, { capacity: keys.length, ...EXACT });
    expect(CountingBloomFilter.fromBytes(shop.read("f")).equals(twin)).toBe(true);
  });
});

describe.concurrent("what was built before", () => {
  const list = "# note\n0.0.0.0 a.example b.example\n0.0.0.0 c.example\n0.0.0.0 d.example\n";
  const f = holding(["b.example", "a.example", "0.0.0.0 c.example"]);

  test.each([
    ["check f", "0.0.0.0 a.example b.example\n0.0.0.0 c.example\n"],
    ["check f --count", "2\n"],
    ["check f --invert", "# note\n0.0.0.0 d.example\n"],
    ["check f --format hosts", "0.0.0.0 a.example b.example\n"],
    ["check f --format lines", "0.0.0.0 c.example\n"],
  ])("%s", async (args, stdout) => {
    expect((await workshop({ f }).run(args, list)).stdout).toBe(stdout);
  });

  test("check finds the lines of a JSON array too", async () => {
    const shop = workshop({ f: holding(['"a",', "c"]) });
    expect((await shop.run("check f", '[\n  "a",\n  "b",\n  "c"\n]\n')).stdout).toBe("a\nc\n");
  });

  test("dedupe takes whole lines unless it is told otherwise", async () => {
    const twice = "0.0.0.0 a.example\n127.0.0.1 a.example\n";
    expect(await workshop().run("dedupe", twice)).toEqual({ status: 0, stdout: twice, stderr: "" });
    expect((await workshop().run("dedupe --format hosts", twice)).stdout).toBe(
      "0.0.0.0 a.example\n",
    );
  });
});

test.concurrent.each([
  [["# note\n", "0.0.0.0 a.example\n", "0.0.0.0 b.example\n"], "0.0.0.0 b.example\n"],
  [["! note\n", "||a.example^\n", "||b.example^\n"], "||b.example^\n"],
  [["3\n", "plum\n", "b.example\n"], "b.example\n"],
  [["3\n", "plum\n", "b/S\n"], "b/S\n"],
  [["3\n", "0\n", "b/S\n"], "b/S\n"],
  [["127.0.1.1 myhost\n", "0.0.0.0 b.example\n"], "0.0.0.0 b.example\n"],
  [["/banner/*\n", "||b.example^\n"], "||b.example^\n"],
  [["no-resolv\n", "address=/b.example/\n"], "address=/b.example/\n"],
])("recognition holds back no line of a slow stream: %j", async (writes, last) => {
  const { child, output, done } = workshop({ f: holding(["b", "b.example"]) }).start(
    "check f --invert",
  );
  for (const [i, line] of writes.slice(0, -1).entries()) {
    child.stdin.write(line);
    await until(() => output.stdout === writes.slice(0, i + 1).join(""), `the answer to ${line}`);
  }
  child.stdin.end(last);
  expect((await done).stdout).toBe(writes.slice(0, -1).join(""));
});

const EVENTS = [
  '{"id": "u1", "user": {"mail": "a@x.example"}, "a.b": 1}',
  '{"id": 9007199254740993, "user": {"mail": "b@x.example"}, "a.b": "2"}',
];

/** Lists that need flags: each with its flags and keys, and the flags that its warning names, if it gets one. */
const STRUCTURED = [
  [
    ["{", '"name": "x", "tags": [1],', '"list": ["a", "b"]', "}"],
    "--column list",
    ["a", "b"],
    /--column list/,
  ],
  [
    ['{"data": {"rows": [{"d": "a"}, {"d": 1.0}]}}'],
    "--column data.rows.d",
    ["a", "1.0"],
    /--column and a path/,
  ],
  [
    ['{"to": ["a", "b", 1.0]}', '{"to": "c"}', '{"to": []}'],
    "--column to",
    ["a", "b", "1.0", "c"],
    /--column/,
  ],
  [
    ["Node AAAA", "Address 192.0.2.7 2026-01-01", "Node BBBB", "Address 192.0.2.8 2026-01-01"],
    "--column 2 --delimiter space --no-header",
    ["AAAA", "192.0.2.7", "BBBB", "192.0.2.8"],
    /line 1 became the key "Node AAAA".*--column 2 --delimiter space --no-header/,
  ],
  [
    ['zone "a.example" { type master; };', 'zone "b.example" { type master; };'],
    "--column 2 --delimiter space --no-header",
    ["a.example", "b.example"],
    /--column/,
  ],
  [
    ["address /a.example/#", "address /b.example/#"],
    "--column 2 --delimiter / --no-header",
    ["a.example", "b.example"],
    /--column 2 --delimiter \/ --no-header/,
  ],
  [
    [`${"a".repeat(32)}  x y`, `${"b".repeat(32)}  y z`],
    "--column 1 --delimiter space --no-header",
    ["a".repeat(32), "b".repeat(32)],
    /--column 1 --delimiter space/,
  ],
  [EVENTS, "--column id", ["u1", "9007199254740993"], /--column/],
  [EVENTS, "--column user.mail", ["a@x.example", "b@x.example"], /--column/],
  [EVENTS, "--column a.b", ["1", "2"], /--column/],
  [["[", `${EVENTS[0]},`, EVENTS[1], "]"], "--column id", ["u1", "9007199254740993"], /--column/],
  [['["a", 1]', '["b", 2]'], "--column 1", ["a", "b"], /--format json/],
  [
    ["no-resolv", "no-poll", "address=/a.example/"],
    "--format dnsmasq",
    ["a.example"],
    /--format dnsmasq/,
  ],
  [
    ["a.example", "b.example", "0.0.0.0 c.example"],
    "--format hosts",
    ["a.example", "b.example", "c.example"],
    /--format hosts/,
  ],
  [["12", ..."abcdefghijk", "l/S"], "--format hunspell", [..."abcdefghijkl"], /--format hunspell/],
  [["[", '"a",', "true", "]"], "--format json", ["a"], /--format json/],
  [["street,n", "1 High St #4,1"], "--column street --comments", ["1 High St #4"], /--column/],
  [
    ["a.example # why", "# a note", "https://b.example/#top"],
    "--comments",
    ["a.example", "https://b.example/#top"],
    /--comments/,
  ],
  [
    ["; A feed", "192.0.2.0/24 ; L1", "//b.example/x"],
    "--comments",
    ["192.0.2.0/24", "//b.example/x"],
    /--comments/,
  ],
  [["fig 3 n", "  kiwi \t 20 n"], "--column 1 --delimiter space", ["fig", "kiwi"]],
  [
    ["so\t9", '"\t8', "to\t7", '"\t6'],
    "--column 1 --no-quotes",
    ["so", '"', "to", '"'],
    /--column 1 --delimiter tab/,
  ],
  [["ABCD12:1", "EF3456:30"], "--column 1 --delimiter :", ["ABCD12", "EF3456"]],
  [
    ["n|mail", "1|a@x.example", "2|b@x.example"],
    "--column mail",
    ["a@x.example", "b@x.example"],
    /--column/,
  ],
  [
    ["# Feed", '# "day","kind"', '"2026-01-01", "x"', '# it"s over'],
    "--column day --comments",
    ["2026-01-01"],
    /--comments/,
  ],
];

describe.concurrent.each(STRUCTURED)("%j", (lines, flags, keys, named) => {
  test(`gives its keys with ${flags}`, () =>
    expectKeys(text(lines), flags.split(" "), keys).then(() => {}));

  test.runIf(named)("without flags gets one message, whose advice finds keys", async () => {
    const shop = workshop();
    const { status, stderr } = await shop.run("build -o f --capacity 99", text(lines));
    expect(stderr).toMatch(/^bloomkit: .*\n$/);
    expect(stderr).toMatch(named);
    if (/JSON object/.test(stderr)) expect([status, shop.list()]).toEqual([2, []]);
    else
      expect(
        BloomFilter.fromBytes(shop.read("f")).hasEach(lines.map((line) => line.trim())),
      ).not.toContain(0);
    const [, advice] = /keys such as .*, give (--.*?)(, or use jq| or --.*)?\n/.exec(stderr) ?? [];
    writeFileSync(shop.path("list"), text(lines));
    if (advice) expect((await shop.shell(`bloomkit keys list ${advice}`)).stdout).not.toBe("");
  });
});

test.concurrent.each([
  [["https://a.example/?q=1,2;3", "https://b.example:8080/?q=4,5;6"]],
  [["2001:db8::1", "::1", "fe80::1:2"]],
  [["a@x.example", "b@x.example"]],
  [["Mary Ann", "New York", "Apollo 11"]],
  [["#one", "#two", "#3"]],
  [["user:1", "user:2", "user:3"]],
  [["10", "192.0.2.0/24", "198.51.100.0/24"]],
  [["404", "a.example/x", "b.example/y"]],
  [["[1] first", "[2] second"]],
  [["[::1]:80", "[::2]:80"]],
  [["12:30", "13:45"]],
  [["123456", "password", "abc/123"]],
  [["a.example:80", "b.example:443", "192.0.2.1:8080"]],
  [["src/a.ts", "src/b.ts", "/usr/lib/c.so", "C:\\d\\e.txt", "./f.md"]],
  [[".eslintrc.json", "a.txt", "README.md", "java.util.List"]],
  [["*.log", "*.tmp", ".bashrc"]],
  [["web1:8080", "redis:6379", "postgres:5432"]],
  [["$2b$10$abc.def/ghi", "$2b$10$jkl.mno/pqr"]],
  [["Well, well, well", "Hello, world!", "Smith, J."]],
  [["see a.example for more", "it rains", "she bought it at b.example", "no more"]],
  [["d41d8cd98f00b204e9800998ecf8427e", "0cc175b9c0f1b6a831c399e269772661"]],
  [["http://[::1]/a", "https://a.example/a b", "mailto:a@b.example"]],
  [["react@18.2.0", "1.2.3", "<b>"]],
])("a plain list is read as before, with nothing said: %j", async (lines) => {
  expect(await expectKeys(text(lines), [], lines)).toBe("");
});

test.concurrent.each([
  [["192.0.2.7", "192.0.2.8", "198.51.100.0/24"], /address ranges.*line 3 became.*grepcidr/],
  [["; Feed", "2001:db8::/32 ; R1"], /address ranges.*grepcidr/],
  [["192.0.2.0 - 192.0.2.9"], /address ranges/],
  [["Some Net:192.0.2.0-192.0.2.9"], /address ranges/],
  [["192.0.2.0/24", "192.0.2.7/32"], /address ranges/],
  [["a.org", "Loud.COM", "b.example"], /with capitals.*line 2 .*--format domains/],
  [["a.example", "b.example", "c.example # spam"], /line 3 .*--comments/],
  [["192.0.2.7#4#Bad Host", "192.0.2.8#4#Bad Host"], /--column 1 --delimiter '#'/],
  [[...series("192.0.2.", 250), ...series("192.0.3.", 250), "10.0.0.0/8"], /address ranges/],
  [["{+block}", ".a.example", ".b.example"], /--format domains/],
  [
    ["deny 192.0.2.7;", "deny 192.0.2.8;"],
    /in other text.*line 1 became the key "deny 192.0.2.7;"/,
  ],
  [["*://*.a.example/*", "*://*.b.example/*"], /in other text/],
  [["(^|\\.)a\\.example$", "(^|\\.)b\\.example$"], /looks like/],
  [["a[.]example", "b[.]example"], /in other text/],
  [["block:a.example", "block:b.example"], /--column 2 --delimiter :/],
])("%j keeps its whole lines, with one warning that says what it is", async (lines, message) => {
  const said = await expectKeys(text(lines), [], lines);
  expect(said).toMatch(/^bloomkit: warning: [^\n]*\n$/);
  expect(said).toMatch(message);
});

test.concurrent.each([
  [
    ["DOMAIN-SUFFIX,a.example", "DOMAIN-SUFFIX,cn"],
    ["a.example", "cn"],
  ],
  [
    ['"a.example",', "'b.example'"],
    ["a.example", "b.example"],
  ],
  [
    ["a.example", "b.example", ".c.example"],
    ["a.example", "b.example", "c.example", ".c.example"],
  ],
  [["! Title: x", "*.a.example"], ["a.example"]],
  [
    [...series("*.n", 9).map((name) => `${name}.example`), "https://b.example/x"],
    [...series("n", 9).map((name) => `${name}.example`), "https://b.example/x"],
  ],
  [
    ["192.0.2.7/32", "192.000.002.010"],
    ["192.0.2.7", "192.0.2.10", "192.000.002.010"],
  ],
])("%j is a list of domains", async (lines, keys) => {
  expect(await expectKeys(text(lines), [], keys)).toMatch(
    /^[^\n]*read as a list of domains[^\n]*\n$/,
  );
});

test("a wildcard far down a plain list of names gets a warning", async () => {
  const lines = series("n", 30_000).map((name, i) => `${i === 20_001 ? "*." : ""}${name}.example`);
  expect(await expectKeys(text(lines), [], lines)).toMatch(/line 20002 .*--format domains\n$/);
});

test("the array in a JSON object may be longer than any line, and so may its neighbours", async () => {
  const keys = series("x".repeat(100), 170_000);
  await expectKeys(
    JSON.stringify({ other: keys, list: keys }),
    ["--format", "json", "--column", "list"],
    keys,
  );
});

test("a machine's own hosts file is recognised, though its names have no dot", async () => {
  const list = text(["127.0.0.1 localhost", "127.0.1.1 desk", "192.0.2.2 nas"]);
  expect(await expectKeys(list, [], ["desk", "nas"])).toMatch(/a hosts file/);
});

test.concurrent.each([
  ["1,Smith; J\n2,Lee; A\n", "--column 1 --no-header", /split at ";", but "," fits as well/],
  ["net,n\n192.0.2.0/24,1\n", "--column net", /cannot match the addresses inside a range/],
  ["a,1\nb,2\nname,3\nc,4\n", "--column name", /left out 2 rows above the header/],
])("a guess about %j with %s is said aloud", async (list, flags, message) => {
  expect((await workshop({ list }).run(`build list -o f ${flags}`)).stderr).toMatch(message);
});

test("a JSON array may be one line, longer than any line of a list", async () => {
  const keys = series(`"é\\${"x".repeat(100)}`, 170_000);
  expect(await expectKeys(JSON.stringify(keys), [], keys)).toMatch(/a JSON array/);
});

test("a delimiter may be any character", () =>
  expectKeys("n§key\n1§£a\n", ["--column", "key", "--delimiter", "§"], ["£a"]).then(() => {}));

test.concurrent.each([
  ["<!DOCTYPE html>\n<p>Not found</p>\n", "", /looks like HTML/],
  ["<html>\n<body>Gone</body>\n", "--format hosts", /looks like HTML/],
  ['<?xml version="1.0"?>\n<Error><Code>NoSuchKey</Code></Error>', "", /looks like XML/],
  ["version https://git-lfs.github.com/spec/v1\nsize 9\n", "", /a Git LFS pointer/],
  ['["a", "b"', "", /never closed/],
  ['{\n"list": ["a"], "more": [', "--column list", /never closed/],
  ['{\n"list": ["a"]\n}', "--column lost", /no array at "lost".*--column list/],
  ['["a",\n"b" "c"]', "--format json", /line 2 is not valid JSON/],
  ['["a"]\nb\n', "--format json", /line 2 is outside any JSON array/],
  [Buffer.from('["a",\n"caf\xe9"]', "latin1"), "", /line 2 is not valid UTF-8/],
  ['{"a": 1}\n{"a": \n', "--column a", /line 2 is not valid JSON/],
  ['{"a": 1}\n', "--column b", /no value has text or a number in a field "b": the first has "a"/],
  ['{"a": {"b": 1}}\n', "--column a", /--column a.NAME \(it has "b"\)/],
  ['# "day","kind"\n1,2\n', "--column day", /header is in a comment, give --comments/],
  ['so\t9\n"\t8\n', "--column 1", /never closed.*--no-quotes/],
  ["a\n", "--format hosts --column 1", /has no columns/],
  ["a\n", "--delimiter :", /with --column/],
  ["a\n", "--column 1 --delimiter ab", /one character/],
])("%j with %j is refused by name", async (list, flags, message) => {
  const shop = workshop({ list });
  const { status, stderr } = await shop.run(`build list -o f ${flags}`.trim());
  expect([status, shop.list()]).toEqual([2, ["list"]]);
  expect(stderr).toMatch(message);
});

test("an archive is named, with the pipe that unpacks it", async () => {
  const shop = workshop({ "a.txt": "a\n" });
  const tar = execFileSync("tar", ["-cf", "-", "a.txt"], { cwd: shop.path(".") });
  for (const [bytes, command] of [
    [Buffer.from("fd377a585a000004e6d6b446", "hex"), "xz -dc"],
    [Buffer.from("BZh91AY&SY\xff", "latin1"), "bzip2 -dc"],
    [Buffer.from("28b52ffd0458110000610a", "hex"), "zstd -dc"],
    [tar, "tar -xOf"],
    [gzipSync(tar), "tar -xOf"],
  ]) {
    const { status, stderr } = await shop.run("build -o f --capacity 9", bytes);
    expect([status, stderr]).toEqual([2, expect.stringContaining(`${command} FILE | bloomkit`)]);
    expect(stderr).not.toMatch(/--raw|encoding/);
  }
});
