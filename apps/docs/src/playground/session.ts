import { CountingBloomFilter } from "@bloomkit/counting";
import { CuckooFilter } from "@bloomkit/cuckoo";
import { ExpiringFilter } from "@bloomkit/expiring";
import { FuseFilter } from "@bloomkit/fuse";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import { ShiftingBloomFilter } from "@bloomkit/shifting";
import { SpatialBloomFilter } from "@bloomkit/spatial";
import { BloomFilter } from "@bloomkit/standard";
import { formatCount, plural } from "../wording.js";

export const AREAS = 4;
const TTL_SECONDS = 80;
export const WAIT_SECONDS = 20;

const MAKERS = {
  standard: (capacity, errorRate) => new BloomFilter({ capacity, errorRate }),
  counting: (capacity, errorRate) => new CountingBloomFilter({ capacity, errorRate }),
  cuckoo: (capacity, errorRate) => new CuckooFilter({ capacity, errorRate }),
  fuse: (_, errorRate) => FuseFilter.from([], { errorRate }),
  expiring: (capacity, errorRate, now) =>
    new ExpiringFilter({ capacity, errorRate, ttl: 1000 * TTL_SECONDS, now }),
  scalable: (initialCapacity, errorRate) => new ScalableBloomFilter({ initialCapacity, errorRate }),
  shifting: (capacity, errorRate) => new ShiftingBloomFilter({ capacity, errorRate }),
  spatial: (capacity, errorRate) => new SpatialBloomFilter({ areas: AREAS, capacity, errorRate }),
} satisfies Record<string, (capacity: number, errorRate: number, now: () => number) => unknown>;

export type VariantName = keyof typeof MAKERS;
export type Filter = ReturnType<(typeof MAKERS)[VariantName]>;
export const VARIANTS = Object.keys(MAKERS) as VariantName[];

const CELLS = "Each key marks a few cells, and is absent if any of them is empty.";

/** How to read each variant's drawing. */
export const LEGENDS: Record<VariantName, string> = {
  standard: `Each square is a cell of one bit. ${CELLS}`,
  counting: `Each square is a cell that counts. ${CELLS}`,
  cuckoo:
    "Each square is a cell for one key's fingerprint, which may be in either of two runs of four cells.",
  fuse: "Each square is a cell that holds a number. A key's three numbers combine to give its fingerprint.",
  expiring: `Each square is a cell for one key's fingerprint, and shows the tens of seconds that it has left. Keys live for ${TTL_SECONDS} to ${1.125 * TTL_SECONDS} seconds, on a clock that moves only when you wait.`,
  scalable: `Each square is a cell of one bit. ${CELLS} When one stage is full, a larger one opens.`,
  shifting: `Each square is a cell of one bit, and keys mark them in pairs. ${CELLS}`,
  spatial: `Each square is a cell that holds an area's number. ${CELLS}`,
};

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
  filter: Filter;
  /** How often each key was added, and has been neither deleted nor left to expire. */
  readonly members = new Map<string, number>();
  /** The real time at first, so that a downloaded filter's keys are live. */
  private time = 10_000 * Math.floor(Date.now() / 10_000);
  private readonly addedAt = new Map<string, number>();
  private samples = 0;
  private guesses = 0;

  constructor(variant: VariantName, capacity: number, errorRate: number) {
    this.filter = MAKERS[variant](capacity, errorRate, () => this.time);
  }

  add(key: string, area: number): Outcome {
    const known = this.members.has(key);
    let why = "The filter said no to it before, so it was certainly new.";
    if (this.filter.has(key)) {
      why = known
        ? "It was added before."
        : "The filter already said yes to it, so it did not look new.";
    }
    if (this.filter instanceof FuseFilter)
      why = "A fuse filter takes no more keys, so it was built again.";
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

  /** A cuckoo filter may refuse a key, and then keeps those before it. */
  private insert(keys: string[], areaOf: (i: number) => number): void {
    const { filter, members } = this;
    for (const [i, key] of keys.entries()) {
      if ("add" in filter) filter.add(key, areaOf(i));
      members.set(key, (members.get(key) ?? 0) + 1);
      this.addedAt.set(key, this.time);
    }
    if (filter instanceof FuseFilter) {
      this.filter = FuseFilter.from(members.keys(), { errorRate: filter.errorRate });
    }
  }
}
