import { readFileSync } from "node:fs";
import { transform } from "esbuild";
import type { Options } from "tsup";
import { serverBuild } from "./library-build.js";

type Plugin = NonNullable<Options["plugins"]>[number];

/** Each takes milliseconds to load, and many runs never use it. Import them by name, not by default. */
const SLOW_MODULES =
  /require\(("(?:node:(?:child_process|crypto|net|os|stream|tls|zlib|\w+\/promises)|iconv-lite|ioredis|proper-lockfile)")\)/g;

/** Once Node 20 has looked at a pipe, it follows no links to modules until it has looked at a file. */
const LOAD = `function loadLater(name) {
  let module;
  const load = () => (require("node:fs").statSync(__filename), require(name));
  return new Proxy({}, { get: (_, member) => (module ??= load())[member] });
}`;

const loadOnFirstUse: Plugin = {
  name: "load-on-first-use",
  renderChunk: (code) => ({
    code: `${code.replace(SLOW_MODULES, "loadLater($1)")}\n${LOAD}\n`,
  }),
};

/** Node reads a third less. It comes last, as the other plugins go by lines. */
const dropWhiteSpace: Plugin = {
  name: "drop-white-space",
  renderChunk: async (code) => ({
    code: (await transform(code, { minifyWhitespace: true, minifySyntax: true, lineLimit: 500 }))
      .code,
  }),
};

/**
 * The command as one CommonJS file, with our packages and commander inside it. As some fifty modules it
 * took 2.5 times as long to start as Node does. Paths are from the folder whose build this is.
 */
export function commandBuild(entry: string, overrides: Options = {}): Options {
  const licence = readFileSync("node_modules/commander/LICENSE", "utf8");
  const build = serverBuild({
    entry: [entry],
    format: "cjs",
    noExternal: [/^@bloomkit\//, "commander"],
    banner: { js: `#!/usr/bin/env node\n/*! This file includes commander.\n\n${licence}*/` },
    ...overrides,
  });
  return { ...build, plugins: [...(build.plugins ?? []), loadOnFirstUse, dropWhiteSpace] };
}
