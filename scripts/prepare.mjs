import { execSync } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";

// npm runs this to build the all-in-one package when it installs from git. pnpm runs it after every
// install in the workspace too, where the packages are built one by one instead.

// npm runs it twice in its own clone: as it installs the tools there, with this variable set, and as it packs.
const isFirstOfTwo = "_PACOTE_NO_PREPARE_" in process.env;
const JUST_BUILT = "node_modules/.just-built";

if (existsSync(JUST_BUILT)) rmSync(JUST_BUILT);
else if (!existsSync("node_modules/.pnpm")) {
  execSync("tsup", { stdio: "inherit" });
  if (isFirstOfTwo) writeFileSync(JUST_BUILT, "");
}
