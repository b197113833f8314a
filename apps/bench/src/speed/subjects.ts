import type { Keys } from "@bloomkit/core";
import { x64Hash128 } from "@bloomkit/core/murmur3";
import { disableSimd } from "@bloomkit/core/simd";
import { CountingBloomFilter } from "@bloomkit/counting";
import { CuckooFilter } from "@bloomkit/cuckoo";
import { ExpiringFilter } from "@bloomkit/expiring";
import { FuseFilter } from "@bloomkit/fuse";
import { GuavaBloomFilter } from "@bloomkit/guava";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import { ShiftingBloomFilter } from "@bloomkit/shifting";
import { SpatialBloomFilter } from "@bloomkit/spatial";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { makeKeys, type PlainKey } from "../support/datasets.js";

/** What is timed: the library's own methods, called straight from the loop. */
export interface Subject {
  add?(key: PlainKey): unknown;
  has(key: PlainKey): boolean;
  addAll?(keys: Keys): number;
  hasEach?(keys: Keys): Uint8Array;
  /** For a filter that is made from all its keys at once, in place of adding them. */
  build?(keys: Keys): Subject;
  /** Whether the keys that it loses are counted. Otherwise one stops the run. */
  readonly losesKeys?: boolean;
  /** For a filter whose keys expire: for how many milliseconds they must be found. */
  readonly ttl?: number;
  /** Memory in bytes. Without it, the growth of the heap is measured. */
  readonly byteLength?: number;
}

export type MakeSubject = (capacity: number, errorRate: number) => Subject;

/** bloom-filters and mnemonist take only strings, so their users pay to convert integers. */
function stringsOnly(
  filter: { add(key: string): unknown },
  has: (key: string) => boolean,
  byteLength?: number,
): Subject {
  return { add: (key) => filter.add(`${key}`), has: (key) => has(`${key}`), byteLength };
}

/** Lets core's shared code meet every class, layout and kind of key, as in a large program. */
function useEveryVariant(): void {
  const options = { capacity: 100_000, segments: 3, seed: 2 ** 32 - 1 };
  const filters = [
    new BloomFilter({ ...options, shared: true, normalize: "lowercase" }),
    new BloomFilter(options),
    new BloomFilter({ capacity: 1000 }),
    new BlockedBloomFilter(options),
    new CountingBloomFilter(options),
    new ShiftingBloomFilter(options),
    new ScalableBloomFilter(),
  ];
  const kinds = ["integers", "short strings", "URLs", "non-ASCII"] as const;
  const keys = kinds.flatMap((kind) => makeKeys(kind, 0, 20_000));
  for (const filter of filters) {
    for (const key of keys) filter.add(key);
    for (const key of [...keys, 2 ** 40, 7n, new Uint8Array(9)]) filter.has(key);
    filter.hasEach(keys);
    filter.toBytes();
  }
}

/** Four filters that take the keys in turn, so that no two calls in a row go to the same one. */
function fourOf(make: MakeSubject): MakeSubject {
  return (capacity, errorRate) => {
    const filters = [0, 1, 2, 3].map(() => make(Math.ceil(capacity / 4), errorRate));
    let turn = 0;
    return {
      add: (key) => filters[turn++ & 3].add?.(key),
      has: (key) => filters[turn++ & 3].has(key),
      byteLength: 4 * (filters[0].byteLength ?? 0),
    };
  };
}

async function bloomfilter(): Promise<MakeSubject> {
  const { BloomFilter: Peer } = await import("bloomfilter");
  return (capacity, errorRate) => {
    const filter = Peer.withTargetError(capacity, errorRate);
    return Object.assign(filter, { has: filter.test, byteLength: filter.buckets.byteLength });
  };
}

/** Peers load on demand, so that a process holds only the one it measures. */
export const SUBJECTS = {
  standard: async () => (capacity, errorRate) => new BloomFilter({ capacity, errorRate }),
  counting: async () => (capacity, errorRate) => new CountingBloomFilter({ capacity, errorRate }),
  scalable: async () => (_, errorRate) =>
    new ScalableBloomFilter({ initialCapacity: 1000, errorRate }),
  shifting: async () => (capacity, errorRate) => new ShiftingBloomFilter({ capacity, errorRate }),
  blocked: async () => (capacity, errorRate) => new BlockedBloomFilter({ capacity, errorRate }),
  spatial: async () => (capacity, errorRate) => {
    const filter = new SpatialBloomFilter({ areas: 255, capacity, errorRate });
    let added = 0;
    const add = (key: PlainKey): boolean => filter.add(key, 1 + (added++ % 255));
    return { add, has: (key) => filter.has(key), byteLength: filter.byteLength };
  },
  cuckoo: async () => (capacity, errorRate) => new CuckooFilter({ capacity, errorRate }),
  // Its clock runs, and it sweeps four times a second. A pass takes well under that lifetime.
  expiring: async () => (capacity, errorRate) =>
    new ExpiringFilter({ capacity, errorRate, ttl: 2000 }),
  fuse: async () => (_, errorRate) => ({
    has: () => false,
    build: (keys) => FuseFilter.from(keys, { errorRate }),
  }),
  "@bloomkit/guava": async () => (capacity, errorRate) =>
    new GuavaBloomFilter({ capacity, errorRate, funnel: "utf8" }),
  /** The definition of Guava's hash, and no filter: every key reads as present. */
  "x64Hash128 alone": async () => () => ({
    add: x64Hash128,
    has: (key) => x64Hash128(key) !== "",
    byteLength: 0,
  }),
  "standard, four filters": async () =>
    fourOf((capacity, errorRate) => new BloomFilter({ capacity, errorRate })),
  "bloomfilter, four filters": async () => fourOf(await bloomfilter()),
  async "standard, portable"() {
    disableSimd();
    return (capacity, errorRate) => new BloomFilter({ capacity, errorRate });
  },
  async "standard, among variants"() {
    useEveryVariant();
    return (capacity, errorRate) => new BloomFilter({ capacity, errorRate });
  },
  bloomfilter,
  async "bloom-filters"() {
    const { default: peer } = await import("bloom-filters");
    return (capacity, errorRate) => {
      const filter = peer.BloomFilter.create(capacity, errorRate);
      return stringsOnly(filter, (key) => filter.has(key), filter.size / 8);
    };
  },
  async "bloom-filters counting"() {
    const { default: peer } = await import("bloom-filters");
    return (capacity, errorRate) => {
      const filter = peer.CountingBloomFilter.create(capacity, errorRate);
      return stringsOnly(filter, (key) => filter.has(key));
    };
  },
  async "bloom-filters cuckoo"() {
    const { default: peer } = await import("bloom-filters");
    return (capacity, errorRate) => {
      const filter = peer.CuckooFilter.create(capacity, errorRate);
      // It gives false for a key that it refuses. Only those that it took can be lost.
      const refused = new Set<string>();
      const add = (key: string): unknown => filter.add(key) || refused.add(key);
      return {
        ...stringsOnly({ add }, (key) => filter.has(key) || refused.has(key)),
        losesKeys: true,
      };
    };
  },
  async "bloom-filters scalable"() {
    const { default: peer } = await import("bloom-filters");
    return (_, errorRate) => {
      const filter = new peer.ScalableBloomFilter(1000, errorRate);
      return stringsOnly(filter, (key) => filter.has(key));
    };
  },
  async mnemonist() {
    const { BloomFilter: Peer } = await import("mnemonist");
    return (capacity, errorRate) => {
      const filter = new Peer({ capacity, errorRate });
      return stringsOnly(filter, (key) => filter.test(key), filter.toJSON().length);
    };
  },
  Set: async () => () => new Set<PlainKey>(),
} satisfies Record<string, () => Promise<MakeSubject>>;

export type SubjectName = keyof typeof SUBJECTS;
