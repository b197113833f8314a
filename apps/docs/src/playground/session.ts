import { CountingBloomFilter } from "@bloomkit/counting";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import { ShiftingBloomFilter } from "@bloomkit/shifting";
import { SpatialBloomFilter } from "@bloomkit/spatial";
import { BloomFilter } from "@bloomkit/standard";
import { formatCount, plural } from "../wording.js";

export const AREAS = 4;

const MAKERS = {
  standard: (capacity, errorRate) => new BloomFilter({ capacity, errorRate }),
  counting: (capacity, errorRate) => new CountingBloomFilter({ capacity, errorRate }),
  scalable: (initialCapacity, errorRate) => new ScalableBloomFilter({ initialCapacity, errorRate }),
  shifting: (capacity, errorRate) => new ShiftingBloomFilter({ capacity, errorRate }),
  spatial: (capacity, errorRate) => new SpatialBloomFilter({ areas: AREAS, capacity, errorRate }),
} satisfies Record<string, (capacity: number, errorRate: number) => unknown>;

export type VariantName = keyof typeof MAKERS;
export type Filter = ReturnType<(typeof MAKERS)[VariantName]>;
export const VARIANTS = Object.keys(MAKERS) as VariantName[];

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

const quoted = (key: string): string => `“${key.length > 60 ? `${key.slice(0, 60)}…` : key}”`;

/** A real filter, beside an exact record of what went into it. */
export class Session {
  readonly filter: Filter;
  /** How often each key was added and not deleted. */
  readonly members = new Map<string, number>();
  private samples = 0;
  private guesses = 0;

  constructor(variant: VariantName, capacity: number, errorRate: number) {
    this.filter = MAKERS[variant](capacity, errorRate);
  }

  add(key: string, area: number): Outcome {
    const known = this.members.has(key);
    if (this.insert(key, area))
      return {
        key,
        message: `Added ${quoted(key)}. It set a cell that was empty, so it was certainly new.`,
      };
    const why = known
      ? "It was added before."
      : "Other keys had set all its cells, so it did not look new.";
    return { key, message: `Added ${quoted(key)}. ${why}` };
  }

  addAll(keys: string[], area: number): Outcome {
    for (const key of keys) this.insert(key, area);
    return { message: `Built a filter from ${plural(keys.length, "key")}.` };
  }

  addSamples(count: number): Outcome {
    const keys = Array.from(
      { length: count },
      () => `${WORDS[this.samples % WORDS.length]}-${++this.samples}`,
    );
    for (const [i, key] of keys.entries()) this.insert(key, 1 + (i % AREAS));
    return {
      key: keys.at(-1),
      message: `Added ${keys.join(", ")}. The last one's cells are marked.`,
    };
  }

  query(key: string): Outcome {
    const { filter } = this;
    const isMember = this.members.has(key);
    if (!filter.has(key)) {
      const verdict = isMember
        ? "reads as absent, though it was added: a wrong delete took its cells."
        : "is certainly absent: one of its cells is empty.";
      return { key, message: `${quoted(key)} ${verdict}` };
    }
    let detail = "";
    if ("areaOf" in filter) detail = `, in area ${filter.areaOf(key)}`;
    if ("count" in filter) detail = `, with a count of ${filter.count(key)}`;
    const truth = isMember
      ? "It was indeed added."
      : "It was never added: this is a false positive.";
    return { key, message: `${quoted(key)} is probably present${detail}. ${truth}` };
  }

  delete(key: string): Outcome {
    const { filter, members } = this;
    if (!("delete" in filter && filter.delete(key)))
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
          message: `Found a false positive on try ${formatCount(tries)}: ${quoted(key)} was never added, but all its cells are set.`,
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

  private insert(key: string, area: number): boolean {
    this.members.set(key, (this.members.get(key) ?? 0) + 1);
    return this.filter.add(key, area);
  }
}
