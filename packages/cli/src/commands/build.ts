import { filterAround } from "@bloomkit/core/internal";
import {
  type Able,
  type AnyFilter,
  namesOf,
  USUAL,
  variantNamed,
  variantOf,
} from "@bloomkit/tools/variants";
import { formatBytes, formatRate, plural } from "@bloomkit/tools/wording";
import type { Command } from "commander";
import { buildAtOnce } from "../filters/build-at-once.js";
import { Adder } from "../filters/capacity.js";
import { Exceptions } from "../filters/exceptions.js";
import { refuseOverwritingLists, refuseOverwritingStranger } from "../filters/guards.js";
import { withLock } from "../filters/lock.js";
import { createFilter, type Recipe, TYPES_THAT_ADD } from "../filters/recipe.js";
import { spellingsToAdd } from "../formats/domain-names.js";
import { isRegularFile, STDIN } from "../input/bytes.js";
import { type InputOptions, withInputs } from "../input/options.js";
import { inputsOf, readRows } from "../input/read-rows.js";
import { lengthOf } from "../input/rows.js";
import { about, report, warn } from "../terminal/messages.js";
import { print } from "../terminal/output.js";
import { collect, subcommand, withRecipe } from "./options.js";

interface Options extends InputOptions, Recipe {
  except?: string[];
  output: string;
}

const TYPES_WITH_EXCEPTIONS = namesOf(({ options }) => options.includes("except")).join(" or ");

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
): Promise<[Able<"add">, number]> {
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
): Promise<[Able<"add">, number]> {
  const count = await countKeys(lists, options);
  if (count === undefined && options.type === undefined) {
    report(
      `a pipe cannot be counted first, so this is a ${USUAL.unsized} filter: give --capacity, or --type ${USUAL.fixedList}, for a smaller one`,
    );
  }
  const { name, withRoomFor } = variantNamed(options.type ?? USUAL.sized);
  if (!count || !withRoomFor) return fill(lists, { ...options, capacity: count });
  return withRoomFor(count, (capacity) => {
    if (capacity > count) {
      report(`a ${name} filter stores each repeat of a key again: starting over with more room`);
    }
    return fill(lists, { ...options, capacity });
  });
}

/** The filter, its number of keys, and anything more to say of it. */
async function make(lists: string[], options: Options): Promise<[AnyFilter, number, string]> {
  const { Class, build } = variantNamed(options.type ?? USUAL.sized);
  if (!build) {
    const filling = options.capacity === undefined ? countAndFill : fill;
    return [...(await filling(lists, options)), ""];
  }
  const { except, errorRate, normalize } = options;
  const exceptions = except && (await Exceptions.read(except, options));
  const builder = build({ errorRate, normalize, except: exceptions?.keys() });
  const state = await buildAtOnce(builder, lists, options, exceptions);
  const filter = filterAround<AnyFilter>(Class, state);
  const more = exceptions ? `, with ${plural(exceptions.count, "exception")}` : "";
  return [filter, "size" in filter ? filter.size : filter.capacity, more];
}

function checkTogether(lists: string[], { type = USUAL.sized, except, capacity }: Options): void {
  const { options, build } = variantNamed(type);
  if (except && !options.includes("except")) {
    throw new Error(`--except needs --type ${TYPES_WITH_EXCEPTIONS}`);
  }
  if (build && capacity !== undefined) {
    throw new Error(`a ${type} filter is sized by its keys, so --capacity does not go with it`);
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
      `Wrote ${output}: ${plural(count, "key")} in a ${variantOf(filter).name} filter of ${formatBytes(filter.byteLength)}, sized for ${formatRate(filter.errorRate)}${more}.`,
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
    type: `${USUAL.sized}, or ${USUAL.unsized} on a pipe`,
    capacity: "the lists are counted",
    errorRate: "1%",
  };
  withRecipe(command, [...TYPES_THAT_ADD, ...namesOf(({ build }) => build)], defaults).option(
    "--except <list>",
    `for a ${TYPES_WITH_EXCEPTIONS} filter: keys that must never match, read as the lists are; give it once for each file`,
    collect,
  );
  withInputs(command, "recognised by content").action(run);
}
