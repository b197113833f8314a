import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { definitionOf } from "@bloomkit/testkit";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { PACKAGES, ROOT } from "./repository.ts";

function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const settings = { bundle: true, minify: true, write: false, format: "esm", logLevel: "silent" };
  return buildSync({ stdin, ...settings, ...options }).outputFiles[0].text;
}

const gzipped = (code) => gzipSync(code, { level: 9 }).length;
/** A WebAssembly module in base64. */
const KERNELS = /"AGFzbQ[^"]*"/g;

test("importing BloomFilter costs at most 12 KiB, minified and gzipped, and has no kernel", () => {
  const code = bundle(`export { BloomFilter } from "@bloomkit/standard";`);
  expect(gzipped(code)).toBeLessThanOrEqual(12 * 1024);
  expect(code).not.toMatch(KERNELS);
});

const PORTABLE = PACKAGES.filter((name) => !["cli", "lists", "redis"].includes(name));

const CLASSES = [];
for (const name of PORTABLE) {
  for (const [key, Class] of Object.entries(await import(`@bloomkit/${name}`))) {
    if (Class.fromBytes) CLASSES.push([key, name, Class]);
  }
}

/** The kernels that a class needs. The one class with no definition has a kernel for its hash. */
function kernelCount(Class) {
  if (!Class.definition) return 1;
  const { kernel, sharedKernel } = definitionOf(Class).rule;
  return JSON.stringify([kernel, sharedKernel]).match(KERNELS)?.length ?? 0;
}

// enableSimd() is in core, which knows no variant, so a variant's own probes must travel with it.
test.each(CLASSES)(
  "%s brings its own kernels as data and no others, in at most 18 KiB",
  (key, name, Class) => {
    const code = bundle(`export { ${key} } from "@bloomkit/${name}";`);
    expect(code.match(KERNELS) ?? []).toHaveLength(kernelCount(Class));
    expect(gzipped(code)).toBeLessThanOrEqual(18 * 1024);
  },
);

test("importing plan brings no filter with it", () => {
  expect(bundle(`export { plan } from "@bloomkit/core";`)).not.toContain("toStream");
});

test("the engine comes with the simd entry, or in a bundle for a server", () => {
  expect(bundle(`export * from "@bloomkit/core/simd";`)).toContain("WebAssembly");
  expect(bundle(`export * from "@bloomkit/standard";`, { platform: "node" })).toContain(
    "WebAssembly",
  );
});

test.each(PORTABLE)(
  "@bloomkit/%s needs nothing that a browser or an edge runtime lacks",
  (name) => {
    const code = bundle(`export * from "@bloomkit/${name}";`);
    expect(code).toMatch(/export\{.+ as \w+/);
    expect(code).not.toMatch(/\bBuffer\b|node:|\beval\b|\bFunction\(|WebAssembly|\bprocess\./);
  },
);

test.each(PORTABLE)("@bloomkit/%s has no side effects", (name) => {
  expect(bundle(`import "@bloomkit/${name}";`)).toBe("");
});

// esbuild calls a class that mentions itself `_Name`, which users would see in logs and stacks.
test("classes keep their names", () => {
  expect(CLASSES.map(([, , Class]) => Class.name)).toEqual(CLASSES.map(([key]) => key));
});

const from = (name, entry) => `export { ${name} } from "@bloomkit/${entry}";`;

test.each([
  [from("readFilter", "standard/query"), 5120],
  [from("readFilter", "fuse/query"), 5632],
  [from("readFilter", "compressed/query"), 5632],
  [from("subscribe", "compressed/feed"), 7680],
  [from("subscribe", "compressed/feed") + from("matchDomain", "domains"), 10_240],
])("%s takes at most %i bytes, with neither WebAssembly nor eval", (contents, most) => {
  const code = bundle(contents);
  expect(gzipped(code)).toBeLessThanOrEqual(most);
  expect(code).not.toMatch(/AGFzbQ|WebAssembly|\beval\b|\bFunction\(|node:|\bBuffer\b/);
});

test("the manual has the sizes of today", () => {
  const sizeOf = (contents) => gzipped(bundle(contents)) / 1024;
  const standard = from("BloomFilter", "standard");
  const sizes = [
    sizeOf(from("readFilter", "standard/query")),
    sizeOf(from("subscribe", "compressed/feed")),
    sizeOf(standard),
    Math.max(...CLASSES.map(([key, name]) => sizeOf(from(key, name)))),
    sizeOf(standard + from("enableSimd", "core/simd")) - sizeOf(standard),
  ];
  const shown = readFileSync(join(ROOT, "apps/docs/engine.md"), "utf8").match(/\d+(?= KiB \|)/g);
  expect(shown.map(Number)).toEqual(sizes.map(Math.round));
});
