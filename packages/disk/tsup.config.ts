import { libraryBuild } from "../../scripts/library-build.js";

export default libraryBuild({ entry: ["src/{index,internal,node}.ts"], splitting: true });
