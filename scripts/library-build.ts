import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Options } from "tsup";
import { assembly } from "./assembly.js";

type Plugin = NonNullable<Options["plugins"]>[number];
type EsbuildPlugin = NonNullable<Options["esbuildPlugins"]>[number];

const ASSEMBLY_MODULES = fileURLToPath(new URL("assembly-modules", import.meta.url));

/** The packages in private/ are never published, so their types go into those that use them. */
const PRIVATE_CODE = /^\.|^@bloomkit\/(?!core)/;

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

/** The names in an import or export list: each as it is on the left of `as`, and on the right. */
function pairsIn(list: string): string[][] {
  const items = list.split(",").map((item) => item.trim().split(" as "));
  return items.map(([left, right = left]) => [left, right]);
}

/**
 * V8 checks an imported or exported binding at every use, but not a local constant. Giving each one
 * a local twin gains another 5 to 10%. A bundler does the same for a browser, without the extra bytes.
 */
const localBindings: Plugin = {
  name: "local-bindings",
  renderChunk(code) {
    const localImports = (_: string, list: string, source: string): string => {
      const pairs = pairsIn(list);
      const names = pairs.map(([outer, local]) => `${outer} as ${local}$imported`);
      const twins = pairs.map(([, local]) => `const ${local} = ${local}$imported;`);
      return [`import { ${names.join(", ")} } from ${source};`, ...twins].join("\n");
    };
    const localExports = (_: string, list: string): string => {
      const pairs = pairsIn(list);
      const twins = pairs.map(([local, outer]) => `const ${outer}$exported = ${local};`);
      const names = pairs.map(([, outer]) => `${outer}$exported as ${outer}`);
      return [...twins, `export { ${names.join(", ")} };`].join("\n");
    };
    return {
      code: code
        .replace(/^import \{([^}]+)\} from ("\.+\/chunk-\w+\.js");$/gm, localImports)
        .replace(/^export \{([^}]+)\};$/gm, localExports),
    };
  },
};

/** esbuild calls a class that mentions itself `_Name`, which users would see in logs and stacks. */
const restoreClassNames: Plugin = {
  name: "restore-class-names",
  renderChunk(code) {
    const names = [...code.matchAll(/ = class _(\w+) /g)].map(([, name]) => name);
    const restore = (text: string, name: string): string =>
      text.replace(new RegExp(`\\b_${name}\\b`, "g"), name);
    return { code: names.reduce(restore, code) };
  },
};

/** Chunks have no side effects, and a user's bundler would warn of imports that suggest they do. */
const dropBareImports: Plugin = {
  name: "drop-bare-imports",
  renderChunk: (code) => ({ code: code.replace(/^import "\.+\/chunk-\w+\.js";\n/gm, "") }),
};

/** Puts core's default-engine.server.ts in place of its default-engine.ts. */
const engineByDefault: EsbuildPlugin = {
  name: "engine-by-default",
  setup(build) {
    build.onResolve({ filter: /^\.\/default-engine\.js$/ }, ({ resolveDir }) => ({
      path: join(resolveDir, "default-engine.server.ts"),
    }));
  },
};

const PLUGINS = [restoreConstants, restoreClassNames, dropBareImports];

/** How every library package is built: ESM and CommonJS, each with its own types. */
export function libraryBuild(overrides: Options = {}): Options {
  return {
    entry: ["src/index.ts"],
    format: ["esm", "cjs"],
    target: "es2022",
    // tsup reads a tsconfig's options, but not its list of files.
    dts: { compilerOptions: { types: ["node", ASSEMBLY_MODULES] }, resolve: [PRIVATE_CODE] },
    clean: true,
    removeNodeProtocol: false,
    plugins: PLUGINS,
    esbuildPlugins: [assembly],
    ...overrides,
  };
}

/** A build in which core has the WebAssembly engine on from the start. */
export function serverBuild(overrides: Options): Options {
  return libraryBuild({
    dts: false,
    plugins: [...PLUGINS, localBindings],
    esbuildPlugins: [assembly, engineByDefault],
    ...overrides,
  });
}

/** A build that holds core, and its twin in dist/server for the export condition "node". */
export function withServerBuild(overrides: Options): Options[] {
  return [
    libraryBuild({ ...overrides, clean: ["!server/**", "!bin/**"] }),
    serverBuild({ ...overrides, outDir: "dist/server" }),
  ];
}
