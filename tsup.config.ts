import { readdirSync, readFileSync } from "node:fs";
import { commandBuild } from "./scripts/command-build.js";
import { withServerBuild } from "./scripts/library-build.js";
import { addLicences } from "./scripts/licences.js";

// The all-in-one package that `npm install git+…` gives: `bloomkit/standard` and so on.

const LIBRARIES = readdirSync("packages").filter((name) => name !== "cli");
const SUB_ENTRIES = LIBRARIES.flatMap((name) =>
  Object.keys(JSON.parse(readFileSync(`packages/${name}/package.json`, "utf8")).exports)
    .filter((entry) => /^\.\/(?!internal)\w+$/.test(entry))
    .map((entry) => name + entry.slice(1)),
);

export default [
  ...withServerBuild({
    entry: Object.fromEntries([
      ...LIBRARIES.map((name) => [name, `packages/${name}/src/index.ts`]),
      ...SUB_ENTRIES.map((name) => [name, `packages/${name.replace("/", "/src/")}.ts`]),
    ]),
    silent: true,
  }).map((build) => ({ ...build, plugins: [...(build.plugins ?? []), addLicences] })),
  commandBuild("packages/cli/src", { outDir: "dist/bin", silent: true }),
];
