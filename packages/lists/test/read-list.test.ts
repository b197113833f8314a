import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { readList } from "@bloomkit/lists";
import { BloomFilter } from "@bloomkit/standard";
import { series } from "@bloomkit/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const text = (lines) => `${lines.join("\n")}\n`;
const names = (count, prefix = "n") => series(prefix, count).map((name) => `${name}.example`);

async function keysOf(list) {
  const keys = [];
  for await (const batch of list) {
    const { bytes, starts, ends } = batch;
    if (Array.isArray(batch)) for (const key of batch) keys.push(key);
    else for (const [i, end] of ends.entries()) keys.push(bytes.toString("utf8", starts[i], end));
  }
  return keys;
}

/** All that a reading gives, or its error. */
async function outcomeOf(source, options) {
  const warnings = [];
  const list = readList(source, { ...options, onWarning: (warning) => warnings.push(warning) });
  return keysOf(list).then(
    (keys) => ({ keys, format: list.format, skipped: list.skipped, warnings }),
    ({ message }) => ({ error: message }),
  );
}

/** Chunks of these sizes in turn, in one buffer that is used again for each. */
async function* cut(bytes, sizes) {
  const buffer = new Uint8Array(Math.max(...sizes));
  for (let at = 0, i = 0; at < bytes.length; at += sizes[i++ % sizes.length]) {
    const chunk = bytes.subarray(at, at + sizes[i % sizes.length]);
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
}

test("takes text, bytes and streams, and leaves the bytes as they were", async () => {
  const list = "# note\r127.0.0.1 localhost\r0.0.0.0 a.example b.example\r";
  const bytes = new TextEncoder().encode(list);
  for (const source of [
    list,
    bytes,
    bytes.buffer,
    new Blob([gzipSync(bytes)]).stream(),
    Readable.from([bytes]),
  ]) {
    const read = readList(source);
    expect([await keysOf(read), read.format, read.skipped]).toEqual([
      ["a.example", "b.example"],
      "hosts",
      1,
    ]);
    await expect(keysOf(read)).rejects.toThrow(/read already/);
  }
  expect(new TextDecoder().decode(bytes)).toBe(list);
});

test("its batches go into a filter, and may be kept", async () => {
  const keys = names(60_000);
  const batches = [];
  for await (const batch of readList(cut(Buffer.from(text(keys)), [9999]))) batches.push(batch);
  const filter = new BloomFilter({ capacity: keys.length });
  for (const batch of batches) filter.addAll(batch);
  expect(filter.equals(BloomFilter.from(keys))).toBe(true);
});

test("an endless source is read only as far as is asked, and then closed", async () => {
  let [given, isClosed] = [0, false];
  async function* endless() {
    try {
      for (; ; given++) yield Buffer.from(text(names(1000)));
    } finally {
      isClosed = true;
    }
  }
  for await (const _ of readList(endless())) break;
  expect([isClosed, given < 100]).toEqual([true, true]);
});

const MANY = names(25_000);
const bullets = (list) => list.map((name) => `  - ${name}`);
const rules = (list) => list.map((name) => `domain,${name},App`);
const hosts = (list) => list.map((name) => `0.0.0.0 ${name}`);

test.each([
  ["plain", text([...MANY, "*.late.example"])],
  ["hosts", text([...names(250), ...hosts(MANY)]).replaceAll("\n", "\r\n")],
  ["UTF-16 with no mark", Buffer.from(text(names(300, "é")), "utf16le")],
  ["gzip", gzipSync(text(MANY.map((name) => `||${name}^`)))],
  ["a JSON array", JSON.stringify(MANY)],
  ["a JSON object", JSON.stringify({ a: 1, list: MANY }), { column: "list" }],
  ["a table", text(["Title", "a;b,c,d", ...MANY.map((name) => `"x\ny",1,${name}`)]), { column: 3 }],
  ["a zone", text(["$TTL 1", ...MANY.map((name) => `${name} CNAME (\n. )`)])],
  ["raw", text(MANY), { raw: true }],
])("%s gives the same wherever its chunks are cut", async (_, content, options) => {
  const bytes = Buffer.from(content);
  const whole = await outcomeOf(bytes, options);
  expect(whole.keys?.length, whole.error).toBeGreaterThanOrEqual(300);
  const size = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 10, max: 70_000 }));
  for (const sizes of fc.sample(fc.array(size, { minLength: 2 }), { numRuns: 3, seed: 7 })) {
    const inParts = await outcomeOf(cut(bytes, [...sizes, 1000]), options);
    expect(JSON.stringify(inParts) === JSON.stringify(whole), `${sizes}`).toBe(true);
  }
});

describe("as its own program reads it", () => {
  const head = ["$TTL 9", "@ SOA a. b. 1 2 3 4 5"];
  test.each([
    [
      "rpz",
      [
        ...head,
        "$ORIGIN example",
        "ads CNAME .",
        "fine CNAME ( rpz-passthru. )",
        "kind CNAME (",
        " rpz-passthru. )",
      ],
      ["ads.example"],
    ],
    [
      "rpz",
      [...head, "ads.example A 192.0.2.1", 'x.example TXT "a ( ; b"'],
      ["ads.example", "x.example"],
    ],
    [
      "unbound",
      [
        "server:",
        'local-zone: "a.example" refuse local-zone: "ok.example" transparent local-zone: "b.example" static # local-zone: "c.example" refuse',
      ],
      ["a.example", "b.example"],
    ],
    [
      "dnsmasq",
      ["address=/*.a.example/0.0.0.0", "address=/*b.example/c.example/"],
      ["a.example", "b.example", "c.example"],
    ],
    ["adblock", ["news.example##.banner", "shop.example##.ad"], []],
    ["hosts", ["0.0.0.0 bücher.xn--p1ai"], ["xn--bcher-kva.xn--p1ai", "bücher.xn--p1ai"]],
  ])("%s: %j", async (format, lines, keys) => {
    const list = readList(text(lines));
    expect([await keysOf(list), list.format]).toEqual([keys, format]);
  });

  test("an ordinary zone is no policy", async () => {
    const zone = [
      "test. 60 IN SOA a. b. 1 2 3 4 5",
      "shop.test. 60 IN NS ns.shop.test.",
      "ns.shop.test. 60 IN A 192.0.2.1",
    ];
    expect(await outcomeOf(text(zone))).toMatchObject({ format: "lines", keys: zone });
  });
});

test.each([
  [
    JSON.stringify({ deny: MANY, allow: ["a.example"] }, null, 2),
    /several lists: give { column: "deny" } or { column: "allow" }/,
  ],
  [
    JSON.stringify({ allow: ["a.example"], none: [], deny: ["b.example"] }),
    /give { column: "allow" } or { column: "deny" }/,
  ],
  [JSON.stringify({ byName: { "a.example": 1 } }, null, 2), /no list itself.*jq/],
  [text(["allow:", "  - a.example", "deny:", "  - b.example"]), /several lists/],
  [
    text(["deny:", ...bullets(MANY), "allow: # ours", "  - a.example"]),
    /line 25002.*several lists/,
  ],
  ...["允许:", "zulässig:", "allow/ours:", '- "allow":', "allow: !!seq", "allow: [ok.example]"].map(
    (label) => [
      text(["deny:", ...bullets(names(30)), label, "  - a.example"]),
      /line 32.*several lists/,
    ],
  ),
  ...["DOMAIN,a.example", "https://a.example/"].map((item) => [
    text(["allow:", `  - ${item}`, "deny:", ...bullets(names(30))]),
    /line 3.*several lists/,
  ]),
  [text(["deny: [a.example]", "allow:", ...bullets(names(30))]), /line 2.*several lists/],
  [JSON.stringify([["a.example"], names(70)], null, 2), /line 5.*several lists/],
  [
    text([
      "deny = [",
      ...names(30).map((name) => `"${name}",`),
      "]",
      'allow = ["a.example",',
      '"b.example"]',
    ]),
    /line 33.*several lists/,
  ],
  [text(["[deny] ; bad", ...names(9), "[allow] ; good", "b.example"]), /line 11.*several lists/],
  [text(["[deny]", "a.example", "[allow]", "b.example"]), /several lists/],
  [text(["[deny]", ...MANY, "[allow]", "b.example"]), /line 25002.*several lists/],
  [
    text(["deny = [", ...MANY.map((name) => `"${name}",`), "]", "allow = [", '"a.example"', "]"]),
    /several lists/,
  ],
  [text([...MANY, "0.0.0.0 a.example", ...names(9)]), /line 25001.* belongs to a hosts file/],
  [
    text([...hosts(MANY), "||a.example^"]),
    /belongs to an Adblock list, but the first lines are a hosts file/,
  ],
  [text([...hosts(MANY), "<html><body>Gone"]), /belongs to a web page/],
  [text([...hosts(MANY), ...series("id=", 30)]), /up to line 25020 are not in the format/],
  [text([...rules(MANY), "ipv4,192.0.2.7,App"]), /line 25001 is no rule/],
  ["<!DOCTYPE html>\n<p>Not found</p>\n", /looks like HTML/],
  [text([...names(5), "<!DOCTYPE html>"]), /line 6.* belongs to a web page/],
  ["<br />\n<b>Warning</b>: no database\n", /not a list of keys/],
  ["HTTP/2 404\r\ncontent-type: text/html\r\n\r\n<html>\n", /its headers/],
])("a file that is not one list is refused, even with onWarning: %#", async (list, message) => {
  expect((await outcomeOf(list)).error).toMatch(message);
  expect((await outcomeOf(list, { format: "lines" })).error).toBeUndefined();
});

test.each([
  [
    text(["type,value,app", ...rules(names(20)), "ipv4,192.0.2.7,App"]),
    {},
    /a table.*give { column: "2", delimiter: ",", header: true }/,
  ],
  [text(["0.0.0.0 a.example", "0.0.0.0 b.example", "what is this"]), {}, /1 line gave no key/],
  ...[",fine,2020", "\tfine", " # ours"].map((more) => [
    text([...MANY, `late.example${more}`]),
    {},
    /line 25001 became the key "late.example.*"late.example", give { format: "domains" }/,
  ]),
  [text(["||a.example^", "||a.example^$badfilter"]), {}, /which was not applied/],
  [text(["*.a.example", "192.0.2.0/24"]), { format: "domains" }, /1 with a range/],
  ["pear,x\nplum,y\n", { column: 1 }, /"pear" for data/],
  ["a\r\n", { raw: true }, /give { raw: "crlf" }/],
])(
  "a warning that keys may be wrong is thrown unless it is heard: %#",
  async (list, options, message) => {
    await expect(keysOf(readList(list, options))).rejects.toThrow(message);
    expect((await outcomeOf(list, options)).warnings).toEqual([expect.stringMatching(message)]);
  },
);

test("advice is given only if it finds keys, and a warning only of a key that was made", async () => {
  const spans = await outcomeOf("Label:192.0.2.7-192.0.2.7\nLabel:192.0.2.9-192.0.2.9\n");
  expect(spans.warnings).toEqual([expect.not.stringMatching(/format/)]);
  const remarks = "a.example #One - Two\nb.example #Three - Four\n";
  expect((await outcomeOf(remarks)).warnings).toEqual([
    expect.stringMatching(/give { comments: true }/),
  ]);
  expect(await outcomeOf(remarks, { comments: true })).toMatchObject({
    keys: ["a.example", "b.example"],
    warnings: [],
  });
  const byName = JSON.stringify({ names: { "a.example": {} }, other: [1] }, null, 1);
  expect((await outcomeOf(byName, { column: "names" })).error).toMatch(/an object: jq is needed/);
});

test.each([
  [5, {}, /source must be text, bytes/],
  ["a", { colum: 1 }, /unknown option "colum"/],
  ["a", { format: "csv" }, /format must be one of "lines"/],
  ["a", { column: 0 }, /column must be/],
  ["a", { encoding: "klingon" }, /encoding must be/],
  ["a", { raw: true, column: 1 }, /no option for text/],
  ["a", { onWarning: 1 }, /onWarning must be a function/],
])("%j with %j is refused at the call", (source, options, message) => {
  expect(() => readList(source, options)).toThrow(message);
});

test.each(["```json", "// exported today"])(
  "JSON under %s gets a warning, and no advice that would take that line as a key",
  async (title) => {
    const { warnings } = await outcomeOf(text([title, '["a.example","b.example"]']));
    expect(warnings).toEqual([expect.stringMatching(/looks like JSON.* line 2 .*the keys alone$/)]);
  },
);

test.each([
  ["adblock", ["||a.example^", "127.0.0.1 localhost", "||b.example^"]],
  [
    "domains",
    [
      "*.a.example",
      "*.b.example",
      "# ours",
      "127.0.0.1 localhost",
      ...Array(9).fill("*.b.example"),
    ],
  ],
  ["domains", ["DOMAIN,a.example,REJECT", "PROTOCOL,UDP,REJECT", "DOMAIN,b.example,REJECT"]],
])("a line that %s allows is no contradiction, though it has no key: %#", async (format, lines) => {
  const list = readList(text(lines));
  const keys = [...new Set(await keysOf(list))];
  expect([keys, list.format]).toEqual([["a.example", "b.example"], format]);
});

test("fields above a list, and patterns within it, open no second list", async () => {
  const items = [...names(40), "regexp:[a-z]+", "regexp:(a|b)"];
  const lines = ["meta:", "  home: https://a.example/", "payload:", ...bullets(items)];
  expect((await outcomeOf(text(lines))).keys).toEqual(expect.arrayContaining(names(40)));
});

test("a late comment that is left out gets no warning", async () => {
  const keys = await keysOf(readList(text([...MANY, "late.example # ours"]), { comments: true }));
  expect(keys.at(-1)).toBe("late.example");
});

const blocks = (list) => list.map((name) => `||${name}^`);
const items = (list) => list.map((name) => `- ${name}`);
const policies = (list) => list.map((name) => `DOMAIN-SUFFIX,${name},REJECT`);

describe.each([3, 25_000])("after %i entries", (count) => {
  const [some, words] = [names(count), series("w", count)];

  test.each([
    ["YAML documents", ["---", ...items(some), "---", "# ours", "- ok.example"]],
    ["YAML documents of words", [...items(words), "---", "- plum"]],
    ["YAML lists of words", ["deny:", ...bullets(words), "allow:", "  - plum"]],
    ["sections of rules", ["[deny]", ...rules(some), "[allow]", "domain,ok.example"]],
  ])("two %s are refused", async (_, lines) => {
    expect((await outcomeOf(text(lines))).error).toMatch(/holds several lists/);
  });

  test.each([
    ["Adblock sections", ["[deny]", ...blocks(some), "[allow]", "! ours", "||ok.example^"]],
    ["Markdown headings", ["# Deny", ...items(some), "", "## Allow", "", "- ok.example"]],
    ["bold headings", ["**Deny**", ...items([...some, ...names(30)]), "**Allow**", "- ok.example"]],
    ["sections of words", ["[deny]", ...words, "[allow]", "ok.example"]],
    ["a label among files", [...some, "My notes:", "ok.example"]],
    ["a line of dashes", [...some, "---", "ok.example"]],
    [
      "Surge's sections",
      ["[Rule]", ...policies([...some, ...names(30)]), "[Host]", "ok.example = ::1"],
    ],
  ])("%s may part two lists, so the keys come with a warning", async (_, lines) => {
    const { keys, warnings } = await outcomeOf(text(lines));
    expect(keys).toContain("ok.example");
    expect(warnings.filter((warning) => /may start another list/.test(warning))).toHaveLength(1);
  });

  test.each([
    ["a hosts file's comments", ["# Ads", ...hosts(some), "# More", "0.0.0.0 z.example"]],
    ["a plain list's comments", ["# Ads", ...some, "## More", "z.example"], { comments: true }],
    ["YAML's comments", ["# Ads", "payload:", ...bullets(some), "# More", "  - z.example"]],
    ["the marks around one document", ["---", ...items([...some, "z.example"]), "---"]],
    ["joined Adblock lists", ["[Adblock]", ...blocks(some), "[Adblock Plus 2.0]", "||z.example^"]],
    ["exceptions", ["[deny]", ...blocks([...some, "z.example"]), "[allow]", "@@||ok.example^"]],
    ["empty sections", ["[Rule]", ...policies([...some, "z.example"]), "[Host]"]],
  ])("%s part no lists", async (_, lines, options) => {
    expect(await keysOf(readList(text(lines), options))).toEqual([...some, "z.example"]);
  });

  test("a web page is refused among URLs, and gets a warning among other keys", async () => {
    const page = ["<!DOCTYPE html>", "<html>", ...Array(9).fill("<p>Gone</p>")];
    const urls = some.map((name) => `https://${name}/x`);
    for (const above of [urls, some, words.map((word) => `# ${word}`)])
      expect((await outcomeOf(text([...above, ...page]))).error).toMatch(/a web page/);
    expect((await outcomeOf(text([...words, ...page]))).warnings).toEqual([
      expect.stringMatching(/a web page/),
    ]);
    expect(await keysOf(readList(text([...words, "<script>x</script>"])))).toHaveLength(count + 1);
  });
});

test.each([{}, { format: "hosts" }])(
  "a page may start with a long comment: %j",
  async (options) => {
    const page = `<!--\n${"A licence.\n".repeat(3000)}--><html><body>Gone</body></html>\n`;
    expect((await outcomeOf(page, options)).error).toMatch(/looks like HTML/);
  },
);

test.each(["z.example,fine,2020", "0.0.0.0 z.example , fine", "z.example is fine"])(
  "in a hosts file, %j gives its name alone, and a warning",
  async (row) => {
    expect(
      await outcomeOf(text(["0.0.0.0 a.example alias", "0.0.0.0 b.example", row])),
    ).toMatchObject({
      keys: ["a.example", "alias", "b.example", "z.example"],
      warnings: [expect.stringMatching(/a word that is no name.*line 3/)],
    });
  },
);

describe("a zone that leads its names to a server", () => {
  const zone = (owners) =>
    text([
      "$TTL 60",
      "block.local. IN SOA ns. root. 1 2 3 4 5",
      ...owners.map((owner) => `${owner}.block.local. CNAME garden.example.`),
    ]);

  test("is a policy if they are whole domains", async () => {
    expect(await keysOf(readList(zone(["a.example", "b.eu"])))).toEqual(["a.example", "b.eu"]);
  });

  test.each([
    zone(["www.eu", "www.us"]),
    text(["$ORIGIN shop.example.", "@ SOA ns root 1 2 3 4 5", "www.eu A 192.0.2.1"]),
  ])("may be an ordinary one otherwise, and the advice names the format: %#", async (list) => {
    expect(await outcomeOf(list)).toMatchObject({
      format: "lines",
      warnings: [expect.stringMatching(/a DNS zone.*"www.eu", give { format: "rpz" }/)],
    });
  });
});

test("an Unbound option may run over lines", async () => {
  const list = text([
    "server:",
    "local-zone: # ours",
    '  "a.example"',
    "  # why",
    '  refuse local-zone: "ok.example"',
    "  transparent",
    "local-data:",
    '  "b.example A 0.0.0.0"',
  ]);
  expect(await keysOf(readList(list))).toEqual(["a.example", "b.example"]);
});

test.each([
  [['local-zone: "a.example" refuse', 'local-zone: "b.example"', "# the end"]],
  [['local-zone: "b.example"', 'local-zone: "a.example" refuse']],
  [["$TTL 1", "a.example CNAME .", "b.example CNAME (", "; the end"]],
])("an entry that is cut short gets a warning: %j", async (lines) => {
  expect(await outcomeOf(text(lines))).toMatchObject({
    keys: ["a.example"],
    warnings: [expect.stringMatching(/cut short/)],
  });
});

test.each([
  ['```json\n[\n  {\n    "d": "a.example"\n  }\n]\n```\n', /JSON from line 2.*the JSON alone$/],
  ['// today\n\n{"d": ["a.example"]}\n', /JSON from line 3.*the JSON alone$/],
  ['# today\n[{"d": "a.example"}]\n', /JSON from line 2.*the JSON alone$/],
  ['# today\n{"d": "a.example"}\n', /JSON from line 2.*give { comments: true }$/],
])("a column of %j is refused for the text above the JSON", async (list, message) => {
  expect((await outcomeOf(list, { column: "d" })).error).toMatch(message);
});

test("a late label is seen in a list whose names have colons", async () => {
  const addresses = MANY.map((_, i) => `2001:db8::${(i + 1).toString(16)}`);
  const { warnings } = await outcomeOf(text([...addresses, "allow:", "2001:db8:1::1"]));
  expect(warnings).toEqual([expect.stringMatching(/line 25001.*another list/)]);
});

test.each([
  ['```json\n[["a", 1], ["b", 2]]\n```\n', { column: 1 }],
  ['# today\n[{"d": "a.example"}]\n', { column: "d", comments: true }],
])("%j with %j gives no keys of its own text", async (list, options) => {
  expect((await outcomeOf(list, options)).error).toMatch(/the JSON alone$/);
});
