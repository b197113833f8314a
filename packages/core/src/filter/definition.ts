import type { Batch, CellOptions, Rule } from "../engine/engine.js";
import type { Header, StoredForm } from "../format/header.js";
import { checkOptions } from "../guards.js";
import { type HashingOptions, type Keys, resolveHashing } from "../keys/key.js";
import type { Shape } from "../storage/shape.js";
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

/**
 * The keys of a build, in memory or in a file. Each is three words: its `segmentDraw`, `h1` and `h2`.
 * Add them all, then `close` it, and then read it, in a number of segments that is a power of two.
 */
export interface DistinctKeys {
  /** How many it has, once it is closed. */
  readonly size: number;
  addBatch(batch: Batch): void;
  /** Takes out the repeats. */
  close(): Generator<void, void>;
  countBySegment(segments: number): Uint32Array;
  /** Copies one segment's keys to `target`, from its key number `first` on. Gives the number after. */
  gather(segment: number, segments: number, target: Int32Array, first: number): number;
  /** Of the keys that start at these places in `asked`, the places of those that it has. */
  thatItHas(asked: Int32Array, starts: readonly number[]): Generator<void, Set<number>>;
}

/** A filter that is made from all its keys at once. */
export interface Builder<State> {
  add(keys: Keys): void;
  /**
   * Works the filter out. It yields now and then, so that a long build need not block its thread. An
   * exception that is one of the keys too is an error, unless `onMember` takes its index and so drops it.
   */
  finish(onMember?: (index: number) => void): Generator<void, State>;
  /** The same, in tables that `allocate` gives. It goes through each one's segments in order. */
  solve(
    allocate: (shape: Shape, index: number) => Table,
    onMember?: (index: number) => void,
  ): Generator<void, Header<Table>>;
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
  /** Throws unless the bytes that follow a stored segment's cells are sound, where it keeps any there. `afterLoad` calls `checkTrailers`. */
  checkTrailer?(trailer: Uint8Array, segment: number, table: Shape, header: Header): void;
  /** Checks or mends a filter whose cells have just been read from outside. */
  afterLoad?(state: State): void;
  /** The public properties in which two filters must agree. By default `bits`, `hashes` and `segments`. */
  readonly traits?: readonly string[];

  // For a variant that can merge. By default its cells are bits, and each probe is independent.

  merge?(target: Table, source: Table): void;
  intersect?(target: Table, source: Table): void;
  /** How many cells one key marks in an empty table, on average. */
  marksOfKey?(table: Shape): number;
  /** The false-positive rate of a table as it is now. */
  currentRate?(table: Table): number;

  /** For one that grows from small beginnings: the table that would follow those of a header. */
  nextTable?(header: Header): Shape;
  /** For one that can refuse: calls `fill` with a capacity for so many keys, and with more until they fit. */
  withRoomFor?<T>(keys: number, fill: (capacity: number) => T): T;
  /** For one that can expire: the time, in milliseconds, that the filter of a header has reached. */
  timeOf?(header: Header): number;
  /** For one that is made from all its keys at once. */
  build?(options: Options, members?: DistinctKeys): Builder<State>;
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

/** The result of work that can pause, such as a builder's `finish`, with no pauses. */
export function runToEnd<T>(steps: Generator<void, T>): T {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
