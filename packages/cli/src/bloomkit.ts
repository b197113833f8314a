import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { guardMemory } from "./filters/memory.js";
import { explain, report } from "./terminal/messages.js";

const ERROR_STATUS = 2;

const program = new Command("bloomkit")
  .description("Bloom filters for lists of keys, one key a line.")
  .version(version)
  .addHelpText(
    "after",
    "\nExample:\n  bloomkit build list.txt -o list.bloom\n  bloomkit check list.bloom urls.txt",
  )
  .configureOutput({ outputError: (text) => report(text.replace(/^error: /, "").trim()) })
  .exitOverride();

/** In the order of the help. Each is loaded only if it may be needed, so that the command starts sooner. */
const SUBCOMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  plan: async () => (await import("./commands/plan.js")).definePlan,
  build: async () => (await import("./commands/build.js")).defineBuild,
  add: async () => (await import("./commands/add.js")).defineAdd,
  remove: async () => (await import("./commands/remove.js")).defineRemove,
  check: async () => (await import("./commands/check.js")).defineCheck,
  dedupe: async () => (await import("./commands/dedupe.js")).defineDedupe,
  merge: async () => (await import("./commands/merge.js")).defineMerge,
  info: async () => (await import("./commands/info.js")).defineInfo,
  push: async () => (await import("./commands/transfer.js")).definePush,
  pull: async () => (await import("./commands/transfer.js")).definePull,
};

const [, , wanted] = process.argv;
const needed = Object.hasOwn(SUBCOMMANDS, wanted)
  ? [SUBCOMMANDS[wanted]]
  : Object.values(SUBCOMMANDS);
for (const load of needed) (await load())(program);

function fail(error: unknown): never {
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : ERROR_STATUS);
  report(explain(error));
  process.exit(ERROR_STATUS);
}

// A failed write reaches its own caller, and a message that nobody reads must not stop the work.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
process.on("uncaughtException", fail);
// Node ignores this signal, so that a write past a size limit is an error. The lock library would not.
process.on("SIGXFSZ", () => {});
guardMemory();
await program.parseAsync().catch(fail);
