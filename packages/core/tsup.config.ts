import { withServerBuild } from "../../scripts/library-build.js";

const PUBLIC = ["index", "murmur3", "node", "simd"];
const LAYERS = ["checks", "engine", "format", "keys", "sizing", "storage"];
const entries = (names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));

export default withServerBuild(
  {
    entry: { ...entries(PUBLIC), internal: "src/internal/all.ts" },
  },
  entries([...PUBLIC, "internal", ...LAYERS.map((layer) => `internal/${layer}`)]),
);
