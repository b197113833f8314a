import {
  allocateTable,
  blocksOf,
  cellAt,
  checkFits,
  type Hashing,
  joinBlocks,
  storedLength,
  type Table,
} from "@bloomkit/core/internal";

/** The stored form of the standard filter that has a bit set wherever a counter is above 0. */
export function flatten(counters: Table, hashing: Hashing): Uint8Array<ArrayBuffer> {
  const { cells, cellBits } = counters;
  const shape = { ...counters, cellBits: 1 };
  const length = checkFits(storedLength([shape], 0));
  const table = allocateTable(shape);
  counters.views.forEach((segment, i) => {
    const bits = table.data[i];
    for (let position = 0; position < cells; position++) {
      bits[position >>> 3] |= ((0 - cellAt(segment, position, cellBits)) >>> 31) << (position & 7);
    }
  });
  return joinBlocks(
    blocksOf({ variant: "standard", hashing, tables: [table], parameters: [] }),
    length,
  );
}
