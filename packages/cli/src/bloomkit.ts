import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { defineAdd } from "./commands/add.js";
import { defineBuild } from "./commands/build.js";
import { defineCheck } from "./commands/check.js";
import { defineDedupe } from "./commands/dedupe.js";
import { defineInfo } from "./commands/info.js";
import { defineMerge } from "./commands/merge.js";
import { definePlan } from "./commands/plan.js";
import { defineRemove } from "./commands/remove.js";
import { definePull, definePush } from "./commands/transfer.js";
import { explain, report } from "./terminal/messages.js";
import { standardStream } from "./terminal/streams.js";

const ERROR_STATUS = 2;

const program = new Command("bloomkit")
  .description("Bloom filters for lists of keys, one key a line.")
  .version(version)
  .addHelpText(
    "after",
    "\nExample:\n  bloomkit build list.txt -o list.bloom\n  bloomkit check list.bloom urls.txt",
  )
  .configureOutput({
    writeOut: (text) => standardStream("stdout").write(text),
    writeErr: (text) => standardStream("stderr").write(text),
    outputError: (text) => report(text.replace(/^error: /, "").trim()),
  })
  .exitOverride();

/** In the order of the help. Only one that is named is defined, so that the command starts sooner. */
const SUBCOMMANDS = new Map([
  ["plan", definePlan],
  ["build", defineBuild],
  ["add", defineAdd],
  ["remove", defineRemove],
  ["check", defineCheck],
  ["dedupe", defineDedupe],
  ["merge", defineMerge],
  ["info", defineInfo],
  ["push", definePush],
  ["pull", definePull],
]);

const named = SUBCOMMANDS.get(process.argv[2]);
for (const define of named ? [named] : SUBCOMMANDS.values()) define(program);

function fail(error: unknown): never {
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : ERROR_STATUS);
  report(explain(error));
  process.exit(ERROR_STATUS);
}

process.on("uncaughtException", fail);
// Node ignores this signal, so that a write past a size limit is an error. The lock library would not.
process.on("SIGXFSZ", () => {});
program.parseAsync().catch(fail);
