import { libraryBuild } from "../../scripts/library-build.js";

export default libraryBuild({ entry: ["src/{index,internal}.ts"], splitting: true });
