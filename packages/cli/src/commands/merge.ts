import { can, variantOf } from "@bloomkit/tools/variants";
import { formatBytes, plural } from "@bloomkit/tools/wording";
import type { Command } from "commander";
import { leastCount, warnIfOverfull } from "../filters/capacity.js";
import { loadFilter } from "../filters/files.js";
import { refuseOverwritingStranger } from "../filters/guards.js";
import { withLock } from "../filters/lock.js";
import { ContextError } from "../terminal/messages.js";
import { print } from "../terminal/output.js";
import { subcommand } from "./options.js";

async function run(first: string, others: string[], { output }: { output: string }): Promise<void> {
  refuseOverwritingStranger(output);
  await withLock(output, async (save) => {
    const merged = await loadFilter(first);
    if (!can(merged, "merge")) {
      throw new Error(
        `${first}: ${variantOf(merged).name} filters cannot be merged: build one from all the lists`,
      );
    }
    for (const path of others) {
      const other = await loadFilter(path);
      try {
        // `merge` itself refuses another variant.
        merged.merge(other as never);
      } catch (error) {
        const advice = "build them with the same --type, --capacity, --error-rate and --normalize";
        throw new ContextError(`${first} and ${path}`, `${(error as Error).message}; ${advice}`);
      }
    }
    await warnIfOverfull(merged, await leastCount(merged));
    await save(merged);
    await print(
      `Wrote ${output}: about ${plural(merged.estimatedCount(), "key")} in ${formatBytes(merged.byteLength)}.`,
    );
  });
}

export function defineMerge(program: Command): void {
  const notes = "The filters need the same shape: build each with the --capacity of the whole.";
  subcommand(
    program,
    "merge",
    "Make one filter with the keys of several.",
    ["bloomkit merge a.bloom b.bloom -o all.bloom"],
    notes,
  )
    .argument("<filter>", "a filter file")
    .argument("<others...>", "more filter files")
    .requiredOption("-o, --output <file>", "the filter file to write; it may be one of the inputs")
    .action(run);
}
