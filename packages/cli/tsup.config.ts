import { commandBuild } from "../../scripts/command-build.js";

// From the packages' source, as their built files each hold a copy of what is in private/.
export default commandBuild("src", { tsconfig: "../../tsconfig.json" });
