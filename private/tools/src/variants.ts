import type { Buildable } from "@bloomkit/builds";
import { CompressedBloomFilter } from "@bloomkit/compressed";
import {
  type Ability,
  definitionOf,
  type FilterState,
  filterAround,
  headerFor,
  stateOf,
} from "@bloomkit/core/internal";
import type { Storage } from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import type { Shape } from "@bloomkit/core/internal/storage";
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

// The one table of variants. All else that the command and the manual know of one is in its definition.

/** `use` is what a variant is chosen for, and `planned` the options of the filter that `plan` sizes. */
const TABLE = [
  { Class: BloomFilter, use: "keys that come one by one" },
  { Class: BlockedBloomFilter, use: "speed at large sizes" },
  { Class: CountingBloomFilter, use: "deletes and counts, to 15" },
  { Class: ScalableBloomFilter, use: "an unknown size, grown from 1,000" },
  { Class: ShiftingBloomFilter, use: "fewer memory reads" },
  { Class: CuckooFilter, use: "deletes, up to its capacity" },
  { Class: FuseFilter, use: "a fixed list" },
  { Class: CompressedBloomFilter, use: "a list that is shipped, and changes" },
  { Class: ExpiringFilter, use: "keys that expire", planned: { ttl: 1000 } },
  { Class: ShiftingAssociationFilter, use: "which of two sets" },
  { Class: ShiftingMultiplicityFilter, use: "fixed counts, to 57", planned: { maxCount: 57 } },
  { Class: SpatialBloomFilter, use: "which of 255 sets", planned: { areas: 255 } },
];

export type AnyClass = (typeof TABLE)[number]["Class"];
export type AnyFilter = AnyClass["prototype"];

/** A definition, with the members that only one or two variants have. */
export interface Variant extends Buildable {
  /** For one that grows from small beginnings: the table that would follow those of a header. */
  nextTable?(header: Header): Shape;
  /** For one that can refuse: calls `fill` with a capacity for so many keys, and with more until they fit. */
  withRoomFor?<T>(keys: number, fill: (capacity: number) => T): T;
  /** For one that can expire: the time, in milliseconds, that the filter of a header has reached. */
  timeOf?(header: Header): number;
  readonly Class: AnyClass;
  readonly use: string;
  readonly planned?: object;
}

export const VARIANTS: readonly Variant[] = TABLE.map((row) => ({
  ...definitionOf(row.Class),
  ...row,
}));

/** The variant that is chosen for each job when the user names none. */
export const USUAL = {
  sized: definitionOf(BloomFilter).name,
  fastest: definitionOf(BlockedBloomFilter).name,
  unsized: definitionOf(ScalableBloomFilter).name,
  fixedList: definitionOf(FuseFilter).name,
  shipped: definitionOf(CompressedBloomFilter).name,
  recent: definitionOf(ExpiringFilter).name,
};

export function variantNamed(name: string): Variant {
  const variant = VARIANTS.find((each) => each.name === name);
  if (variant) return variant;
  throw new Error(
    `the filter's type, "${name}", is unknown: it is damaged, or needs a newer version of bloomkit`,
  );
}

export const variantOf = (filter: AnyFilter): Variant =>
  variantNamed(stateOf<FilterState>(filter).variant);

/** The names of the variants that pass a test. */
export const namesOf = (test: (variant: Variant) => unknown): string[] =>
  VARIANTS.filter(test).map(({ name }) => name);

/** A member that each ability gives a class. */
interface Marks extends Record<Ability, string> {
  add: "addEach";
  delete: "deleteAll";
  merge: "merge";
  grow: "addEach";
  refuse: "addEach";
  expire: "ttl";
}

/** The filters that have an ability. */
export type Able<A extends Ability> = Extract<AnyFilter, Record<Marks[A], unknown>>;

export function can<A extends Ability>(filter: AnyFilter, ability: A): filter is Able<A> {
  return variantOf(filter).can.includes(ability);
}

/** Whether a variant is made from all the keys of some lists at once. */
export const isBuiltWhole = ({ name, build }: Variant): boolean =>
  build !== undefined || name === USUAL.shipped;

/** Whether a variant starts small, and so takes `initialCapacity` in place of `capacity`. */
export const startsSmall = ({ options }: Variant): boolean => options.includes("initialCapacity");

/** An empty filter of a variant that has a constructor. `capacity` is its initial one, if it starts small. */
export function emptyFilter(
  variant: Variant,
  { capacity, ...rest }: { capacity?: number } & Record<string, unknown>,
  storage?: Storage,
): AnyFilter {
  const options = { [startsSmall(variant) ? "initialCapacity" : "capacity"]: capacity, ...rest };
  const state = variant.open(headerFor(variant, options), { ...options, storage });
  return filterAround<AnyFilter>(variant.Class, state);
}
