import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    maxWorkers: Math.min(4, availableParallelism()),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads the built packages itself, exactly as it does for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    projects: [
      { extends: true, test: { name: "default", include: ["**/test/**/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "simd",
          include: ["packages/*/test/*bloom-filter.test.ts", "packages/core/test/hash.test.ts"],
          exclude: ["packages/{guava,redis}/**"],
          setupFiles: ["packages/core/test/enable-simd.ts"],
        },
      },
    ],
  },
});
