import { compileKernel } from "../../scripts/compile-kernel.js";
import { libraryBuild } from "../../scripts/library-build.js";

export default libraryBuild({
  entry: ["index", "internal", "murmur3", "node", "simd"].map((name) => `src/${name}.ts`),
  define: await compileKernel("assembly/kernel.ts"),
  // The entries share one copy of the error classes and the hashing state, in CommonJS too.
  splitting: true,
});
