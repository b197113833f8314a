import { CompressedBloomFilter } from "@bloomkit/compressed";
import { FilterFullError } from "@bloomkit/core";
import { FuseFilter } from "@bloomkit/fuse";
import { can, emptyFilter, isBuiltWhole, type Variant } from "@bloomkit/tools/variants";
import { formatBytes, formatCount, formatRate, plural } from "@bloomkit/tools/wording";
import { AREAS, type Filter, TTL_SECONDS } from "./exhibits.js";
import { quoted, type Truth, verdictOn } from "./verdicts.js";

export const WAIT_SECONDS = 20;
/** An expiring filter's time moves in steps of an eighth of its keys' life. */
const STEP_MS = 125 * TTL_SECONDS;

const MEASURED_KEYS = 50_000;
const MAX_GUESSES = 500_000;
const WORDS = "aster clover dahlia fern heather iris jasmine lilac mallow orchid peony poppy".split(
  " ",
);

/** What an action did, and the key whose cells to light up. */
export interface Outcome {
  message: string;
  key?: string;
}

/** A real filter, beside an exact record of what went into it. */
export class Session {
  filter: Filter;
  /** The keys that have been added, and neither deleted nor left to expire. */
  readonly members = new Set<string>();
  private readonly record = new Map<string, Truth>();
  /** The real time at first, so that a downloaded filter's keys are live. */
  private time = STEP_MS * Math.floor(Date.now() / STEP_MS);
  private patchBytes: number | undefined;
  private samples = 0;
  private guesses = 0;

  constructor(
    readonly variant: Variant,
    private capacity: number,
    private readonly errorRate: number,
  ) {
    const settings = { errorRate, areas: AREAS, ttl: 1000 * TTL_SECONDS, now: () => this.time };
    const own = Object.entries(settings).filter(([name]) => variant.options.includes(name));
    this.filter = isBuiltWhole(variant)
      ? this.built()
      : (emptyFilter(variant, { capacity, ...Object.fromEntries(own) }) as Filter);
  }

  add(key: string, area: number): Outcome {
    let before = this.filter.has(key) ? ", which the filter took for a repeat" : "";
    if (this.members.has(key)) before = " again";
    const refusal = this.insert([key], () => area);
    return refusal ?? this.after(`Added ${quoted(key)}${before}.${this.rebuild()}`, key);
  }

  addList(keys: string[], area: number): Outcome {
    const refusal = this.insert(keys, () => area);
    const { size } = this.members;
    if (isBuiltWhole(this.variant)) this.filter = this.built(true);
    const distinct = size < keys.length ? `, or ${formatCount(size)} without the repeats` : "";
    return refusal ?? { message: `Built a filter from ${plural(keys.length, "key")}${distinct}.` };
  }

  addSamples(count: number): Outcome {
    const keys = Array.from(
      { length: count },
      () => `${WORDS[this.samples % WORDS.length]}-${++this.samples}`,
    );
    const refusal = this.insert(keys, (i) => 1 + (i % AREAS));
    const message = `Added ${keys.join(", ")}.${this.rebuild()} The last key's cells are marked.`;
    return refusal ?? { key: keys.at(-1), message };
  }

  wait(): Outcome {
    this.time += 1000 * WAIT_SECONDS;
    const before = this.members.size;
    for (const [key, truth] of this.record) {
      if (this.time - truth.addedAt <= 1000 * TTL_SECONDS) continue;
      truth.count = 0;
      this.members.delete(key);
    }
    // Any question makes the filter catch up with its clock.
    this.filter.currentErrorRate();
    return {
      message: `${WAIT_SECONDS} seconds went by, and ${plural(before - this.members.size, "key")} expired.`,
    };
  }

  query(key: string): Outcome {
    return this.after(`Asked about ${quoted(key)}.`, key);
  }

  delete(key: string): Outcome {
    const { filter, members } = this;
    const found = (): number => [...members].filter((member) => filter.has(member)).length;
    const [truth, foundBefore] = [this.record.get(key), members.has(key) ? 0 : found()];
    if (!(can(filter, "delete") ? filter.delete(key) : members.has(key)))
      return this.after(`There was nothing to delete for ${quoted(key)}.`, key);
    if (!truth?.count) {
      const hidden = plural(foundBefore - found(), "real key");
      return this.after(
        `Deleted ${quoted(key)}, which was a false positive. That has hidden ${hidden}.`,
        key,
      );
    }
    truth.count = isBuiltWhole(this.variant) ? 0 : truth.count - 1;
    if (truth.count === 0) members.delete(key);
    const left = truth.count > 0 ? ` once, which leaves ${plural(truth.count, "add")} of it` : "";
    return this.after(`Deleted ${quoted(key)}${left}.${this.rebuild()}`, key);
  }

  hunt(): Outcome {
    for (let tries = 1; tries <= MAX_GUESSES; tries++) {
      const key = `guess-${++this.guesses}`;
      if (this.filter.has(key) && !this.members.has(key))
        return this.after(
          `Found a false positive on try ${formatCount(tries)}: ${quoted(key)}.`,
          key,
        );
    }
    return {
      message: `No false positive in ${formatCount(MAX_GUESSES)} tries. Add more keys and hunt again.`,
    };
  }

  figures(): Record<string, string> {
    const { filter, patchBytes } = this;
    let found = 0;
    // A key from the page has no line break in it.
    for (let i = 0; i < MEASURED_KEYS; i++) if (filter.has(`\n${i}`)) found++;
    return {
      Keys: formatCount(this.members.size),
      Size: formatBytes(filter.byteLength),
      "Promised rate": formatRate(filter.errorRate),
      "Rate in theory": formatRate(filter.currentErrorRate()),
      "Measured rate": formatRate(found / MEASURED_KEYS),
      ...(patchBytes && { "Last patch": formatBytes(patchBytes) }),
    };
  }

  /** Every message about a key ends with what the filter now says of it. */
  private after(action: string, key: string): Outcome {
    return { key, message: `${action} ${verdictOn(this.filter, key, this.record.get(key))}` };
  }

  /** Gives an outcome only if the filter refuses a key. It then keeps those before that one. */
  private insert(keys: string[], areaOf: (i: number) => number): Outcome | undefined {
    const { filter, record, time } = this;
    for (const [i, key] of keys.entries()) {
      try {
        if ("add" in filter) filter.add(key, areaOf(i));
      } catch (error) {
        if (!(error instanceof FilterFullError)) throw error;
        const lead = i > 0 ? `After ${plural(i, "key")}, the` : "The";
        return { key, message: `${lead} filter refused ${quoted(key)}: ${error.message}.` };
      }
      const { count = 0, area = 0 } = record.get(key) ?? {};
      record.set(key, { count: count + 1, area: Math.max(area, areaOf(i)), addedAt: time });
      this.members.add(key);
    }
  }

  /** Makes a filter that cannot change anew from the members, and says so. */
  private rebuild(): string {
    if (!isBuiltWhole(this.variant)) return "";
    const old = this.filter;
    this.filter = this.built();
    if (!("patchFrom" in this.filter && "patchFrom" in old)) return " The filter was built again.";
    this.patchBytes = this.filter.patchFrom(old).length;
    const patch = formatBytes(this.patchBytes);
    return this.filter.capacity === old.capacity
      ? ` A client needs a patch of ${patch}.`
      : ` The list outgrew its room, so the patch of ${patch} holds the whole filter.`;
  }

  private built(isNewList = false): Filter {
    const { members, errorRate } = this;
    if (this.variant.build) return FuseFilter.from(members, { errorRate });
    // As `publish` does, it leaves room to grow, so that the next patches are small.
    if (isNewList || members.size > this.capacity) this.capacity = Math.ceil(1.25 * members.size);
    return CompressedBloomFilter.from(members, { capacity: this.capacity, errorRate });
  }
}
