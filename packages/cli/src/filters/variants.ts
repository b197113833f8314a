import type { Keys, Normalization } from "@bloomkit/core";
import { CountingBloomFilter } from "@bloomkit/counting";
import { CuckooFilter } from "@bloomkit/cuckoo";
import { ExpiringFilter } from "@bloomkit/expiring";
import { FuseFilter } from "@bloomkit/fuse";
import { ScalableBloomFilter } from "@bloomkit/scalable";
import {
  ShiftingAssociationFilter,
  ShiftingBloomFilter,
  ShiftingMultiplicityFilter,
} from "@bloomkit/shifting";
import { SpatialBloomFilter } from "@bloomkit/spatial";
import { BlockedBloomFilter, BloomFilter } from "@bloomkit/standard";
import { warn } from "../terminal/messages.js";

/** By their names in the stored format. */
const MEMBERSHIP_CLASSES = {
  standard: BloomFilter,
  blocked: BlockedBloomFilter,
  counting: CountingBloomFilter,
  scalable: ScalableBloomFilter,
  shifting: ShiftingBloomFilter,
  cuckoo: CuckooFilter,
};

export const CLASSES = {
  ...MEMBERSHIP_CLASSES,
  expiring: ExpiringFilter,
  fuse: FuseFilter,
  association: ShiftingAssociationFilter,
  multiplicity: ShiftingMultiplicityFilter,
  spatial: SpatialBloomFilter,
};

export type VariantName = keyof typeof CLASSES;
export type AnyFilter = (typeof CLASSES)[VariantName]["prototype"];
export type MembershipType = keyof typeof MEMBERSHIP_CLASSES;
export type Membership = (typeof CLASSES)[MembershipType | "expiring"]["prototype"];

export const MEMBERSHIP_TYPES = Object.keys(MEMBERSHIP_CLASSES) as MembershipType[];

export function typeOf(filter: AnyFilter): VariantName {
  return (Object.keys(CLASSES) as VariantName[]).find(
    (name) => filter instanceof CLASSES[name],
  ) as VariantName;
}

export function asMembership(filter: AnyFilter, path: string): Membership {
  if ("addEach" in filter) return filter;
  if (filter instanceof FuseFilter) {
    throw new Error(
      `${path}: a fuse filter takes no keys once it is built: build it again from all its lists, or choose --type standard`,
    );
  }
  throw new Error(
    `${path}: this command needs a membership filter, and its type is ${typeOf(filter)}`,
  );
}

/** Any variant, as a test of whether it may hold each key at all. */
export function asPresenceTest(filter: AnyFilter): { hasEach(keys: Keys): Uint8Array } {
  if ("hasEach" in filter) return filter;
  const ask = (keys: Keys): ArrayLike<number | string> => {
    if ("classifyEach" in filter) return filter.classifyEach(keys);
    return "areaOfEach" in filter ? filter.areaOfEach(keys) : filter.countEach(keys);
  };
  return {
    hasEach: (keys) =>
      Uint8Array.from(ask(keys), (answer) => Number(answer !== 0 && answer !== "neither")),
  };
}

export interface Recipe {
  type?: MembershipType;
  capacity?: number;
  errorRate?: number;
  normalize?: Normalization;
}

/** A new filter. With no capacity, which only a scalable filter can do without, it is one. */
export function createFilter({ type, capacity, errorRate, normalize }: Recipe): Membership {
  if (type === "scalable" || (type === undefined && capacity === undefined)) {
    return new ScalableBloomFilter({ initialCapacity: capacity, errorRate, normalize });
  }
  if (capacity === undefined) {
    throw new Error(`a ${type} filter needs --capacity here, as the keys cannot be counted first`);
  }
  return new MEMBERSHIP_CLASSES[type ?? "standard"]({ capacity, errorRate, normalize });
}

/** Warns of options that an existing filter overrules. */
export function warnOfUnused(
  name: string,
  type: string,
  filter: Required<Omit<Recipe, "type">> & { initialCapacity?: number },
  asked: Recipe,
): void {
  const flags = {
    "--type": [type, asked.type],
    "--capacity": [filter.initialCapacity ?? filter.capacity, asked.capacity],
    "--error-rate": [filter.errorRate, asked.errorRate],
    "--normalize": [filter.normalize, asked.normalize],
  };
  for (const [flag, [own, given = own]] of Object.entries(flags)) {
    if (given !== own) warn(`${name} exists, and keeps its own ${flag} of ${own}, not ${given}`);
  }
}
