import { domainKey, domainsOf } from "@bloomkit/domains";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const SEEDED = { seed: 1, numRuns: 500 };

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
      fc.pre(URL.canParse(url));
      const key = domainKey(`${name}.Example`);
      expect(new URL(url).hostname.endsWith(`.${key}`)).toBe(true);
      expect(domainsOf(url)).toContain(key);
    }),
    SEEDED,
  );
});

test("anything but a string is refused by name", () => {
  expect(() => domainsOf(new URL("https://a.example/"))).toThrow(/address must be a string.*href/);
  expect(() => domainKey(null)).toThrow(/entry must be a string, got null/);
});
