import { libraryBuild } from "../../scripts/library-build.js";
import { addLicences } from "../../scripts/licences.js";
import { restoreConstants } from "../../scripts/rewrites.js";

export default libraryBuild({
  entry: ["src/{index,query,feed,node,internal}.ts"],
  splitting: true,
  plugins: [restoreConstants(), addLicences],
});
