import type { Header, Variant } from "../format/header.js";
import type { RateModel } from "../sizing/model.js";
import type { Table } from "../storage/table.js";

/** All that a filter holds. */
export interface FilterState extends Header<Table> {
  /** A filter that grows replaces these two whole, so a save in progress keeps its own. */
  tables: readonly Table[];
  parameters: number[];
}

/** A constructor given one of these in place of options adopts its state. */
export class Adopted {
  constructor(readonly state: FilterState) {}
}

/** Whether a header describes one table that `model` could have made. */
export function fitsModel({ tables, parameters }: Header, model: RateModel): boolean {
  const [{ cellBits, spill, cells, hashes }] = tables;
  return (
    tables.length === 1 &&
    parameters.length === model.parameters &&
    cellBits === model.cellBits &&
    spill === model.spill &&
    cells % model.cellStep === 0 &&
    hashes % model.hashStep === 0
  );
}

/** A variant of one table, made by any of `models`. */
export function plainVariant(name: string, ...models: RateModel[]): Variant {
  return { name, accepts: (header) => models.some((model) => fitsModel(header, model)) };
}
