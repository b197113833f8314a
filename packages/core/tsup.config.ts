import { libraryBuild } from "../../scripts/library-build.js";

export default libraryBuild({
  entry: ["src/index.ts", "src/internal.ts", "src/murmur3.ts", "src/node.ts"],
  // The entries share one copy of the error classes and the hashing state, in CommonJS too.
  splitting: true,
});
