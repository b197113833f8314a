import type { Options } from "tsup";

type Plugin = NonNullable<Options["plugins"]>[number];

/**
 * esbuild turns a module's `const` into `var`, which hides from V8 that a scratch buffer or a hot
 * helper (an arrow function for this reason) never changes. Turning it back gains 5 to 10%.
 */
const restoreConstants: Plugin = {
  name: "restore-constants",
  renderChunk: (code) => ({
    code: code.replace(/^var (?=\w+ = (\/\* @__PURE__|\(.*\) =>)|[A-Z_]+ = )/gm, "const "),
  }),
};

/** Chunks have no side effects, and a user's bundler would warn of imports that suggest they do. */
const dropBareImports: Plugin = {
  name: "drop-bare-imports",
  renderChunk: (code) => ({ code: code.replace(/^import "\.+\/chunk-\w+\.js";\n/gm, "") }),
};

/** How every library package is built: ESM and CommonJS, each with its own types. */
export function libraryBuild(overrides: Options = {}): Options {
  return {
    entry: ["src/index.ts"],
    format: ["esm", "cjs"],
    target: "es2022",
    dts: true,
    clean: true,
    removeNodeProtocol: false,
    plugins: [restoreConstants, dropBareImports],
    ...overrides,
  };
}
