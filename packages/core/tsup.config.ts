import { withServerBuild } from "../../scripts/library-build.js";

export default withServerBuild({
  entry: ["src/{index,internal,murmur3,node,simd}.ts", "src/internal/*.ts"],
  // The entries share one copy of the error classes and the hashing state, in CommonJS too.
  splitting: true,
});
