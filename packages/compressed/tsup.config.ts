import { libraryBuild } from "../../scripts/library-build.js";
import { addLicences } from "../../scripts/licences.js";
import { localImports, restoreConstants } from "../../scripts/rewrites.js";

// Each entry is whole in itself, as imports between chunks would slow every lookup.
export default libraryBuild({
  entry: ["src/{index,query,feed,node,internal}.ts", "src/internal/entries.ts"],
  splitting: false,
  plugins: [restoreConstants(), localImports(), addLicences],
});
