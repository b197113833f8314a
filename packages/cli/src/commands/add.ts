import { addToFile, canBuildInFile, leastToBuild, type StoredFile } from "@bloomkit/disk/internal";
import { spellingsToAdd } from "@bloomkit/lists/internal";
import { type AnyClass, USUAL, variantOf } from "@bloomkit/tools/variants";
import { formatCount, plural } from "@bloomkit/tools/wording";
import type { Command } from "commander";
import { thatAdds } from "../filters/abilities.js";
import { BuildKeys } from "../filters/build-keys.js";
import { BulkAdder } from "../filters/bulk-adder.js";
import {
  type Adder,
  leastCount,
  SharedAdder,
  type Target,
  warnIfOverfull,
} from "../filters/capacity.js";
import { loadFilter, openLarge } from "../filters/files.js";
import { refuseOverwritingLists } from "../filters/guards.js";
import { type MemoryOptions, rewriteInFile, written } from "../filters/in-file.js";
import { type Rewrite, withLock } from "../filters/lock.js";
import { type Recipe, TYPES_THAT_ADD, warnOfUnused } from "../filters/recipe.js";
import { openOrCreateRemote } from "../filters/redis.js";
import { withRedis } from "../filters/redis-client.js";
import { type InputOptions, withInputs } from "../input/options.js";
import { readRows } from "../input/read-rows.js";
import { boundMemory, fitsInMemory, memoryForWork } from "../system/memory.js";
import { print } from "../terminal/output.js";
import { described, redisOption, withMemory, withRecipe } from "./options.js";

interface Options extends InputOptions, Recipe, MemoryOptions {
  redis?: string;
}

async function addLists(
  filter: Target,
  adder: Adder,
  lists: string[],
  options: Options,
): Promise<string> {
  // Others are waiting for the keys of a filter in Redis, but a file is saved only at the end.
  const unnamed = options.redis === undefined ? "build" : "stream";
  const spellings = spellingsToAdd(filter);
  for await (const rows of readRows(lists, options, { unnamed, spellings }))
    await adder.addAll(rows.keys);
  await adder.finish();
  return summaryOf(adder.seen, adder.added);
}

function summaryOf(keys: number, added: number): string {
  return `Added ${plural(keys, "key")}, of which ${formatCount(added)} certainly new.`;
}

async function addInFile(
  file: StoredFile,
  path: string,
  lists: string[],
  options: Options,
  rewrite: Rewrite,
): Promise<string> {
  const { definition, header, byteLength } = file;
  warnOfUnused(path, definition.name, { ...header.tables[0], ...header.hashing }, options);
  const settings = {
    memory: memoryForWork(leastToBuild(definition, header), byteLength),
    tempDir: options.tempDir,
  };
  const keys = new BuildKeys(lists, options).batches(spellingsToAdd(header.hashing));
  const result = await rewriteInFile(rewrite, path, settings, (target, job) =>
    addToFile(file.Class as AnyClass, target, keys, job),
  );
  const filter = await written(file, path);
  await warnIfOverfull(filter, await leastCount(filter));
  return summaryOf(result.keys, result.added);
}

async function add(path: string, lists: string[], options: Options): Promise<void> {
  if (options.redis !== undefined) {
    return withRedis(options.redis, async (client) => {
      const filter = await openOrCreateRemote(client, path, options);
      const adder = new SharedAdder(filter, await leastCount(filter));
      await print(await addLists(filter, adder, lists, options));
    });
  }
  refuseOverwritingLists(lists, path);
  boundMemory(options.memory, canBuildInFile);
  await withLock(path, async (save, rewrite) => {
    const file = await openLarge(path);
    if (file && canBuildInFile(file.definition) && !fitsInMemory(file.byteLength)) {
      return print(await addInFile(file, path, lists, options, rewrite));
    }
    const filter = thatAdds(await loadFilter(path), path);
    warnOfUnused(path, variantOf(filter).name, filter, options);
    const summary = await addLists(
      filter,
      new BulkAdder(filter, await leastCount(filter)),
      lists,
      options,
    );
    await save(filter);
    await print(summary);
  });
}

export function defineAdd(command: Command): void {
  const examples = [
    "bloomkit add list.bloom more.txt",
    "bloomkit add seen more.txt --redis redis://localhost --capacity 1B",
  ];
  const notes =
    "--type, --capacity, --error-rate and --normalize are for making a filter in Redis.";
  described(command, "Add keys to a filter.", examples, notes)
    .argument("<filter>", "the filter file, or its name in Redis")
    .addOption(redisOption("use a filter in this Redis"));
  withInputs(
    withRecipe(withMemory(command, true), TYPES_THAT_ADD, {
      type: USUAL.sized,
      capacity: `the filter must exist, or be ${USUAL.unsized}`,
      errorRate: "1%",
    }),
  ).action(add);
}
