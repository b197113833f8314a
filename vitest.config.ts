import { availableParallelism } from "node:os";
import { configDefaults, defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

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

/** One of these that started late would run on alone at the end. */
const LONGEST = /(git-install|tarballs|site|samples)\.test|redis\/test/;

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): number => Number(LONGEST.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

const SLOW = {
  name: "slow",
  description: "Measures a rate over many keys. `test:quick` leaves it out.",
};

export default defineConfig({
  test: {
    // Many tests spend their time waiting for a server or another process.
    maxWorkers: Math.min(4, 2 * availableParallelism()),
    sequence: { sequencer: LongestFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads the built packages itself, exactly as it does for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    projects: [
      {
        extends: true,
        test: {
          name: "default",
          tags: [SLOW],
          include: ["**/test/**/*.test.ts"],
          exclude: [...configDefaults.exclude, ...ON_BOTH_PATHS],
        },
      },
      ...["engine", "portable"].map((name) => ({
        extends: true as const,
        test: {
          name,
          // A property test holds both paths to the same answers, so one measurement of a rate does for both.
          tags: [{ ...SLOW, skip: name === "portable" }],
          include: ON_BOTH_PATHS,
          setupFiles: [`tests/kit/src/setup-${name}.ts`],
        },
      })),
    ],
  },
});
