import { domainKey, domainsOf } from "@bloomkit/domains";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const SEEDED = { seed: 1, numRuns: 500 };

/** Once Node 20 has compiled `URL.canParse`, that misreads Latin-1. */
function hostnameOf(text) {
  try {
    return new URL(text).hostname;
  } catch {
    return "";
  }
}

describe("domainKey", () => {
  test.each([
    ["ads.example", "ads.example"],
    [" Ads.Example.\r", "ads.example"],
    ["*.ads.example", "ads.example"],
    ["+.ads.example", "ads.example"],
    [".ads.example", "ads.example"],
    ["ads.example:8080", "ads.example"],
    ["_dmarc.r3---sn.example", "_dmarc.r3---sn.example"],
    ["*.zip", "zip"],
    ["BÜCHER.example", "xn--bcher-kva.example"],
    ["ａｄｓ。example。", "ads.example"],
    ["XN--A.example", "xn--a.example"],
    ["192.0.2.7", "192.0.2.7"],
    ["192.000.002.010", "192.0.2.10"],
    ["192.0.2.7/32", "192.0.2.7"],
    ["192.0.2.7:25", "192.0.2.7"],
    ["::FFFF:192.0.2.7", "192.0.2.7"],
    ["2001:0DB8:0:0::0001", "2001:db8::1"],
    ["[2001:db8::1]:443", "2001:db8::1"],
    ["2001:db8::1/128", "2001:db8::1"],
    ["fe80::1%eth0", "fe80::1"],
  ])("of %j is %j, which domainsOf finds", (entry, key) => {
    expect(domainKey(entry)).toBe(key);
    expect(domainsOf(entry)).toContain(key);
  });

  test.each([
    "",
    "*",
    ".",
    "# note",
    "two words",
    "ads.*.example",
    "a..example",
    "https://ads.example/",
    "ads.example/path",
    "a@ads.example",
    "include:other",
    "||ads.example^",
    "192.0.2.0/24",
    "2001:db8::/32",
    "192.0.2.256",
    "12345",
    "12:30:45",
  ])("of %j is none", (entry) => expect(domainKey(entry)).toBeUndefined());
});

describe("domainsOf", () => {
  test.each([
    ["https://u:p@www.ads.example.:8443/x?y=@z", ["www.ads.example", "ads.example", "example"]],
    ["Somebody <a@ads.example>", ["ads.example", "example"]],
    ["bücher.example", ["xn--bcher-kva.example", "example", "bücher.example"]],
    ["xn--bcher-kva.example", ["xn--bcher-kva.example", "example", "bücher.example"]],
    ["http://192.0.2.7/", ["192.0.2.7"]],
    ["http://0300.0.2.7/", ["192.0.2.7", "0300.0.2.7"]],
    ["https://[2001:db8::1]:443/", ["2001:db8::1"]],
    ["https://a.example/?to=b.example,c.example", ["a.example", "example"]],
    ["", []],
  ])("%j gives %j", (address, keys) => expect(domainsOf(address)).toEqual(keys));

  test.each([
    ['192.0.2.7 - - [01/Jan/2024] "GET / HTTP/1.1" 200 "https://a.example/" "Agent/5.0"'],
    ["connect from mail.a.example[192.0.2.7]:25"],
    ["SRC=192.0.2.7 url=https://a.example, and more"],
    ["TCP_MISS/200 GET http://a.example/ - DIRECT/192.0.2.7 text/html"],
    ["IP 192.0.2.7.443 > a.example: Flags"],
    ["src:192.0.2.7 host:a.example"],
    ["from ::ffff:c000:207: 11: Bye a.example"],
    ["b@a.example;c@[192.0.2.7]"],
    ["('http://a.example') via [::ffff:192.0.2.7]:80"],
    ["192.0.2.7:80: no answer from a.example."],
  ])("gives every address in %j", (line) => {
    expect(domainsOf(line)).toEqual(expect.arrayContaining(["192.0.2.7", "a.example"]));
  });

  test.each(["a.", "a:", "é.", "a@", "a/", ":", " ", "a-"])(
    "finds the host at the end of a million times %j",
    (part) => {
      const keys = domainsOf(`${part.repeat(1e6)} https://${"a.".repeat(1e6)}ads.example/`);
      expect(keys).toContain("ads.example");
      expect(keys.length).toBeLessThan(2000);
    },
  );
});

test("any spelling of an IPv6 address matches any other", () => {
  const groups = fc.array(fc.oneof(fc.constant(0), fc.nat(0xffff)), { minLength: 8, maxLength: 8 });
  const style = fc.record({ pad: fc.nat(4), upper: fc.boolean(), short: fc.boolean() });
  const spell = (numbers, { pad, upper, short }) => {
    const full = numbers.map((number) => number.toString(16).padStart(pad, "0")).join(":");
    const text = short ? full.replace(/(^|:)0+(:0+)*(:|$)/, "::") : full;
    return upper ? text.toUpperCase() : text;
  };
  fc.assert(
    fc.property(groups, style, style, (numbers, listed, asked) => {
      const [key, address] = [domainKey(spell(numbers, listed)), spell(numbers, asked)];
      for (const line of [address, `http://[${address}]:80/`, `from ${address} port 22`])
        expect(domainsOf(line)).toContain(key);
    }),
    SEEDED,
  );
});

test("a listed name is found under every URL whose host a browser puts below it", () => {
  const label = fc.string({ unit: fc.constantFrom(..."abZ09-_üÉßａ中"), minLength: 1 });
  fc.assert(
    fc.property(label, label, (name, below) => {
      const url = `https://${below}.${name}.Example/`;
      fc.pre(hostnameOf(url) !== "");
      const key = domainKey(`${name}.Example`);
      expect(new URL(url).hostname.endsWith(`.${key}`)).toBe(true);
      expect(domainsOf(url)).toContain(key);
    }),
    SEEDED,
  );
});

test.each([
  ...[...",;')"].map((mark) => `https://a${mark}b.ads.example/`),
  ...[..."\ufeff\t\r\n"].map((mark) => `https://ad${mark}s.example/`),
  "\x01https://ads.example/",
  `https://ad${"%C2%AD".repeat(180)}s.example/`,
  `http://${"0".repeat(1100)}300.0.2.7/`,
  `http://${"０".repeat(9000)}300.0.0x${"%30".repeat(9000)}2.7/`,
  'http://a"@3221225991/',
  "GET https://a,b.ads.example/ 200",
  "ad\ufeffs.example",
  `ad${"\u00ad".repeat(9000)}s.example`,
])("finds the listed host that a browser would go to: %#", (address) => {
  const keys = domainsOf(address);
  expect(keys.includes("ads.example") || keys.includes("192.0.2.7")).toBe(true);
});

test("if a text is a URL with a host, that host's keys are among the text's", () => {
  const usual = ["a", "ads", "example", "B", ".", ".", "7", "0", "192.0.2.7", "3221225991", "0x"];
  const odd = [
    ...",;'()\"<>|=[]{}!$&*+~`^_-:@?#/\\% \t\r\n\x01\x7f\ufeff\u00ad\u200b\u200d\u00a0。．０üß中😀",
    ...[
      "%2e",
      "%2C",
      "%41",
      "%C2%AD",
      "%EF%BB%BF",
      "xn--",
      "xn--bcher-kva",
      ":80",
      "[::1]",
      "u:p@",
    ],
  ];
  const padding = fc
    .tuple(fc.constantFrom("0", "\u00ad", "%C2%AD", "\t", "a", "a.", "０"), fc.nat(2500))
    .map(([part, times]) => part.repeat(times));
  const part = fc.oneof(
    { arbitrary: fc.constantFrom(...usual), weight: 40 },
    { arbitrary: fc.constantFrom(...odd), weight: 19 },
    { arbitrary: padding, weight: 1 },
  );
  const texts = fc.tuple(
    fc.constantFrom("", "", " ", "\x01", "\0\t"),
    fc.constantFrom("http:", "HTTPS:", "ht\ntps:", "ws:", "ftp:", "file:", "app+x:"),
    fc.constantFrom("//", "//", "//", "", "/", "\\\\", "///", "/\t/"),
    fc.array(part, { minLength: 1, maxLength: 8 }).map((parts) => parts.join("")),
    fc.constantFrom("", "/", "/a@b.c", "?a.b", " ", "\x1f"),
  );
  let hosts = 0;
  fc.assert(
    fc.property(texts, (parts) => {
      const text = parts.join("");
      const hostname = hostnameOf(text);
      hosts += Number(hostname !== "");
      const bare = hostname.replace(/^\[|\]$|\.$/g, "");
      const parents = bare.split(".").map((_, i, labels) => labels.slice(i).join("."));
      const wanted = /^[\d.]+$|:/.test(bare) ? [bare] : [...parents, domainKey(hostname)];
      const keys = new Set(domainsOf(text));
      // No longer name can be looked up.
      expect(wanted.filter((key) => key && key.length <= 253 && !keys.has(key))).toEqual([]);
    }),
    { seed: 1, numRuns: 20_000 },
  );
  expect(hosts).toBeGreaterThan(8000);
});

test("a host of a million different characters is read quickly, by its parents", () => {
  const label = Array.from({ length: 1e6 }, (_, i) => String.fromCharCode(0x4e00 + (i % 2e4)));
  expect(domainsOf(`https://${label.join("")},.ads.example/`)).toContain("ads.example");
});

test("anything but a string is refused by name", () => {
  expect(() => domainsOf(new URL("https://a.example/"))).toThrow(/address must be a string.*href/);
  expect(() => domainKey(null)).toThrow(/entry must be a string, got null/);
});
