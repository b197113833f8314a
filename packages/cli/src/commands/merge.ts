import { matchingTable } from "@bloomkit/core/internal";
import {
  filterOver,
  Job,
  leastToMerge,
  mergeFiles,
  openStoredFile,
  type StoredFile,
} from "@bloomkit/disk/internal";
import { type Able, type AnyFilter, can, VARIANTS, variantOf } from "@bloomkit/tools/variants";
import { formatBytes, plural } from "@bloomkit/tools/wording";
import type { Command } from "commander";
import { leastCount, warnIfOverfull } from "../filters/capacity.js";
import { loadFilter, openLarge } from "../filters/files.js";
import { refuseOverwritingStranger } from "../filters/guards.js";
import { type MemoryOptions, rewriteInFile, written } from "../filters/in-file.js";
import { type Rewrite, type Save, withLock } from "../filters/lock.js";
import { sizeOfLists } from "../input/read-rows.js";
import { boundMemory, fitsInMemory, memoryForWork } from "../system/memory.js";
import { about, ContextError } from "../terminal/messages.js";
import { print } from "../terminal/output.js";
import { described, withMemory } from "./options.js";

interface Options extends MemoryOptions {
  output: string;
}

function thatMerges(filter: AnyFilter, path: string): Able<"merge"> {
  if (can(filter, "merge")) return filter;
  throw new Error(
    `${path}: ${variantOf(filter).name} filters cannot be merged: build one from all the lists`,
  );
}

/** Runs a step that refuses two filters which differ. */
function withBoth(first: string, other: string, step: () => unknown): void {
  try {
    step();
  } catch (error) {
    const advice = "build them with the same --type, --capacity, --error-rate and --normalize";
    throw new ContextError(`${first} and ${other}`, `${(error as Error).message}; ${advice}`);
  }
}

async function mergeInMemory(first: string, others: string[], save: Save): Promise<Able<"merge">> {
  const merged = thatMerges(await loadFilter(first), first);
  for (const path of others) {
    const other = await loadFilter(path);
    // `merge` itself refuses another variant.
    withBoth(first, path, () => merged.merge(other as never));
  }
  await save(merged);
  return merged;
}

async function mergeInFile(
  file: StoredFile,
  first: string,
  others: string[],
  { output }: Options,
  rewrite: Rewrite,
): Promise<Able<"merge">> {
  const shape = thatMerges(filterOver<AnyFilter>(file), first);
  const [files, classes] = [[file], VARIANTS.map(({ Class }) => Class)];
  for (const path of others) {
    const other = await about(path, () => openStoredFile(classes, path));
    const filter = filterOver<AnyFilter>(other);
    withBoth(first, path, () => matchingTable(shape, filter));
    files.push(other);
  }
  const memory = memoryForWork(leastToMerge(file.header));
  const names = [first, ...others];
  await rewriteInFile(rewrite, output, { memory }, (path, job) =>
    mergeFiles(files, path, new Job(job), (i, error) => new ContextError(names[i], error)),
  );
  return written(file, output);
}

async function run(first: string, others: string[], options: Options): Promise<void> {
  const { output } = options;
  refuseOverwritingStranger(output);
  boundMemory(options.memory, ({ can }) => can.includes("merge"));
  await withLock(output, async (save, rewrite) => {
    // A pipe cannot be read a segment at a time.
    const file =
      sizeOfLists(others) === undefined ? undefined : await openLarge(first, others.length + 1);
    // A filter that has been merged may not be collected before the next is loaded.
    const merged =
      file && !fitsInMemory((others.length + 1) * file.byteLength)
        ? await mergeInFile(file, first, others, options, rewrite)
        : await mergeInMemory(first, others, save);
    const count = merged.estimatedCount();
    await warnIfOverfull(merged, await leastCount({ estimatedCount: () => count }));
    await print(
      `Wrote ${output}: about ${plural(count, "key")} in ${formatBytes(merged.byteLength)}.`,
    );
  });
}

export function defineMerge(command: Command): void {
  const notes = "The filters need the same shape: build each with the --capacity of the whole.";
  withMemory(
    described(
      command,
      "Make one filter with the keys of several.",
      ["bloomkit merge a.bloom b.bloom -o all.bloom"],
      notes,
    ),
  )
    .argument("<filter>", "a filter file")
    .argument("<others...>", "more filter files")
    .requiredOption("-o, --output <file>", "the filter file to write; it may be one of the inputs")
    .action(run);
}
