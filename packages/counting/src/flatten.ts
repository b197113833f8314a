import { type Bytes, bytesOf, checkFitsBytes, storedLength } from "@bloomkit/core/internal/format";
import type { Hashing } from "@bloomkit/core/internal/keys";
import { allocateTable, bytesAt, type Table } from "@bloomkit/core/internal/storage";
import { cellAt } from "@bloomkit/counters";

/** The stored form of the standard filter that has a bit set wherever a counter is above 0. */
export function flatten(counters: Table, hashing: Hashing): Bytes {
  const { cells, cellBits } = counters;
  const shape = { ...counters, cellBits: 1 };
  checkFitsBytes(storedLength([shape], 0));
  const table = allocateTable(shape);
  counters.views.forEach((segment, i) => {
    const bits = bytesAt(table, i);
    for (let position = 0; position < cells; position++) {
      bits[position >>> 3] |= ((0 - cellAt(segment, position, cellBits)) >>> 31) << (position & 7);
    }
  });
  return bytesOf({ variant: "standard", hashing, tables: [table], parameters: [] });
}
