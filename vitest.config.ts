import { availableParallelism } from "node:os";
import { configDefaults, defineConfig } from "vitest/config";

/** Every filter's own tests run twice: in the engine, however small the filter, and without it. */
const ON_BOTH_PATHS = [
  "packages/*/test/*-filter.test.ts",
  "packages/core/test/{hash,lines}.test.ts",
  "packages/guava/test/*.test.ts",
  "packages/standard/test/{large,threads}.test.ts",
];

// Some tests make filters of many gigabytes and touch little of them. Left to itself, glibc comes to
// serve their segments from its heap, and then fills them all with zeros.
process.env.MALLOC_MMAP_THRESHOLD_ ??= String(2 ** 23);
process.env.MALLOC_TRIM_THRESHOLD_ ??= String(2 ** 26);

export default defineConfig({
  test: {
    maxWorkers: Math.min(4, availableParallelism()),
    tags: [
      { name: "slow", description: "Measures a rate over many keys. `test:quick` leaves it out." },
    ],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads the built packages itself, exactly as it does for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    projects: [
      {
        extends: true,
        test: {
          name: "default",
          include: ["**/test/**/*.test.ts"],
          exclude: [...configDefaults.exclude, ...ON_BOTH_PATHS],
        },
      },
      ...["engine", "portable"].map((name) => ({
        extends: true as const,
        test: { name, include: ON_BOTH_PATHS, setupFiles: [`tests/kit/src/setup-${name}.ts`] },
      })),
    ],
  },
});
