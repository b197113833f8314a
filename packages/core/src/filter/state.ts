import { allocateCells } from "../engine/allocate.js";
import { chosenEngine } from "../engine/choice.js";
import type { Cells, Hasher, Rule } from "../engine/engine.js";
import { portableCells } from "../engine/portable.js";
import { badField, checkField, checkMultiple } from "../format/faults.js";
import type { Header, Variant } from "../format/header.js";
import { resolveHashing } from "../keys/key.js";
import type { RateModel } from "../sizing/model.js";
import { resolveShape, SIZING_OPTIONS } from "../sizing/options.js";
import type { Shape } from "../storage/shape.js";
import type { Table } from "../storage/table.js";
import type { FilterOptions, LoadOptions } from "./options.js";

/** All that a filter holds. `Name` is the names of its operations. */
export interface FilterState<Name extends string = never>
  extends Header<Table>,
    Cells<Name>,
    Hasher {}

/** A variant that lives in this process's memory. */
export interface LocalVariant<Name extends string = never> extends Variant {
  /** The filter that a header describes, with every cell empty. */
  allocate(header: Header, shared: boolean): FilterState<Name>;
  /** The options that its loaders take. */
  readonly loadOptions?: readonly (keyof LoadOptions)[];
  /** Checks or mends a filter whose cells have just been read from outside. */
  afterLoad?(state: FilterState<Name>, options: LoadOptions): void;
  /** Gives a clone what its original keeps beside its header and cells. */
  afterClone?(copy: FilterState<Name>, original: FilterState<Name>): void;
}

function stateOf<Name extends string>(
  { variant, hashing, parameters }: Header,
  { tables, operations, accelerated, sharedMemories }: Cells<Name>,
): FilterState<Name> {
  return {
    variant,
    hashing,
    parameters: [...parameters],
    engine: chosenEngine(),
    tables,
    operations,
    accelerated,
    sharedMemories,
  };
}

/** The empty filter that a header describes, with `rule` over all its tables. */
export function emptyState<Name extends string>(
  header: Header,
  rule: Rule<Name>,
  shared = false,
): FilterState<Name> {
  const order = { shapes: header.tables, firstIndex: 0, rule, hashing: header.hashing, shared };
  return stateOf(header, allocateCells(order, chosenEngine()));
}

/** What another thread needs to work on a filter's shared cells. It survives `postMessage`. */
export type SharedCells = Header<Table> & Pick<Cells<never>, "sharedMemories">;

/** The filter whose cells another thread shared. Each thread may take either path. */
export function attachedState<Name extends string>(
  shared: SharedCells,
  rule: Rule<Name>,
): FilterState<Name> {
  const { tables, hashing, sharedMemories } = shared;
  const order = { shapes: tables, firstIndex: 0, rule, hashing, shared: true, sharedMemories };
  const inEngine = sharedMemories && chosenEngine()?.allocate(order);
  return stateOf(shared, inEngine ?? { ...portableCells(tables, rule, hashing), sharedMemories });
}

/** The last search for a shape. It is most of the cost of a small filter, and programs repeat it. */
let lastSizing: { asked: unknown[]; shape: Shape } | undefined;

function shapeFor(model: RateModel, options: FilterOptions, bitsName?: string): Shape {
  const asked = [
    ...SIZING_OPTIONS.map((name) => Reflect.get(options, name)),
    ...Object.values(model),
  ];
  if (!lastSizing?.asked.every((value, i) => value === asked[i])) {
    lastSizing = { asked, shape: resolveShape(model, options, bitsName) };
  }
  return lastSizing.shape;
}

/** The header of a new filter of one table. */
export function headerFor(
  variant: string,
  model: RateModel,
  options: FilterOptions,
  bitsName?: string,
): Header {
  const hashing = resolveHashing(options);
  return { variant, hashing, tables: [shapeFor(model, options, bitsName)], parameters: [] };
}

/** Throws unless a header describes one table that one of `models` could have made. */
export function checkAgainstModels({ tables, parameters }: Header, ...models: RateModel[]): void {
  checkField("the number of tables", tables.length, 1);
  const [{ cellBits, spill, cells, hashes }] = tables;
  const model = models.find((candidate) => candidate.cellBits === cellBits);
  if (!model) {
    throw badField("cellBits", cellBits, models.map((other) => other.cellBits).join(" or "));
  }
  checkField("the number of parameters", parameters.length, model.parameters);
  checkField("spill", spill, model.spill);
  checkMultiple("cells", cells, model.cellStep);
  checkMultiple("hashes", hashes, model.hashStep);
}

/** A variant of one table, made by any of `models`. */
export function plainVariant(name: string, ...models: RateModel[]): Variant {
  return { name, checkHeader: (header) => checkAgainstModels(header, ...models) };
}

/** The same, in memory and under `rule`. */
export function localVariant<Name extends string>(
  name: string,
  rule: Rule<Name>,
  ...models: RateModel[]
): LocalVariant<Name> {
  return {
    ...plainVariant(name, ...models),
    allocate: (header, shared) => emptyState(header, rule, shared),
  };
}
