import { libraryBuild } from "../../scripts/library-build.js";
import { addLicences } from "../../scripts/licences.js";

export default libraryBuild({ plugins: [addLicences] });
