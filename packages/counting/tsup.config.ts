import { buildWithPrivateProbes } from "../../scripts/library-build.js";

export default buildWithPrivateProbes();
