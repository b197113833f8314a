import { type Command, Option } from "commander";
import { countOnes, type Target } from "../filters/capacity.js";
import { loadAny } from "../filters/files.js";
import { refuseOverwritingLists } from "../filters/guards.js";
import { openRemote, redisOption, withRedis } from "../filters/redis.js";
import { asPresenceTest } from "../filters/variants.js";
import { readRows, withInputs } from "../input/read-rows.js";
import type { InputOptions } from "../input/rows.js";
import { print, RowPrinter } from "../terminal/output.js";
import { subcommand } from "./options.js";

interface Options extends InputOptions {
  key?: string[];
  invert?: boolean;
  count?: boolean;
  redis?: string;
}

/** Prints the keys or rows that are selected, unless only counting. Returns how many are. */
async function select(
  filter: Pick<Target, "hasEach">,
  lists: string[],
  options: Options,
): Promise<number> {
  const wanted = options.invert ? 0 : 1;
  if (options.key) {
    const answers = await filter.hasEach(
      options.raw ? options.key : options.key.map((key) => key.trim()),
    );
    const chosen = options.key.filter((_, i) => answers[i] === wanted);
    if (!options.count && chosen.length > 0) await print(chosen.join("\n"));
    return chosen.length;
  }
  const printer = new RowPrinter();
  let selected = 0;
  for await (const rows of readRows(lists, options)) {
    const answers = await filter.hasEach(rows.keys);
    selected += wanted ? countOnes(answers) : answers.length - countOnes(answers);
    if (!options.count) await printer.print(rows, answers, wanted);
  }
  return selected;
}

async function run(path: string, lists: string[], options: Options): Promise<void> {
  if (options.key && lists.length > 0) throw new Error("give --key or lists, not both");
  if (!options.key) refuseOverwritingLists(lists);
  const selected =
    options.redis === undefined
      ? await select(asPresenceTest(await loadAny(path)), lists, options)
      : await withRedis(options.redis, async (client) =>
          select(await openRemote(client, path), lists, options),
        );
  if (options.count) await print(String(selected));
  process.exitCode = selected > 0 ? 0 : 1;
}

export function defineCheck(program: Command): void {
  const examples = [
    "bloomkit check list.bloom urls.txt",
    "bloomkit check list.bloom --key example.com",
  ];
  const notes = "Exits as grep does: 0 if any line is selected, 1 if none is, and 2 for an error.";
  const collect = (key: string, earlier: string[] = []): string[] => [...earlier, key];
  const command = subcommand(
    program,
    "check",
    "Print the lines that may be in a filter.",
    examples,
    notes,
  )
    .argument("<filter>", "the filter file, or its name in Redis")
    .addOption(redisOption("use a filter in this Redis"))
    .addOption(
      new Option("--key <key>", "check this key in place of a list; may be repeated")
        .argParser(collect)
        .conflicts(["column", "encoding"]),
    )
    .option("-v, --invert", "print the lines that are certainly absent")
    .option("-c, --count", "print only the number of lines selected");
  withInputs(command).action(run);
}
