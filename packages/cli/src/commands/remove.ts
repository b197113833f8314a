import type { Able } from "@bloomkit/tools/variants";
import { formatCount, plural, quoted } from "@bloomkit/tools/wording";
import type { Command } from "commander";
import { TYPES_THAT_DELETE, thatDeletes } from "../filters/abilities.js";
import { loadFilter } from "../filters/files.js";
import { refuseOverwritingLists } from "../filters/guards.js";
import { withLock } from "../filters/lock.js";
import { type InputOptions, withInputs } from "../input/options.js";
import { readRows } from "../input/read-rows.js";
import { bytesOfKeyAt, type KeyList, lengthOf } from "../input/rows.js";
import { report } from "../terminal/messages.js";
import { print } from "../terminal/output.js";
import { subcommand } from "./options.js";

/** Keys beyond this many bytes are only counted, so that memory stays flat. */
const MOST_KEPT_BYTES = 2 ** 23;

/** The keys that are still found after their removal. A later line may yet remove them again. */
class Lingering {
  /** Their bytes, as Latin-1. */
  private readonly kept = new Set<string>();
  private keptBytes = 0;
  private others = 0;

  constructor(private readonly filter: Able<"delete">) {}

  note(keys: KeyList): void {
    this.filter.hasEach(keys).forEach((isFound, i) => {
      if (!isFound) return;
      const key = bytesOfKeyAt(keys, i);
      if (this.keptBytes > MOST_KEPT_BYTES) this.others++;
      else this.kept.add(key.toString("latin1"));
      this.keptBytes += key.length + 32;
    });
  }

  report(removed: number): void {
    const found = [...this.kept]
      .map((key) => Buffer.from(key, "latin1"))
      .filter((key) => this.filter.has(key));
    const count = found.length + this.others;
    if (count === 0) return;
    const byChance = Math.round(removed * this.filter.currentErrorRate());
    const example = found.length > 0 ? `, such as ${quoted(found[0].toString())}` : "";
    const chance =
      byChance > 0 ? `; about ${formatCount(byChance)} would be found by chance anyway` : "";
    report(
      `${plural(count, "removed key")} ${count === 1 ? "is" : "are"} still found${example}: a key that was added more than once stays until it is removed as often${chance}`,
    );
  }
}

async function run(path: string, lists: string[], options: InputOptions): Promise<void> {
  refuseOverwritingLists(lists, path);
  await withLock(path, async (save) => {
    const filter = thatDeletes(await loadFilter(path), path);
    const lingering = new Lingering(filter);
    let [seen, removed] = [0, 0];
    for await (const { keys } of readRows(lists, options, {
      unnamed: "refuse",
      spellings: "usual",
    })) {
      seen += lengthOf(keys);
      removed += filter.deleteAll(keys);
      lingering.note(keys);
    }
    await save(filter);
    await print(
      `Removed ${plural(removed, "key")}, and skipped ${formatCount(seen - removed)} that the filter did not have.`,
    );
    lingering.report(removed);
  });
}

export function defineRemove(program: Command): void {
  const notes =
    "Remove only keys that you added, and no more often than you added them.\nRemoving any other key can make real keys read as absent.";
  const command = subcommand(
    program,
    "remove",
    `Remove keys from a ${TYPES_THAT_DELETE.toReversed().join(" or ")} filter.`,
    ["bloomkit remove list.bloom old.txt"],
    notes,
  );
  withInputs(
    command.argument("<filter>", "the filter file"),
    "lines, unless it is plainly another",
  ).action(run);
}
