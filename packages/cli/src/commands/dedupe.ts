import { statSync } from "node:fs";
import type { Command } from "commander";
import { Adder, leastCount, type Target } from "../filters/capacity.js";
import { loadAny } from "../filters/files.js";
import { refuseOverwritingLists } from "../filters/guards.js";
import { withLock } from "../filters/lock.js";
import { openOrCreateRemote, redisOption, withRedis } from "../filters/redis.js";
import {
  asMembership,
  createFilter,
  type Membership,
  type Recipe,
  typeOf,
  warnOfUnused,
} from "../filters/variants.js";
import { readRows, withInputs } from "../input/read-rows.js";
import type { InputOptions } from "../input/rows.js";
import { report } from "../terminal/messages.js";
import { RowPrinter } from "../terminal/output.js";
import { subcommand, withRecipe } from "./options.js";

interface Options extends InputOptions, Recipe {
  state?: string;
  redis?: string;
}

const DEFAULT_ERROR_RATE = 1e-6;

function newFilter({
  type,
  capacity,
  errorRate = DEFAULT_ERROR_RATE,
  normalize,
  state,
}: Options): Membership {
  if (capacity === undefined && type === undefined) {
    report("with no --capacity, this uses a scalable filter: give one to go faster in less memory");
  }
  // A filter that nobody keeps may as well be the fastest, down to where its extra bits get dear.
  const fastest = capacity && !state && errorRate >= DEFAULT_ERROR_RATE ? "blocked" : undefined;
  return createFilter({ type: type ?? fastest, capacity, errorRate, normalize });
}

async function printNew(
  filter: Target,
  before: number,
  lists: string[],
  options: Options,
): Promise<void> {
  const adder = new Adder(filter, before);
  const printer = new RowPrinter();
  for await (const rows of readRows(lists, options))
    await printer.print(rows, await adder.addEach(rows.keys), 1);
  await adder.finish();
}

async function run(lists: string[], options: Options): Promise<void> {
  const { state, redis } = options;
  refuseOverwritingLists(lists);
  if (redis !== undefined) {
    if (state === undefined) throw new Error("--redis needs --state with the filter's name");
    return withRedis(redis, async (client) => {
      const filter = await openOrCreateRemote(client, state, options, DEFAULT_ERROR_RATE);
      await printNew(filter, await leastCount(filter), lists, options);
    });
  }
  if (state === undefined) return printNew(newFilter(options), 0, lists, options);
  refuseOverwritingLists(lists, state);
  await withLock(state, async (save) => {
    const saved = statSync(state, { throwIfNoEntry: false })?.size
      ? asMembership(await loadAny(state), state)
      : undefined;
    if (saved) warnOfUnused(state, typeOf(saved), saved, options);
    const filter = saved ?? newFilter(options);
    await printNew(filter, saved ? await leastCount(saved) : 0, lists, options);
    await save(filter);
  });
}

export function defineDedupe(program: Command): void {
  const examples = [
    "bloomkit dedupe urls.txt --capacity 10M",
    "bloomkit dedupe today.txt --state seen.bloom",
  ];
  const notes = `A repeat is never printed, but a new line is wrongly dropped at the error rate:
up to one in a million by default (1e-6).
A state file is saved only when all the input has been read and printed, so a run
that is cut short marks nothing as seen. In Redis, lines are marked as they are read.`;
  const command = subcommand(
    program,
    "dedupe",
    "Print the first occurrence of each line, in order.",
    examples,
    notes,
  );
  const defaults = {
    type: "scalable, or with --capacity blocked, or standard for a state",
    capacity: "it grows",
    errorRate: "1e-6",
  };
  withInputs(withRecipe(command, defaults))
    .option("--state <file>", "remember the lines in this filter file, from run to run")
    .addOption(redisOption("share the state through this Redis, under the name given to --state"))
    .action(run);
}
