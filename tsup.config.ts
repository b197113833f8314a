import { readdirSync } from "node:fs";
import { commandBuild } from "./scripts/command-build.js";
import { withServerBuild } from "./scripts/library-build.js";

// The all-in-one package that `npm install git+…` gives: `bloomkit/standard` and so on.

const LIBRARIES = readdirSync("packages").filter((name) => name !== "cli");
const CORE_ENTRIES = ["murmur3", "node", "simd"];

export default [
  ...withServerBuild({
    entry: Object.fromEntries([
      ...LIBRARIES.map((name) => [name, `packages/${name}/src/index.ts`]),
      ...CORE_ENTRIES.map((name) => [`core/${name}`, `packages/core/src/${name}.ts`]),
    ]),
    silent: true,
  }),
  commandBuild("packages/cli/src/bloomkit.ts", { outDir: "dist/bin", silent: true }),
];
