import { lengthOf } from "@bloomkit/lists/internal";
import { formatCount, plural } from "@bloomkit/tools/wording";
import type { Command } from "commander";
import { TYPES_THAT_DELETE, thatDeletes } from "../filters/abilities.js";
import { loadFilter } from "../filters/files.js";
import { refuseOverwritingLists } from "../filters/guards.js";
import { withLock } from "../filters/lock.js";
import { Lingering, Strangers } from "../filters/removal.js";
import { type InputOptions, withInputs } from "../input/options.js";
import { readRows } from "../input/read-rows.js";
import { print } from "../terminal/output.js";
import { described } from "./options.js";

async function run(path: string, lists: string[], options: InputOptions): Promise<void> {
  refuseOverwritingLists(lists, path);
  await withLock(path, async (save) => {
    const filter = thatDeletes(await loadFilter(path), path);
    const lingering = new Lingering(filter);
    const strangers = new Strangers(filter);
    let removed = 0;
    const purpose = { unnamed: "refuse", spellings: "usual" } as const;
    for await (const { keys } of readRows(lists, options, purpose)) {
      const found = filter.deleteAll(keys);
      removed += found;
      strangers.note(lengthOf(keys) - found, found);
      lingering.note(keys);
    }
    await save(filter);
    await print(
      `Removed ${plural(removed, "key")}, and skipped ${formatCount(strangers.absent)} that the filter did not have.`,
    );
    strangers.report();
    lingering.report(removed);
  });
}

export function defineRemove(command: Command): void {
  const notes =
    "Remove only keys that you added, and no more often than you added them.\nRemoving any other key can make real keys read as absent.";
  described(
    command,
    `Remove keys from a ${TYPES_THAT_DELETE.toReversed().join(" or ")} filter.`,
    ["bloomkit remove list.bloom old.txt"],
    notes,
  );
  withInputs(
    command.argument("<filter>", "the filter file"),
    "lines, unless it is plainly another",
  ).action(run);
}
