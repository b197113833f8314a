import { type AnyDefinition, type FilterClass, filterAround } from "@bloomkit/core/internal";
import {
  allocateCells,
  type Cells,
  chosenEngine,
  type Rule,
  type Storage,
} from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import {
  type Shape,
  segmentBytes,
  type Table,
  tableOf,
  tableOver,
} from "@bloomkit/core/internal/storage";
import type { StoredFile } from "./reading/stored-file.js";
import type { StoredSegment } from "./reading/stored-segment.js";

// Storage for work on a filter of which only one segment at a time is in memory.

/** The memory that one segment of each of a header's tables takes. */
export const residentBytes = ({ tables }: Pick<Header, "tables">): number =>
  tables.reduce((bytes, table) => bytes + segmentBytes(table), 0);

export const tableOfOne = (shape: Shape, index = 0): Table =>
  tableOf(shape, index, [new Uint8Array(segmentBytes(shape))]);

/** Cells with room for one segment of each table, to be filled and then probed with the keys of that segment. */
export function residentCells<Name extends string>(
  definition: AnyDefinition,
  { tables: shapes, hashing }: Header,
): Cells<Name> {
  const request = { shapes, firstIndex: 0, rule: definition.rule as Rule<Name>, hashing };
  return (
    chosenEngine()?.allocate({ ...request, oneSegment: true }) ??
    allocateCells({ ...request, attachTo: { tables: shapes.map(tableOfOne) } }, undefined)
  );
}

/** A table that cannot be probed. `at` gives a segment, which is valid until it gives another. */
export function tableBySegment(
  shape: Shape,
  index: number,
  at: (segment: number) => Uint8Array,
): Table {
  return tableOver(shape, index, [], {
    at,
    *[Symbol.iterator]() {
      for (let segment = 0; segment < shape.segments; segment++) yield at(segment);
    },
  });
}

/**
 * A filter of a local file's own class, for its properties and statistics alone. With `isChecked`, it gets a
 * loader's last checks, which may read all of it.
 */
export function filterOver<F>(file: StoredFile, isChecked = false): F {
  let space: Uint8Array | undefined;
  let resident: StoredSegment | undefined;
  const reach = (segment: StoredSegment): Uint8Array => {
    space ??= new Uint8Array(Math.max(...file.header.tables.map(segmentBytes)));
    const bytes = space.subarray(0, segment.length);
    if (resident === segment) return bytes;
    resident = undefined;
    file.readSegmentNow(segment, bytes);
    resident = segment;
    return bytes;
  };
  const storage: Storage = (request) => {
    const tables = request.shapes.map((shape, i) => {
      const index = request.firstIndex + i;
      return tableBySegment(shape, index, (segment) => reach(file.segments[index][segment]));
    });
    return allocateCells({ ...request, attachTo: { tables } }, undefined);
  };
  const state = file.definition.open(file.header, { storage });
  if (isChecked) file.definition.afterLoad?.(state);
  return filterAround(file.Class as FilterClass<F>, state);
}
