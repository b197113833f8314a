import { checkField, checkMultiple } from "../format/faults.js";
import type { Shape } from "../storage/shape.js";
import type { RateModel } from "./model.js";
import { resolveShape, SIZING_OPTIONS, type SizingOptions } from "./options.js";

// A variant of one table, whose shape comes from a rate model.

/** The last search for a shape. It is most of the cost of a small filter, and programs repeat it. */
let lastSizing: { asked: unknown[]; shape: Shape } | undefined;

/** The sizes of a new filter. `bitsName` is what the variant calls the option `bits`. */
export function sizeByModel(
  model: RateModel,
  options: SizingOptions,
  parameters: number[] = [],
  bitsName?: string,
): { tables: Shape[]; parameters: number[] } {
  const asked = [
    ...SIZING_OPTIONS.map((name) => Reflect.get(options, name)),
    ...Object.values(model),
  ];
  if (!lastSizing?.asked.every((value, i) => value === asked[i])) {
    lastSizing = { asked, shape: resolveShape(model, options, bitsName) };
  }
  return { tables: [lastSizing.shape], parameters };
}

/** Throws unless a model could have made a stored table. */
export function checkByModel(
  { cellBits, spill, cells, hashes }: Shape,
  model: Omit<RateModel, "rate" | "parameters">,
): void {
  checkField("cellBits", cellBits, model.cellBits);
  checkField("spill", spill, model.spill);
  checkMultiple("cells", cells, model.cellStep);
  checkMultiple("hashes", hashes, model.hashStep);
}
