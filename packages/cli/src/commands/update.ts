import { CountingBloomFilter } from "@bloomkit/counting";
import type { Command } from "commander";
import { Adder, leastCount, type Target } from "../filters/capacity.js";
import { loadAny } from "../filters/files.js";
import { refuseOverwritingLists } from "../filters/guards.js";
import { withLock } from "../filters/lock.js";
import { openOrCreateRemote, redisOption, withRedis } from "../filters/redis.js";
import { asMembership, type Recipe, typeOf, warnOfUnused } from "../filters/variants.js";
import { readRows, withInputs } from "../input/read-rows.js";
import type { InputOptions } from "../input/rows.js";
import { formatCount, plural } from "../terminal/format.js";
import { print } from "../terminal/output.js";
import { subcommand, withRecipe } from "./options.js";

async function addLists(filter: Target, lists: string[], options: InputOptions): Promise<string> {
  const adder = new Adder(filter, await leastCount(filter));
  for await (const rows of readRows(lists, options)) await adder.addEach(rows.keys);
  await adder.finish();
  return `Added ${plural(adder.seen, "key")}, of which ${formatCount(adder.added)} certainly new.`;
}

async function add(
  path: string,
  lists: string[],
  options: InputOptions & Recipe & { redis?: string },
): Promise<void> {
  if (options.redis !== undefined) {
    return withRedis(options.redis, async (client) => {
      await print(await addLists(await openOrCreateRemote(client, path, options), lists, options));
    });
  }
  refuseOverwritingLists(lists, path);
  await withLock(path, async (save) => {
    const filter = asMembership(await loadAny(path), path);
    warnOfUnused(path, typeOf(filter), filter, options);
    const summary = await addLists(filter, lists, options);
    await save(filter);
    await print(summary);
  });
}

async function remove(path: string, lists: string[], options: InputOptions): Promise<void> {
  refuseOverwritingLists(lists, path);
  await withLock(path, async (save) => {
    const filter = await loadAny(path);
    if (!(filter instanceof CountingBloomFilter)) {
      throw new Error(
        `${path}: only a counting filter can remove keys, and its type is ${typeOf(filter)}: build it with --type counting`,
      );
    }
    let [seen, removed] = [0, 0];
    for await (const rows of readRows(lists, options)) {
      seen += rows.starts.length;
      removed += filter.deleteAll(rows.keys);
    }
    await save(filter);
    await print(
      `Removed ${plural(removed, "key")}, and skipped ${formatCount(seen - removed)} that the filter did not have.`,
    );
  });
}

export function defineAdd(program: Command): void {
  const examples = [
    "bloomkit add list.bloom more.txt",
    "bloomkit add seen more.txt --redis redis://localhost --capacity 1B",
  ];
  const notes =
    "--type, --capacity, --error-rate and --normalize are for making a filter in Redis.";
  const command = subcommand(program, "add", "Add keys to a filter.", examples, notes)
    .argument("<filter>", "the filter file, or its name in Redis")
    .addOption(redisOption("use a filter in this Redis"));
  withInputs(
    withRecipe(command, { type: "standard", capacity: "the filter must exist", errorRate: "1%" }),
  ).action(add);
}

export function defineRemove(program: Command): void {
  const notes =
    "Remove only keys that you added, and no more often than you added them.\nRemoving any other key can make real keys read as absent.";
  const command = subcommand(
    program,
    "remove",
    "Remove keys from a counting filter.",
    ["bloomkit remove list.bloom old.txt"],
    notes,
  );
  withInputs(command.argument("<filter>", "the filter file")).action(remove);
}
