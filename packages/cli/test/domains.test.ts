import { domainsOf } from "@bloomkit/domains";
import { keyAt, packed, rowsOfText } from "@bloomkit/lists/internal";
import { BloomFilter } from "@bloomkit/standard";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { byDomains } from "../src/filters/domains.ts";
import { text, workshop } from "./workshop.ts";

const holding = (keys) => BloomFilter.from(keys, { errorRate: 1e-9 }).toBytes();

describe.concurrent("check --domains", () => {
  const f = holding([
    "ads.example",
    "xn--bcher-kva.example",
    "münchen.example",
    "192.0.2.1",
    "2001:db8::1",
    "2.7",
  ]);
  const blocked = [
    "ads.example",
    "HTTPS://user:p@ss@WWW.Ads.Example.:8443/x?y=@z#w",
    "http:\\\\ads.example\\x",
    "//a.b.ads.example",
    "ads.example:80/path",
    "android-app://ads.example",
    "Somebody <some/one@mail.ads.example>",
    "mailto:a@ads.example?subject=b@c",
    "https://ads%2Eexample/",
    "ａｄｓ。example",
    "https://BÜCHER.example/",
    "bu\u0308cher.example",
    "www.xn--mnchen-3ya.example",
    "a.b#c@ads.example",
    "git@ads.example:a/b.git",
    "http://ads.example a title",
    '"http://ads.example"',
    "b@ads.example (a name)",
    "blob:https://ads.example/1",
    "192.0.2.1:80",
    "http://0xc0.0.2.1/",
    "https://[2001:DB8:0::1]:443/",
    "2001:db8::1",
    "https://a,b.ads.example/",
    "https://ad\ufeffs.example/",
    "https://ad\ts.example/",
    "\x01https://ads.example/",
    `https://ad${"%C2%AD".repeat(180)}s.example/`,
    'http://a"@3221225985/',
  ];
  const allowed = [
    "example",
    "bads.example",
    "ads.example.org",
    "https://ads.example@good.example/",
    "https://good.example/?to=a@ads.example",
    "good.example/@ads.example",
    "192.0.2.7",
    "::",
    "@",
  ];

  test.each([
    ["", blocked],
    [" --invert", allowed],
  ])("selects by host and parent domain%s", async (flags, selected) => {
    const { stdout } = await workshop({ f }).run(
      `check f --domains${flags}`,
      text([...blocked, ...allowed]),
    );
    expect(stdout).toBe(text(selected));
  });

  test.each([
    ["check f --domains --key https://x.ads.example/", "", "https://x.ads.example/\n"],
    [
      "check f --domains --column url",
      "n,url\n1,http://x.ads.example\n2,b.example\n",
      "n,url\n1,http://x.ads.example\n",
    ],
  ])("%s", async (args, input, stdout) => {
    expect((await workshop({ f }).run(args, input)).stdout).toBe(stdout);
  });
});

test.concurrent.each([
  [
    "a feed of URLs matches itself, and not other pages of its hosts",
    ["https://a.example/login", "http://B.example/pay?x=1"],
    ["https://a.example/login", "http://B.example/pay?x=1"],
    ["https://a.example/", "b.example"],
  ],
  [
    "every address in a line is tested",
    ["192.0.2.7"],
    ['192.0.2.7 - "GET /" "https://fine.example/"', "https://fine.example/ from 192.0.2.7"],
    ['192.0.2.8 - "GET /" "https://fine.example/"'],
  ],
  [
    "an IPv6 address is found however the list and the line spell it",
    ["192.0.2.7", "2001:0DB8:0000::0001"],
    ["2001:db8::1", "http://[2001:db8:0:0:0:0:0:1]/", "::ffff:192.0.2.7"],
    ["2001:db8::2"],
  ],
])("%s", async (_, list, selected, others) => {
  const shop = workshop({ list: text(list), lines: text([...selected, ...others]) });
  await shop.run("build list -o f --error-rate 1e-9");
  expect((await shop.run("check f lines --domains")).stdout).toBe(text(selected));
});

test("the command asks about a line and just what domainsOf gives for it", () => {
  const usual = ["a", "b1", "example", ".", ".", "-", "_", "7", "/"];
  const odd = [
    ...":@?#\\ \t\"'<>,;|=[]%Aü\u00a0\ufeff\x01)",
    "xn--",
    "bcher-kva",
    "0x",
    ":80",
    "http://",
    "192.0.2.7",
  ];
  const part = fc.oneof(
    { arbitrary: fc.constantFrom(...usual), weight: 6 },
    fc.constantFrom(...odd),
  );
  const line = fc
    .tuple(
      fc.constantFrom("", "http://", "https://", "https:/", "httpx://"),
      fc.string({ unit: part, minLength: 1 }),
    )
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 3 }), fc.boolean(), (lines, areLines) => {
      const rows = rowsOfText(lines.map((text) => ({ text, keys: [text] })));
      const { keys, owners } = byDomains({ ...rows, keys: packed(rows.keys), areLines });
      const asked = lines.map(() => new Set());
      keys.starts.forEach((_, i) => void asked[owners?.[i] ?? i].add(keyAt(keys, i)));
      expect(asked).toEqual(lines.map((each) => new Set([each, ...domainsOf(each)])));
    }),
    { seed: 1, numRuns: 20_000 },
  );
});
