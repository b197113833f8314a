import type { Command } from "commander";
import { capacitiesFor } from "../../../cuckoo/src/sizing.js";
import { Adder, RefusedKeyError } from "../filters/capacity.js";
import { Exceptions } from "../filters/exceptions.js";
import { buildFuse } from "../filters/fuse.js";
import { refuseOverwritingLists, refuseOverwritingStranger } from "../filters/guards.js";
import { withLock } from "../filters/lock.js";
import {
  type AnyFilter,
  createFilter,
  MEMBERSHIP_TYPES,
  type Membership,
  type Recipe,
  typeOf,
} from "../filters/variants.js";
import { spellingsToAdd } from "../formats/domain-names.js";
import { isRegularFile, STDIN } from "../input/bytes.js";
import { type InputOptions, withInputs } from "../input/options.js";
import { inputsOf, readRows } from "../input/read-rows.js";
import { lengthOf } from "../input/rows.js";
import { formatBytes, formatRate, plural } from "../terminal/format.js";
import { about, report, warn } from "../terminal/messages.js";
import { print } from "../terminal/output.js";
import { collect, subcommand, withRecipe } from "./options.js";

interface Options extends InputOptions, Omit<Recipe, "type"> {
  type?: Recipe["type"] | "fuse";
  except?: string[];
  output: string;
}

/** The number of keys in the lists, unless one of them can be read only once. */
async function countKeys(lists: string[], options: InputOptions): Promise<number | undefined> {
  for (const list of inputsOf(lists)) {
    if (!(await about(list, async () => isRegularFile(list)))) return undefined;
  }
  let count = 0;
  for await (const rows of readRows(lists, options, { unnamed: "build", counting: true }))
    count += lengthOf(rows.keys);
  return count || 1;
}

/** A filter that holds the lists' keys, and how many it has. */
async function fill(
  lists: string[],
  options: InputOptions & Recipe,
): Promise<[Membership, number]> {
  const filter = createFilter(options);
  const adder = new Adder(filter, 0);
  const purpose = { unnamed: "build", spellings: spellingsToAdd(filter) } as const;
  for await (const rows of readRows(lists, options, purpose)) await adder.addEach(rows.keys);
  await adder.finish();
  return [filter, adder.seen];
}

/** As `fill`, with a capacity that suits the lists. */
async function countAndFill(
  lists: string[],
  options: InputOptions & Recipe,
): Promise<[Membership, number]> {
  const count = await countKeys(lists, options);
  if (count === undefined && options.type === undefined) {
    report(
      "a pipe cannot be counted first, so this is a scalable filter: give --capacity, or --type fuse, for a smaller one",
    );
  }
  const [first, ...larger] = count && options.type === "cuckoo" ? capacitiesFor(count) : [count];
  for (let capacity = first; ; capacity = larger.shift()) {
    try {
      return await fill(lists, { ...options, capacity });
    } catch (error) {
      if (!(error instanceof RefusedKeyError) || larger.length === 0) throw error;
      report("a cuckoo filter stores each repeat of a key again: starting over with more room");
    }
  }
}

/** The filter, its number of keys, and anything more to say of it. */
async function make(
  lists: string[],
  { type, except, ...options }: Options,
): Promise<[AnyFilter, number, string]> {
  if (type !== "fuse") {
    const filling = options.capacity === undefined ? countAndFill : fill;
    return [...(await filling(lists, { ...options, type })), ""];
  }
  const exceptions = except && (await Exceptions.read(except, options));
  const filter = await buildFuse(lists, options, exceptions);
  return [filter, filter.size, exceptions ? `, with ${plural(exceptions.count, "exception")}` : ""];
}

function checkTogether(lists: string[], { type, except, capacity }: Options): void {
  if (except && type !== "fuse") throw new Error("--except needs --type fuse");
  if (type === "fuse" && capacity !== undefined) {
    throw new Error("a fuse filter is sized by its keys, so --capacity does not go with it");
  }
  if (except?.includes(STDIN) && inputsOf(lists).includes(STDIN)) {
    throw new Error("standard input cannot be both a list and --except");
  }
}

async function run(lists: string[], options: Options): Promise<void> {
  const { output, except = [] } = options;
  checkTogether(lists, options);
  refuseOverwritingLists([...inputsOf(lists), ...except], output);
  refuseOverwritingStranger(output);
  await withLock(output, async (save) => {
    const [filter, count, more] = await make(lists, options);
    if (count === 0) warn("the lists have no keys, so this filter finds nothing");
    await save(filter);
    await print(
      `Wrote ${output}: ${plural(count, "key")} in a ${typeOf(filter)} filter of ${formatBytes(filter.byteLength)}, sized for ${formatRate(filter.errorRate)}${more}.`,
    );
  });
}

export function defineBuild(program: Command): void {
  const command = subcommand(program, "build", "Make a filter file from lists of keys.", [
    "bloomkit build list.txt -o list.bloom --error-rate 0.1%",
    "bloomkit build hosts.txt --type fuse --except popular.txt -o blocked.bloom",
    "bloomkit build users.csv --column email --normalize lowercase -o users.bloom",
  ]).requiredOption("-o, --output <file>", "the filter file to write");
  const defaults = {
    type: "standard, or scalable on a pipe",
    capacity: "the lists are counted",
    errorRate: "1%",
  };
  withRecipe(command, [...MEMBERSHIP_TYPES, "fuse"], defaults).option(
    "--except <list>",
    "for a fuse filter: keys that must never match, read as the lists are; give it once for each file",
    collect,
  );
  withInputs(command, "recognised by content").action(run);
}
