import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { defineAdd as add } from "./commands/add.js";
import { defineBuild as build } from "./commands/build.js";
import { defineCheck as check } from "./commands/check.js";
import { defineDedupe as dedupe } from "./commands/dedupe.js";
import { defineInfo as info } from "./commands/info.js";
import { defineKeys as keys } from "./commands/keys.js";
import { defineMerge as merge } from "./commands/merge.js";
import { definePlan as plan } from "./commands/plan.js";
import { definePublish as publish } from "./commands/publish.js";
import { defineRemove as remove } from "./commands/remove.js";
import { definePull as pull, definePush as push } from "./commands/transfer.js";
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
const SUBCOMMANDS = {
  plan,
  keys,
  build,
  publish,
  add,
  remove,
  check,
  dedupe,
  merge,
  info,
  push,
  pull,
};
const all = Object.entries(SUBCOMMANDS);
const named = all.filter(([name]) => name === process.argv[2]);
for (const [name, define] of named.length > 0 ? named : all) define(program.command(name));

function fail(error: unknown): never {
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : ERROR_STATUS);
  report(explain(error));
  process.exit(ERROR_STATUS);
}

process.on("uncaughtException", fail);
// Node ignores this signal, so that a write past a size limit is an error. The lock library would not.
process.on("SIGXFSZ", () => {});
program.parseAsync().catch(fail);
