import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["**/test/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads the built packages itself, exactly as it does for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
