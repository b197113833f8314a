import { IncompatibleFilterError } from "../errors.js";
import type { Header } from "../format/header.js";
import type { Contents } from "../format/read.js";
import type { Hashing } from "../keys/key.js";
import type { RateModel } from "../sizing/model.js";
import { totalCells } from "../storage/shape.js";
import { Table } from "../storage/table.js";

/** All that a filter holds. A constructor given one in place of options adopts it. */
export class FilterState {
  constructor(
    readonly variant: string,
    readonly hashing: Hashing,
    readonly tables: Table[],
    readonly parameters: number[] = [],
  ) {}

  /** A snapshot: it stays as it is when the filter grows. */
  header(): Header {
    const { variant, hashing, tables, parameters } = this;
    return { variant, hashing, shapes: tables.map((t) => t.shape), parameters: [...parameters] };
  }

  copy(): FilterState {
    const tables = this.tables.map(
      ({ shape, segments }) =>
        new Table(
          shape,
          segments.map((segment) => new Uint8Array(segment)),
        ),
    );
    return new FilterState(this.variant, this.hashing, tables, [...this.parameters]);
  }
}

export function stateOf({ header, tables }: Contents): FilterState {
  return new FilterState(header.variant, header.hashing, tables, [...header.parameters]);
}

/** Named values that must match for two filters to give each key the same cells. */
export type Traits = Record<string, unknown>;

export function traitsOf({ variant, hashing, shapes }: Header): Traits {
  const each = (of: (shape: Header["shapes"][0]) => number): string => shapes.map(of).join();
  return {
    variant,
    ...hashing,
    bits: each(totalCells),
    hashes: each((shape) => shape.hashes),
    segments: each((shape) => shape.segments),
    counterBits: shapes[0].cellBits,
  };
}

export function findMismatch(ours: Traits, theirs: Traits): IncompatibleFilterError | undefined {
  const field = Object.keys(ours).find((name) => ours[name] !== theirs[name]);
  return field ? new IncompatibleFilterError(field, ours[field], theirs[field]) : undefined;
}

/** Whether a header describes one table that `model` could have made. */
export function fitsModel({ shapes, parameters }: Header, model: RateModel): boolean {
  const [{ cellBits, spill, cells, hashes }] = shapes;
  return (
    shapes.length === 1 &&
    parameters.length === model.parameters &&
    cellBits === model.cellBits &&
    spill === model.spill &&
    cells % model.cellStep === 0 &&
    hashes % model.hashStep === 0
  );
}
