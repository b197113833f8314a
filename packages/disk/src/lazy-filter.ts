import { type FilterClass, type FilterState, filterAround } from "@bloomkit/core/internal";
import {
  allocateCells,
  type CellRequest,
  type Cells,
  chooseEngine,
  chosenEngine,
  type Engine,
} from "@bloomkit/core/internal/engine";
import { segmentBytes } from "@bloomkit/core/internal/storage";
import { lazyTable } from "./lazy-table.js";
import type { StoredFile } from "./reading/stored-file.js";
import type { StoredSegment } from "./reading/stored-segment.js";
import { verifyWhole } from "./reading/verify-whole.js";

/**
 * A filter of the file's own class, whose segments are read from a local file as its methods reach them. It is
 * for properties and statistics: changes to it are lost, and queries are slow. With `onChecked`, all of it is first
 * checked as a loader would check it.
 */
export async function filterOver<F>(
  file: StoredFile,
  onChecked?: (position: number) => void,
): Promise<F> {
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
  const allocate = <Name extends string>(request: CellRequest<Name>): Cells<Name> => {
    const tables = request.shapes.map((shape, i) => {
      const index = request.firstIndex + i;
      return lazyTable(shape, index, (segment) => reach(file.segments[index][segment]));
    });
    return allocateCells({ ...request, attachTo: { tables } }, undefined);
  };

  // A state gets all its cells from the engine that is chosen when it is made, so this takes that one's place.
  const engine = chosenEngine();
  chooseEngine({ ...(engine as Engine), allocate });
  let state: FilterState;
  try {
    state = file.definition.open(file.header, {});
  } finally {
    chooseEngine(engine);
  }
  if (onChecked) {
    await verifyWhole(file, (extents) => extents.map((extent) => file.readNow(extent)), onChecked);
    resident = undefined;
    file.definition.afterLoad?.(state);
  }
  return filterAround(file.Class as FilterClass<F>, state);
}
