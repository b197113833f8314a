import { relative, resolve } from "node:path";
import type { Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

const PREFIX = "assembly:";

/** The V8 of Node 20 inlines no WebAssembly, so every helper is inlined here, but no export. */
async function inlineHelpers(binary: Uint8Array): Promise<Uint8Array> {
  const { default: binaryen } = await import("assemblyscript/binaryen");
  const module = binaryen.readBinary(binary);
  module.setFeatures(binaryen.Features.All);
  for (let i = 0; i < module.getNumExports(); i++) {
    binaryen.setPassArgument("no-inline", binaryen.getExportInfo(module.getExportByIndex(i)).value);
    module.runPasses(["no-inline"]);
  }
  const usualSize = binaryen.getAlwaysInlineMaxSize();
  binaryen.setAlwaysInlineMaxSize(10_000);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  module.runPasses(["inlining-optimizing"]);
  module.optimize();
  const inlined = module.emitBinary();
  // These settings are global, and would reach the next compilation.
  binaryen.setAlwaysInlineMaxSize(usualSize);
  binaryen.setAllowInliningFunctionsWithLoops(false);
  module.dispose();
  return inlined;
}

/**
 * Compiles a kernel that has no runtime and imports its memory, which is shared if the file's name
 * ends in `.shared.ts`. Gives it in base64.
 */
export async function compileKernel(path: string): Promise<string> {
  const { default: asc } = await import("assemblyscript/asc");
  let binary: Uint8Array | undefined;
  // Warning 112 is for exports that take vectors, though only helpers do.
  const flags =
    "-O3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory --importTable";
  const threads = path.endsWith(".shared.ts")
    ? ["--enable", "threads", "--sharedMemory", "--maximumMemory", "65536"]
    : [];
  const { error, stderr } = await asc.main(
    [
      relative(".", path),
      ...flags.split(" "),
      ...threads,
      "--disableWarning",
      "112",
      "--outFile",
      "kernel.wasm",
    ],
    {
      writeFile(_, contents) {
        binary = contents as Uint8Array;
      },
    },
  );
  if (error || !binary) throw new Error(`${path} does not compile:\n${stderr}`);
  return Buffer.from(await inlineHelpers(binary)).toString("base64");
}

/** Each kernel is compiled once for all the formats of a build. */
const compiled = new Map<string, Promise<string>>();

/** Lets source say `import KERNEL from "assembly:../assembly/file.ts"`. */
export const assembly: Plugin = {
  name: "assembly",
  setup(build) {
    build.onResolve({ filter: new RegExp(`^${PREFIX}`) }, ({ path, resolveDir }) => ({
      // Relative, as esbuild names the file in a comment.
      path: relative(".", resolve(resolveDir, path.slice(PREFIX.length))),
      namespace: "assembly",
    }));
    build.onLoad({ filter: /./, namespace: "assembly" }, async ({ path }) => {
      const kernel = compiled.get(path) ?? compileKernel(resolve(path));
      compiled.set(path, kernel);
      return { contents: await kernel, loader: "text" };
    });
  },
};
