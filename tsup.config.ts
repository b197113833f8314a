import { compileKernel } from "./scripts/compile-kernel.js";
import { libraryBuild } from "./scripts/library-build.js";

// The all-in-one package that `npm install git+…` gives: `bloomkit/standard` and so on.

const PACKAGES = [
  "core",
  "standard",
  "counting",
  "scalable",
  "shifting",
  "spatial",
  "redis",
  "guava",
];
const CORE_ENTRIES = ["murmur3", "node", "simd"];
const shared = { define: await compileKernel("packages/core/assembly/kernel.ts"), silent: true };

export default [
  libraryBuild({
    ...shared,
    entry: Object.fromEntries([
      ...PACKAGES.map((name) => [name, `packages/${name}/src/index.ts`]),
      ...CORE_ENTRIES.map((name) => [`core/${name}`, `packages/core/src/${name}.ts`]),
    ]),
    splitting: true,
    clean: ["!bin/**"],
  }),
  libraryBuild({
    ...shared,
    entry: ["packages/cli/src/bloomkit.ts"],
    outDir: "dist/bin",
    format: "esm",
    dts: false,
    banner: { js: "#!/usr/bin/env node" },
  }),
];
