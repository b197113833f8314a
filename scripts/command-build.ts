import { transform } from "esbuild";
import type { Options } from "tsup";
import { serverBuild } from "./library-build.js";
import { addLicences } from "./licences.js";
import {
  LOAD_LATER,
  loadOnFirstUse,
  PATTERNS,
  type Plugin,
  patternsOnFirstUse,
} from "./rewrites.js";

/** Node reads a third less. It comes last, as the other plugins go by lines. */
const dropWhiteSpace: Plugin = {
  name: "drop-white-space",
  renderChunk: async (code) => ({
    code: (await transform(code, { minify: true, lineLimit: 500 })).code,
  }),
};

/**
 * The command as one CommonJS file, with our packages and commander inside it. As some fifty modules it
 * took 2.5 times as long to start as Node does. Its thread's program goes beside it. Paths are from the folder whose build this is.
 */
export function commandBuild(source: string, overrides: Options = {}): Options {
  const build = serverBuild({
    entry: [`${source}/bloomkit.ts`, `${source}/sweep-thread.ts`],
    format: "cjs",
    noExternal: [/^@bloomkit\//, "commander", "signal-exit"],
    banner: { js: "#!/usr/bin/env node" },
    footer: { js: `${LOAD_LATER}\n${PATTERNS}` },
    ...overrides,
  });
  return {
    ...build,
    plugins: [
      ...(build.plugins ?? []),
      loadOnFirstUse(),
      patternsOnFirstUse(),
      addLicences,
      dropWhiteSpace,
    ],
  };
}
