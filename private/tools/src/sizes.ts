import { FilterFullError } from "@bloomkit/core";
import { storedLength } from "@bloomkit/core/internal/format";
import { resolveHashing } from "@bloomkit/core/internal/keys";
import { startsSmall, VARIANTS, type Variant } from "./variants.js";

// What each variant would take, for `bloomkit plan` and the manual's calculator. No filter is made.

/** The bytes of a filter that holds `capacity` keys, grown to that if it starts small. */
function plannedBytes(variant: Variant, capacity: number, errorRate: number): number {
  const { name, nextTable, planned } = variant;
  const sizes = variant.size({
    ...planned,
    errorRate,
    ...(startsSmall(variant) ? {} : { capacity }),
  });
  const tables = [...sizes.tables];
  const header = { ...sizes, tables, variant: name, hashing: resolveHashing({}) };
  while (nextTable && tables.reduce((held, table) => held + table.capacity, 0) < capacity) {
    tables.push(nextTable(header));
  }
  return storedLength(tables, sizes.parameters.length);
}

export interface VariantSize {
  type: string;
  /** What it is chosen for. */
  use: string;
  /** None if it cannot hold so many keys at that rate. */
  bytes: number | undefined;
}

/** Smallest first. */
export function variantSizes(capacity: number, errorRate: number): VariantSize[] {
  const sizes = VARIANTS.map((variant) => {
    const { name: type, use } = variant;
    try {
      return { type, use, bytes: plannedBytes(variant, capacity, errorRate) };
    } catch (error) {
      const isPastLimit = error instanceof RangeError || error instanceof FilterFullError;
      if (isPastLimit) return { type, use, bytes: undefined };
      throw error;
    }
  });
  return sizes.sort((a, b) => (a.bytes ?? Number.MAX_VALUE) - (b.bytes ?? Number.MAX_VALUE));
}
