import { bytesOfKeyAt, type KeyList } from "@bloomkit/lists/internal";
import type { Able } from "@bloomkit/tools/variants";
import { formatCount, formatRate, plural, quoted } from "@bloomkit/tools/wording";
import { report, warn } from "../terminal/messages.js";

// What can go wrong in removing keys, for the user to hear of.

/** Keys beyond this many bytes are only counted, so that memory stays flat. */
const MOST_KEPT_BYTES = 2 ** 23;

/** The keys that are still found after their removal. A later line may yet remove them again. */
export class Lingering {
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

/** Estimates how many keys that were never added passed for members, from those that did not. */
export class Strangers {
  absent = 0;
  private mistaken = 0;
  private rate: number;
  private removedSince = 0;

  constructor(private readonly filter: Able<"delete">) {
    this.rate = filter.currentErrorRate();
  }

  note(absent: number, removed: number): void {
    const before = this.rate;
    this.removedSince += removed;
    // The rate falls as keys go, but a counting filter reads all its counters to give it.
    if (20 * this.removedSince > this.filter.capacity)
      [this.rate, this.removedSince] = [this.filter.currentErrorRate(), 0];
    const rate = (before + this.rate) / 2;
    this.absent += absent;
    this.mistaken += Math.min(removed, (absent * rate) / (1 - rate) || 0);
  }

  report(): void {
    const { absent, mistaken } = this;
    if (mistaken === 0) return;
    const cost =
      mistaken < 1
        ? `there is a ${formatRate(-Math.expm1(-mistaken))} chance that another such key passed for a member, which is then lost`
        : `about ${formatCount(Math.round(mistaken))} more such keys probably passed for members, and at least as many members are now lost`;
    const remedy =
      mistaken < 1
        ? "remove only keys that were added"
        : "build the filter again, and remove only keys that were added";
    warn(`${plural(absent, "key")} ${absent === 1 ? "was" : "were"} absent, so ${cost}: ${remedy}`);
  }
}
