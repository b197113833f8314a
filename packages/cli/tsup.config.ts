import { libraryBuild } from "../../scripts/library-build.js";

export default libraryBuild({
  entry: ["src/bloomkit.ts"],
  format: "esm",
  dts: false,
  splitting: true,
});
