import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Options } from "tsup";
import { assembly } from "./assembly.js";

import {
  dropBareImports,
  keepClassNames,
  localExports,
  localImports,
  type Plugin,
  restoreConstants,
} from "./rewrites.js";

type EsbuildPlugin = NonNullable<Options["esbuildPlugins"]>[number];

const PRIVATE = fileURLToPath(new URL("../private", import.meta.url));
const ASSEMBLY_MODULES = fileURLToPath(new URL("assembly-modules", import.meta.url));

/** tsup reads a tsconfig's options, but not its list of files. Checking the types is left to `pnpm typecheck`. */
const TYPES = { types: ["node", ASSEMBLY_MODULES], noCheck: true };

/** The packages in private/ are never published, so their types go into those that use them. */
const PRIVATE_PATHS = Object.fromEntries(
  readdirSync(PRIVATE).map((name) => [`@bloomkit/${name}`, [join(PRIVATE, name, "src/index.ts")]]),
);

/** Puts each `name.server.ts` in place of the `name.ts` beside it. */
const serverTwins: EsbuildPlugin = {
  name: "server-twins",
  setup(build) {
    build.onResolve({ filter: /^\.\/[\w-]+\.js$/ }, ({ path, resolveDir }) => {
      const twin = join(resolveDir, path.replace(/js$/, "server.ts"));
      return existsSync(twin) ? { path: twin } : undefined;
    });
  },
};

/** How every library package is built: ESM and CommonJS, each with its own types. */
export function libraryBuild(overrides: Options = {}): Options {
  return {
    entry: ["src/index.ts"],
    format: ["esm", "cjs"],
    target: "es2022",
    dts: { compilerOptions: { ...TYPES, paths: PRIVATE_PATHS } },
    clean: true,
    removeNodeProtocol: false,
    esbuildPlugins: [assembly],
    ...overrides,
    plugins: [keepClassNames, ...(overrides.plugins ?? [restoreConstants()])],
  };
}

/** For a package with probes from private/, which call core's helpers for each cell that they read. */
export function buildWithPrivateProbes(): Options {
  return libraryBuild({ plugins: [restoreConstants(), localImports()] });
}

/** A build in which core has the WebAssembly engine on from the start. */
export function serverBuild(overrides: Options): Options {
  return libraryBuild({
    dts: false,
    esbuildPlugins: [assembly, serverTwins],
    ...overrides,
  });
}

/**
 * A build that holds core, and its twin in dist/server for the export condition "node".
 * `typed` is the entries that get types, if they are not those of the code. */
export function withServerBuild(overrides: Options, typed?: Record<string, string>): Options[] {
  const plugins = (): Plugin[] => [restoreConstants(), dropBareImports()];
  // The entries share one copy of the error classes and the hashing state, in CommonJS too.
  const split = { ...overrides, splitting: true };
  return [
    libraryBuild({
      ...split,
      dts: { compilerOptions: TYPES, entry: typed },
      plugins: plugins(),
      clean: ["!server/**", "!bin/**"],
    }),
    serverBuild({
      ...split,
      plugins: [...plugins(), localImports(), localExports()],
      outDir: "dist/server",
    }),
  ];
}
