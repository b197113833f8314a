import { matchDomain } from "@bloomkit/domains";
import { expect, test } from "vitest";

const LISTED = new Map([
  ["blog.example", ["ads"]],
  ["bad.ours.blog.example", ["ads", "scam"]],
  ["x.blog.example", ["scam"]],
  ["both.example", []],
  ["bücher.example", ["ads"]],
  ["8.0.0.1", []],
]);
const ALLOWED = [
  "ours.blog.example",
  "both.example",
  "shop.xn--bcher-kva.example",
  "10.0.0.1",
  "log.example",
];
const LIST = {
  has: (key) => LISTED.has(key),
  labelsOf: (key) => LISTED.get(key),
  allows: (key) => ALLOWED.includes(key),
};

test.each([
  ["https://WWW.Blog.example./a", "blog.example"],
  ["https://www.x.blog.example/", "x.blog.example"],
  ["https://ours.blog.example/", undefined],
  ["someone@mail.ours.blog.example", undefined],
  ["https://yours.blog.example/", "blog.example"],
  ["https://www.bad.ours.blog.example/", "bad.ours.blog.example"],
  ["https://www.both.example/", undefined],
  ["https://xn--bcher-kva.example/", "bücher.example"],
  ["https://shop.bücher.example/", undefined],
  ["https://news.example/", undefined],
  ["", undefined],
  // An allowed name that is not the host unblocks nothing.
  ["https://ours.blog.example@blog.example/", "blog.example"],
  ["https://ours.blog.example,.blog.example/", "blog.example"],
  ["https://ours.blog.example/ sent us to https://blog.example/", "blog.example"],
  ["http://010.0.0.1/", "8.0.0.1"],
])("the most specific name wins in %j", (address, key) => {
  expect(matchDomain(LIST, address)).toEqual(key && { key, labels: LISTED.get(key) });
});

test("anything with a synchronous has will do", () => {
  const match = matchDomain(new Set(["ads.example"]), "https://a.ads.example/");
  expect(match).toEqual({ key: "ads.example", labels: [] });
  expect(() => matchDomain({ has: async () => false }, "a.example")).toThrow(
    /true or false at once/,
  );
  expect(() => matchDomain(LIST, new URL("https://a.example"))).toThrow(/give its href/);
});
