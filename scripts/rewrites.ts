import type { Options } from "tsup";

// Changes to the JavaScript that esbuild emits. Each has a measured gain, and fails the build if it
// matches nothing, as a new esbuild could otherwise take that gain away unnoticed.

export type Plugin = NonNullable<Options["plugins"]>[number];

function rewrite(name: string, pattern: RegExp, replace: (...match: string[]) => string): Plugin {
  let hasMatched = false;
  let formatsBuilt = 0;
  return {
    name,
    renderChunk(code) {
      hasMatched ||= code.search(pattern) >= 0;
      return { code: code.replace(pattern, replace) };
    },
    buildEnd() {
      const isLast = ++formatsBuilt === this.options.format.length;
      if (isLast && !hasMatched) throw new Error(`the rewrite ${name} matched nothing`);
    },
  };
}

/**
 * esbuild turns a module's `const` into `var`, which hides from V8 that a scratch buffer or a hot
 * helper (an arrow function for this reason) never changes. Without this, single calls take 5 to 14% longer.
 */
export const restoreConstants = (): Plugin =>
  rewrite(
    "restore-constants",
    /^var (?=\w+ = (\/\* @__PURE__|\(.*\) =>)|[A-Z_]+ = )/gm,
    () => "const ",
  );

/** The names in an import or export list: each as it is on the left of `as`, and on the right. */
function pairsIn(list: string): string[][] {
  const items = list.split(",").map((item) => item.trim().split(" as "));
  return items.map(([left, right = left]) => [left, right]);
}

// V8 checks an imported or exported binding at every use, but not a local constant, so these two give
// each a local twin. A bundler does the same for a browser, without the extra bytes.

/** For core's chunks, and for the helpers that probes call. Without it, the portable path takes up to 75% longer. */
export const localImports = (): Plugin =>
  rewrite(
    "local-imports",
    /^import \{([^}]+)\} from ("\.+\/chunk-\w+\.js"|"@bloomkit\/core\/internal\/storage");$/gm,
    (_, list, source) => {
      const pairs = pairsIn(list);
      const names = pairs.map(([outer, local]) => `${outer} as ${local}$imported`);
      const twins = pairs.map(([, local]) => `const ${local} = ${local}$imported;`);
      return [`import { ${names.join(", ")} } from ${source};`, ...twins].join("\n");
    },
  );

/** Without this, single calls take 8 to 17% longer. */
export const localExports = (): Plugin =>
  rewrite("local-exports", /^export \{([^}]+)\};$/gm, (_, list) => {
    const pairs = pairsIn(list);
    const twins = pairs.map(([local, outer]) => `const ${outer}$exported = ${local};`);
    const names = pairs.map(([, outer]) => `${outer}$exported as ${outer}`);
    return [...twins, `export { ${names.join(", ")} };`].join("\n");
  });

/** Chunks have no side effects. Without this, a user's esbuild warns of each import that suggests they do. */
export const dropBareImports = (): Plugin =>
  rewrite("drop-bare-imports", /^import "\.+\/chunk-\w+\.js";\n/gm, () => "");

/**
 * Many runs of the command never use these modules, so import them by name and not by default.
 * Without this it takes 1.7 times as long to start. `LOAD_LATER` must be in the same file.
 */
export const loadOnFirstUse = (): Plugin =>
  rewrite(
    "load-on-first-use",
    /require\(("(?:node:(?:child_process|crypto|net|os|stream|tls|v8|vm|worker_threads|zlib|\w+\/promises)|iconv-lite|ioredis|proper-lockfile|tldts)")\)/g,
    (_, name) => `loadLater(${name})`,
  );

/**
 * V8 loads Unicode's tables as it parses a pattern with `\p`, even one that never runs, which took a sixth of the
 * command's start. This makes each at its first use, if it is in a function. `PATTERNS` must be in the same file.
 */
export const patternsOnFirstUse = (): Plugin =>
  rewrite(
    "patterns-on-first-use",
    /(?<=[ (!])\/((?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+)\/([gi]*u)\b/g,
    (literal, source, flags, offset) =>
      /\\p\{/i.test(source)
        ? `(patterns.at${offset} ??= new RegExp(${JSON.stringify(source)}, "${flags}"))`
        : literal,
  );

/** As a function, it is there to hold them from the file's first line on. */
export const PATTERNS = "function patterns() {}";

/** Once Node 20 has looked at a pipe, it follows no links to modules until it has looked at a file. */
export const LOAD_LATER = `function loadLater(name) {
  let module;
  const load = () => (require("node:fs").statSync(__filename), require(name));
  return new Proxy({}, { get: (_, member) => (module ??= load())[member] });
}`;

/** esbuild calls a class that mentions itself `_Name`, which users would see in logs and stacks. */
export const keepClassNames: Plugin = {
  name: "keep-class-names",
  renderChunk: (code) => ({ code: code.replace(/\b_([A-Z]\w*Filter)\b/g, "$1") }),
};
