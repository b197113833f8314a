import { runToEnd } from "@bloomkit/builds";
import { filterAround } from "@bloomkit/core/internal";
import { type AnyFilter, can, emptyFilter, type Variant } from "@bloomkit/tools/variants";
import { formatCount, plural } from "@bloomkit/tools/wording";
import { AREAS, EXHIBITS, type Exhibit, TTL_SECONDS } from "./exhibits.js";

export const WAIT_SECONDS = 20;
/** An expiring filter's cells show how many of these they have left. */
const STEP_MS = 10_000;

const MEASURED_KEYS = 50_000;
const MAX_GUESSES = 500_000;
const WORDS = "aster clover dahlia fern heather iris jasmine lilac mallow orchid peony poppy".split(
  " ",
);

export type Filter = Extract<AnyFilter, { has: unknown }>;

/** What an action did, and the key whose cells to light up. */
export interface Outcome {
  message: string;
  key?: string;
}

const quoted = (key: string): string => `“${key.length > 60 ? `${key.slice(0, 60)}…` : key}”`;

/** A real filter, beside an exact record of what went into it. */
export class Session {
  filter: Filter;
  /** How often each key was added, and has been neither deleted nor left to expire. */
  readonly members = new Map<string, number>();
  /** The real time at first, so that a downloaded filter's keys are live. */
  private time = STEP_MS * Math.floor(Date.now() / STEP_MS);
  private readonly addedAt = new Map<string, number>();
  private samples = 0;
  private guesses = 0;

  constructor(
    readonly variant: Variant,
    capacity: number,
    private readonly errorRate: number,
  ) {
    const settings = {
      capacity,
      errorRate,
      areas: AREAS,
      ttl: 1000 * TTL_SECONDS,
      now: () => this.time,
    };
    const own = Object.entries(settings).filter(([name]) => variant.options.includes(name));
    this.filter =
      this.rebuilt() ?? (emptyFilter(variant, { capacity, ...Object.fromEntries(own) }) as Filter);
  }

  get exhibit(): Exhibit {
    return EXHIBITS[this.variant.name];
  }

  /** A filter that expires, as it will be after each step of time until it is empty. */
  futures(): AnyFilter[] {
    if (!can(this.filter, "expire")) return [];
    const bytes = this.filter.toBytes();
    return Array.from({ length: (1000 * TTL_SECONDS) / STEP_MS + 1 }, (_, steps) => {
      const now = (): number => this.time + steps * STEP_MS;
      const copy = this.variant.Class.fromBytes<AnyFilter>(bytes, { now }) as Filter;
      // Any question makes it catch up with its clock.
      copy.currentErrorRate();
      return copy;
    });
  }

  add(key: string, area: number): Outcome {
    const known = this.members.has(key);
    let why = "The filter said no to it before, so it was certainly new.";
    if (this.filter.has(key)) {
      why = known
        ? "It was added before."
        : "The filter already said yes to it, so it did not look new.";
    }
    if (this.variant.build)
      why = `A ${this.variant.name} filter takes no more keys, so it was built again.`;
    this.insert([key], () => area);
    return { key, message: `Added ${quoted(key)}. ${why}` };
  }

  addAll(keys: string[], area: number): Outcome {
    this.insert(keys, () => area);
    return { message: `Built a filter from ${plural(keys.length, "key")}.` };
  }

  addSamples(count: number): Outcome {
    const keys = Array.from(
      { length: count },
      () => `${WORDS[this.samples % WORDS.length]}-${++this.samples}`,
    );
    this.insert(keys, (i) => 1 + (i % AREAS));
    return {
      key: keys.at(-1),
      message: `Added ${keys.join(", ")}. The last one's cells are marked.`,
    };
  }

  wait(): Outcome {
    this.time += 1000 * WAIT_SECONDS;
    const before = this.members.size;
    for (const [key, time] of this.addedAt) {
      if (this.time - time > 1000 * TTL_SECONDS) this.members.delete(key);
    }
    return {
      message: `${WAIT_SECONDS} seconds went by, and ${plural(before - this.members.size, "key")} expired.`,
    };
  }

  query(key: string): Outcome {
    const { filter } = this;
    const isMember = this.members.has(key);
    if (!filter.has(key)) {
      const verdict = isMember
        ? "reads as absent, though it was added: a wrong delete took its cells."
        : "is certainly absent.";
      return { key, message: `${quoted(key)} ${verdict}` };
    }
    let detail = "";
    if ("areaOf" in filter) detail = `, in area ${filter.areaOf(key)}`;
    if ("count" in filter) detail = `, with a count of ${filter.count(key)}`;
    const truth = isMember
      ? "It was indeed added."
      : `It ${this.addedAt.has(key) ? "is no longer in it" : "was never added"}: this is a false positive.`;
    return { key, message: `${quoted(key)} is probably present${detail}. ${truth}` };
  }

  delete(key: string): Outcome {
    const { filter, members } = this;
    if (!(can(filter, "delete") && filter.delete(key)))
      return { key, message: `${quoted(key)} is certainly absent, so nothing changed.` };
    const count = members.get(key) ?? 0;
    if (count > 1) members.set(key, count - 1);
    else members.delete(key);
    if (count > 0) return { key, message: `Deleted ${quoted(key)}.` };
    const lost = [...members.keys()].filter((member) => !filter.has(member)).length;
    return {
      key,
      message: `Deleted ${quoted(key)}, which was never added. That has hidden ${plural(lost, "real key")}.`,
    };
  }

  hunt(): Outcome {
    for (let tries = 1; tries <= MAX_GUESSES; tries++) {
      const key = `guess-${++this.guesses}`;
      if (this.filter.has(key) && !this.members.has(key)) {
        return {
          key,
          message: `Found a false positive on try ${formatCount(tries)}: ${quoted(key)} was never added, but the filter says yes.`,
        };
      }
    }
    return {
      message: `No false positive in ${formatCount(MAX_GUESSES)} tries. Add more keys and hunt again.`,
    };
  }

  /** The share of keys that were never added which the filter says yes to. */
  measure(): number {
    let found = 0;
    // A key from the page has no line break in it.
    for (let i = 0; i < MEASURED_KEYS; i++) if (this.filter.has(`\n${i}`)) found++;
    return found / MEASURED_KEYS;
  }

  /** A filter may refuse a key, and then keeps those before it. */
  private insert(keys: string[], areaOf: (i: number) => number): void {
    const { filter, members } = this;
    for (const [i, key] of keys.entries()) {
      if ("add" in filter) filter.add(key, areaOf(i));
      members.set(key, (members.get(key) ?? 0) + 1);
      this.addedAt.set(key, this.time);
    }
    this.filter = this.rebuilt() ?? filter;
  }

  /** A new filter of the members, if the variant is one that is made from all its keys at once. */
  private rebuilt(): Filter | undefined {
    const builder = this.variant.build?.({ errorRate: this.errorRate });
    if (!builder) return undefined;
    builder.add(this.members.keys());
    return filterAround<AnyFilter>(this.variant.Class, runToEnd(builder.finish())) as Filter;
  }
}
