import { checkField, checkMultiple } from "../format/faults.js";
import type { Shape } from "../storage/shape.js";
import type { RateModel } from "./model.js";
import { resolveShape, SIZING_OPTIONS, type SizingOptions } from "./options.js";

// A variant of one table, whose shape comes from a rate model.

/** The last search for a shape. It is most of the cost of a small filter, and programs repeat it. */
let lastSizing: { asked: unknown[]; shape: Shape } | undefined;

/** The sizes of a new filter. */
export function sizeByModel(
  model: RateModel,
  options: SizingOptions,
  parameters: number[] = [],
): { tables: Shape[]; parameters: number[] } {
  const asked = [
    ...SIZING_OPTIONS.map((name) => Reflect.get(options, name)),
    ...Object.values(model),
  ];
  if (!lastSizing?.asked.every((value, i) => value === asked[i])) {
    lastSizing = { asked, shape: resolveShape(model, options) };
  }
  return { tables: [lastSizing.shape], parameters };
}

/** Throws unless a model could have made a stored table. By default that is the standard one. */
export function checkByModel(
  table: Shape,
  { cellBits = 1, spill = 0, cellStep = 1, hashStep = 1 }: Partial<RateModel> = {},
): void {
  checkField("cellBits", table.cellBits, cellBits);
  checkField("spill", table.spill, spill);
  checkMultiple("cells", table.cells, cellStep);
  checkMultiple("hashes", table.hashes, hashStep);
}
