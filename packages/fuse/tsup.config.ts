import { libraryBuild } from "../../scripts/library-build.js";

export default libraryBuild();
