import type { FilterOptions } from "@bloomkit/core";
import { type Definition, FilterState } from "@bloomkit/core/internal";
import { checkWhole } from "@bloomkit/core/internal/checks";
import { checkField, damaged } from "@bloomkit/core/internal/format";
import { checkByModel, sizeByModel } from "@bloomkit/core/internal/sizing";
import { cellMax, combineCells, countCellsFrom, leastCell } from "@bloomkit/counters";
import { labelModel, MAX_AREAS } from "./labels.js";

/** Give `areas`, with `capacity` (the keys of all areas together) or with `cells` and `hashes`. */
export interface SpatialFilterOptions extends Omit<FilterOptions, "bits"> {
  /** How many areas there are, up to 65,535. Up to 255 a cell takes one byte, and beyond that two. */
  areas: number;
  /** The filter's exact number of cells, in place of `errorRate`. Give `hashes` or `capacity` too. */
  cells?: number;
}

export const SPATIAL: Definition<SpatialFilterOptions, FilterState<"lookUp">> = {
  name: "spatial",
  // Its `add` takes an area too, so it is not the one that the other variants have.
  can: ["merge"],
  options: [
    "areas",
    "capacity",
    "errorRate",
    "maxBytes",
    "cells",
    "hashes",
    "segments",
    "seed",
    "normalize",
  ],
  size(options) {
    const areas = checkWhole("areas", options.areas, 1, MAX_AREAS);
    try {
      return sizeByModel(labelModel(areas), { ...options, bits: options.cells }, [areas]);
    } catch (error) {
      const { message } = error as Error;
      throw Object.assign(error as Error, { message: message.replace(/(^|with )bits/, "$1cells") });
    }
  },
  ownOptions: ({ parameters: [areas] }) => ({ areas }),
  parameters: { areas: (name, value) => checkField(name, value, 1, MAX_AREAS) },
  checkTable: (table, { parameters: [areas] }) => checkByModel(table, labelModel(areas)),
  rule: { probes: { lookUp: leastCell } },
  open: (header, options) => new FilterState(SPATIAL, header, options),
  afterLoad({ tables: [table], parameters: [areas] }) {
    const strays = areas < cellMax(table.cellBits) ? countCellsFrom(table, areas + 1) : 0;
    if (strays > 0) throw damaged(`${strays} of its cells name an area above its ${areas}`);
  },
  traits: ["areas", "cells", "hashes", "segments"],
  merge: (target, source) => combineCells(target, source, Math.max),
};
