import type { Command } from "commander";
import { Adder } from "../filters/capacity.js";
import { refuseOverwritingLists, refuseOverwritingStranger } from "../filters/guards.js";
import { withLock } from "../filters/lock.js";
import { createFilter, type Recipe, typeOf } from "../filters/variants.js";
import { isRegularFile } from "../input/bytes.js";
import { type InputOptions, withInputs } from "../input/options.js";
import { inputsOf, readRows } from "../input/read-rows.js";
import { lengthOf } from "../input/rows.js";
import { formatBytes, formatRate, plural } from "../terminal/format.js";
import { about, report, warn } from "../terminal/messages.js";
import { print } from "../terminal/output.js";
import { subcommand, withRecipe } from "./options.js";

interface Options extends InputOptions, Recipe {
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

async function run(lists: string[], options: Options): Promise<void> {
  const { output } = options;
  refuseOverwritingLists(lists, output);
  refuseOverwritingStranger(output);
  await withLock(output, async (save) => {
    const capacity = options.capacity ?? (await countKeys(lists, options));
    const filter = createFilter({ ...options, capacity });
    if (capacity === undefined && options.type === undefined) {
      report(
        "a pipe cannot be counted first, so this is a scalable filter: give --capacity for a smaller one",
      );
    }
    const adder = new Adder(filter, 0);
    for await (const rows of readRows(lists, options, { unnamed: "build" }))
      await adder.addEach(rows.keys);
    await adder.finish();
    if (adder.seen === 0) warn("the lists have no keys, so this filter finds nothing");
    await save(filter);
    await print(
      `Wrote ${output}: ${plural(adder.seen, "key")} in a ${typeOf(filter)} filter of ${formatBytes(filter.byteLength)}, sized for ${formatRate(filter.errorRate)}.`,
    );
  });
}

export function defineBuild(program: Command): void {
  const command = subcommand(program, "build", "Make a filter file from lists of keys.", [
    "bloomkit build list.txt -o list.bloom --error-rate 0.1%",
    "bloomkit build hosts.txt -o blocked.bloom",
    "bloomkit build users.csv --column email --normalize lowercase -o users.bloom",
  ]).requiredOption("-o, --output <file>", "the filter file to write");
  const defaults = {
    type: "standard, or scalable on a pipe",
    capacity: "the lists are counted",
    errorRate: "1%",
  };
  withInputs(withRecipe(command, defaults), "recognised by content").action(run);
}
