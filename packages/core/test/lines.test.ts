import { lines } from "@bloomkit/core";
import { utf8 } from "@bloomkit/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

function split(input) {
  const { bytes, starts, ends } = lines(input);
  return Array.from(starts, (start, i) => Buffer.from(bytes.subarray(start, ends[i])).toString());
}

test.each([
  ["", []],
  ["a", ["a"]],
  ["a\nb\n", ["a", "b"]],
  ["a\r\nb\r\n", ["a", "b"]],
  ["a\n\n b \n", ["a", "", " b "]],
  ["\r\n", [""]],
  ["a\rb\n", ["a\rb"]],
  ["\ufeffa\nb", ["a", "b"]],
  ["\x0b\n\x0b\n", ["\x0b", "\x0b"]],
])("lines(%j)", (text, expected) => {
  expect(split(utf8(text))).toEqual(expected);
});

test("any lines come back, from a view at an odd offset", () => {
  const line = fc.string({ unit: "grapheme" });
  const property = fc.property(fc.array(line, { maxLength: 200, size: "max" }), (list) => {
    const text = Buffer.from(`x${list.map((item) => `${item}\n`).join("")}y`);
    expect(split(text.subarray(1, -1))).toEqual(list);
  });
  fc.assert(property);
});

test("long text comes back whole, however its lines fall across the windows of the search", () => {
  const run = fc.tuple(fc.constantFrom(0, 1, 30, 65_534, 65_535), fc.constantFrom("\n", "\r\n"));
  const property = fc.property(fc.array(run, { minLength: 1, maxLength: 5 }), (runs) => {
    const parts = runs.map(([length, ending]) => {
      const list = new Array(Math.ceil(9000 / (length + 1))).fill("x".repeat(length));
      return { list, text: list.join(ending) + ending };
    });
    const found = split(utf8(`${parts.map(({ text }) => text).join("")}last`));
    return found.join() === [...parts.flatMap(({ list }) => list), "last"].join();
  });
  fc.assert(property, { numRuns: 30 });
});

test.each([32_768, 65_536])("a CRLF around byte %i is one line ending", (edge) => {
  for (let length = edge - 3; length <= edge + 1; length++) {
    const list = ["x".repeat(length), "y".repeat(300), "z"];
    expect(split(utf8(list.join("\r\n")))).toEqual(list);
  }
});

test("a string is refused", () => {
  expect(() => lines("a\nb")).toThrow(/text must be a Uint8Array/);
});
