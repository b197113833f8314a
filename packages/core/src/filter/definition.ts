import type { CellOptions, Rule } from "../engine/engine.js";
import type { Header, StoredForm } from "../format/header.js";
import { checkOptions } from "../guards.js";
import { type HashingOptions, resolveHashing } from "../keys/key.js";
import type { Table } from "../storage/table.js";

// A variant is one definition. Core, the command, the manual and the shared tests all read it.

export type Ability =
  /** `add(key)` puts a key in. */
  | "add"
  /** `delete(key)` undoes an add. */
  | "delete"
  /** Two filters of one shape combine. */
  | "merge"
  /** Past its capacity it takes more memory, and keeps its rate. */
  | "grow"
  /** Each add takes room, even a repeat, and one that finds none is refused. */
  | "refuse"
  /** It forgets keys as time passes. */
  | "expire";

/** What a header says of a filter's size. */
export type Sizes = Pick<Header, "tables" | "parameters">;

/** The part of a definition that needs no cells, and so is all that a filter in Redis has. */
export interface Outline<Options = object> extends StoredForm {
  /** The names of the options that a new filter takes, in the order in which errors list them. */
  readonly options: readonly string[];
  /** Checks the values of the options, and sizes a new filter. It allocates nothing. */
  size(options: Options): Sizes;
  /** The options that a header keeps, beside its first table's `capacity` and `errorRate` and its hashing. */
  ownOptions?(header: Header): Partial<Options>;
}

/** All that there is to know of a variant. */
export interface Definition<Options, State> extends Outline<Options> {
  readonly can: readonly Ability[];
  /** The names of the options that its loaders take. */
  readonly loadOptions?: readonly string[];
  /** Its probes and kernel. A query is `has`, or `lookUp` if it gives a number, of which 0 means absent. */
  readonly rule: Rule<never>;
  /** The empty filter that a header describes. `options` are those that `loadOptions` names. */
  open(header: Header, options: Partial<Options> & CellOptions): State;
  /** Checks or mends a filter whose cells have just been read from outside. */
  afterLoad?(state: State): void;
  /** The public properties in which two filters must agree. By default `bits`, `hashes` and `segments`. */
  readonly traits?: readonly string[];
  /** For one that can merge, and whose cells are not bits. */
  merge?(target: Table, source: Table): void;
}

/** The header of the new filter that some options describe. */
export function headerFor<Options extends HashingOptions>(
  outline: Outline<Options>,
  options: Options,
): Header {
  checkOptions(options, outline.options);
  return { variant: outline.name, hashing: resolveHashing(options), ...outline.size(options) };
}

/** Those of some options that say where a filter lives and not what it is, as they are now. */
export function loadOptionsFor(
  { loadOptions = [] }: Pick<Definition<object, unknown>, "loadOptions">,
  options: object,
): object {
  return Object.fromEntries(loadOptions.map((name) => [name, Reflect.get(options, name)]));
}

/** The state of a new, empty filter. */
export function newState<Options extends HashingOptions, State>(
  definition: Definition<Options, State>,
  options: Options,
): State {
  return definition.open(headerFor(definition, options), loadOptionsFor(definition, options));
}
