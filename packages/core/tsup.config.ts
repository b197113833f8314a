import { withServerBuild } from "../../scripts/library-build.js";

const OWN_FILES = ["index", "murmur3", "node", "simd", "internal/files"];
const LAYERS = ["checks", "engine", "format", "keys", "sizing", "storage", "turns"];
const entries = (names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));

export default withServerBuild(
  {
    entry: { ...entries(OWN_FILES), internal: "src/internal/all.ts" },
  },
  entries([...OWN_FILES, "internal", ...LAYERS.map((layer) => `internal/${layer}`)]),
);
