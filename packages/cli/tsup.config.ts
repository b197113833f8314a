import { commandBuild } from "../../scripts/command-build.js";

export default commandBuild("src/bloomkit.ts");
