import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

// npm runs this to build the all-in-one package when it installs from git. pnpm runs it after every
// install in the workspace too, where the packages are built one by one instead.
if (!existsSync("node_modules/.pnpm")) execSync("tsup", { stdio: "inherit" });
