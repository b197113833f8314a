import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const settings = { bundle: true, minify: true, write: false, format: "esm", logLevel: "silent" };
  return buildSync({ stdin, ...settings, ...options }).outputFiles[0].text;
}

test("importing BloomFilter costs at most 8 KB, minified and gzipped", () => {
  const { length } = gzipSync(bundle(`export { BloomFilter } from "@bloomkit/standard";`), {
    level: 9,
  });
  expect(length).toBeLessThanOrEqual(8000);
});

test("only the simd entry has WebAssembly", () => {
  expect(bundle(`export * from "@bloomkit/core/simd";`)).toContain("WebAssembly");
});

const PORTABLE = ["core", "standard", "counting", "scalable", "shifting", "spatial", "guava"];

test.each(PORTABLE)(
  "@bloomkit/%s needs nothing that a browser or an edge runtime lacks",
  (name) => {
    const code = bundle(`export * from "@bloomkit/${name}";`);
    expect(code).toContain("FilterFormatError");
    expect(code).not.toMatch(/\bBuffer\b|node:|\beval\b|\bFunction\(|WebAssembly|\bprocess\./);
  },
);

test.each(PORTABLE)("@bloomkit/%s has no side effects", (name) => {
  expect(bundle(`import "@bloomkit/${name}";`)).toBe("");
});
