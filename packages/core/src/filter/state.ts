import { chosenEngine } from "../engine/choice.js";
import type {
  CellOptions,
  Cells,
  DigestOperation,
  Engine,
  Hasher,
  Operation,
  Rule,
  Storage,
} from "../engine/engine.js";
import { allocateCells } from "../engine/portable.js";
import type { Header, StoredForm } from "../format/header.js";
import { CHECKSUM_BYTES } from "../format/layout.js";
import { blocksOf } from "../format/write.js";
import type { Hashing } from "../keys/key.js";
import type { Shape } from "../storage/shape.js";
import { clearCells, copyCells, type Table } from "../storage/table.js";
import type { Definition } from "./definition.js";
import type { FilterClass, SealedState } from "./sealed.js";

/** The definition of any variant in memory. */
export type AnyDefinition = Definition<object, FilterState>;

/** A class that has a definition, or for a filter in Redis an outline. */
interface Defined<D> {
  definition(): D;
}

/** The definition behind a filter class. It is protected there, as it is no public API. */
export function definitionOf<D extends StoredForm = AnyDefinition>(Class: FilterClass<unknown>): D {
  return (Class as unknown as Defined<D>).definition();
}

/** `whichHave` hashes a key once for many filters, so `has` must take a hash. */
type Operations<Name extends string> = { readonly [N in Name]: Operation } & {
  readonly [N in Name & "has"]: DigestOperation;
};

/** All that a filter in memory holds. `Name` is the names of its probes. */
export class FilterState<Name extends string = never>
  implements Header<Table>, Hasher, SealedState
{
  readonly variant: string;
  readonly hashing: Hashing;
  readonly parameters: number[];
  readonly engine: Engine | undefined = chosenEngine();
  storage: Storage;
  /** The cells that most keys go to. A variant that grows keeps others beside them. */
  cells: Cells<Name>;
  /** Replaced whole when one comes or goes, so that a save in progress keeps its own list. */
  tables: readonly Table[];
  /** What the filter's methods call. A variant that keeps books puts its own in front of the cells'. */
  operations: Operations<Name>;
  /** Called before a change that goes through no operation. It may refuse that. */
  guard: ((change: string) => void) | undefined = undefined;

  /** How often keys were wiped from cells that a stream may be reading. */
  protected wipes = 0;

  constructor(
    readonly definition: AnyDefinition,
    header: Header,
    options?: CellOptions,
  ) {
    this.variant = header.variant;
    this.hashing = header.hashing;
    this.parameters = [...header.parameters];
    this.storage = options?.storage ?? allocateCells;
    this.cells = this.allocate(header.tables, 0, options);
    this.tables = this.cells.tables;
    this.operations = this.cells.operations;
  }

  /** The checksum of each block, which between them cover the whole filter. */
  fingerprint(): string {
    return Array.from(blocksOf(this), (block) => block.slice(-CHECKSUM_BYTES)).join();
  }

  optionsOfCopy(): object {
    const [{ capacity, errorRate }] = this.tables;
    return { capacity, errorRate, ...this.hashing, ...this.definition.ownOptions?.(this) };
  }

  clear(): void {
    this.guard?.("clear");
    this.wipes++;
    clearCells(this.tables[0]);
  }

  /** Takes the keys of a state that has the same header. */
  copyFrom(original: FilterState): void {
    copyCells(this.tables, original.tables);
  }

  /**
   * The blocks of the stored form, with every key that the filter has at this call. A generator's body
   * runs later, but its defaults are worked out at once.
   */
  *blocksFromNow(
    header: Header<Table> = { ...this, parameters: [...this.parameters] },
    wipes = this.wipes,
  ): Generator<Uint8Array, void> {
    for (const block of this.blocksAfter(header)) {
      if (this.wipes !== wipes) throw new Error("the filter was cleared while it was being saved");
      yield block;
    }
  }

  /** The blocks of a stream that starts with `header`. The filter may change between them. */
  protected blocksAfter(header: Header<Table>): Generator<Uint8Array, void> {
    return blocksOf(header);
  }

  /** Empty cells for tables that are probed together, the first of which has this place in the filter. */
  protected allocate(
    shapes: readonly Shape[],
    firstIndex: number,
    options?: CellOptions,
  ): Cells<Name> {
    const rule = this.definition.rule as Rule<Name>;
    return this.storage(
      { ...options, shapes, firstIndex, rule, hashing: this.hashing },
      this.engine,
    );
  }
}
