import type { AnyDefinition } from "@bloomkit/core/internal";
import { allocateCells, type Cells, chosenEngine, type Rule } from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import { segmentBytes, tableOf } from "@bloomkit/core/internal/storage";

/** The memory that one segment of each of a header's tables takes. */
export const residentBytes = ({ tables }: Pick<Header, "tables">): number =>
  tables.reduce((bytes, table) => bytes + segmentBytes(table), 0);

/**
 * Cells with room for one segment of each table, which every key goes to. Fill `tables[i].data[0]`, and give
 * the operations only keys of those segments. They are in the engine if it will have them.
 */
export function residentCells<Name extends string>(
  definition: AnyDefinition,
  { tables: shapes, hashing }: Header,
): Cells<Name> {
  const request = { shapes, firstIndex: 0, rule: definition.rule as Rule<Name>, hashing };
  const inEngine = chosenEngine()?.allocate({ ...request, oneSegment: true });
  if (inEngine) return inEngine;
  const tables = shapes.map((shape, index) => {
    const segment = new Uint8Array(segmentBytes(shape));
    return tableOf(
      shape,
      index,
      Array.from({ length: shape.segments }, () => segment),
    );
  });
  return allocateCells({ ...request, attachTo: { tables } }, undefined);
}
