import type { Options } from "tsup";

/**
 * esbuild turns a module's `const` into `var`, which hides from V8 that a scratch buffer or a hot
 * helper (an arrow function for this reason) never changes. Turning it back gains 5 to 10%.
 */
const restoreConstants: NonNullable<Options["plugins"]>[number] = {
  name: "restore-constants",
  renderChunk: (code) => ({
    code: code.replace(/^var (?=\w+ = (\/\* @__PURE__|\(.*\) =>)|[A-Z_]+ = )/gm, "const "),
  }),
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
    plugins: [restoreConstants],
    ...overrides,
  };
}
