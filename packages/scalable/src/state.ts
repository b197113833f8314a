import { FilterFullError } from "@bloomkit/core";
import { type Definition, FilterState, type Membership } from "@bloomkit/core/internal";
import type { CellOptions, Cells } from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import { cellBytes, copyCells, type Shape } from "@bloomkit/core/internal/storage";
import { LAST_STAGE_KEYS, nextStage, optionsOf } from "@bloomkit/stages";
import { Adding, Asking, type Stages } from "./operations.js";

/**
 * Up to this size, all stages are one group: they share a memory and are probed in one call, and
 * growing copies them to a new one. Each later stage is a group of its own, and never moves.
 */
const SHARED_GROUP_BYTES = 2 ** 24;

const BUSY = { isBusy: true };

type Group = Cells<Membership>;

/** How many stages, from the first, are one group. */
function countShared(shapes: readonly Shape[]): number {
  let shared = 1;
  while (shared < shapes.length && canShare(shapes.slice(0, shared + 1))) shared++;
  return shared;
}

/** A scalable filter's stages. Its `cells` are the newest group of them. */
export class ScalableState extends FilterState<Membership> implements Stages {
  older: readonly Group[] = [];

  constructor(definition: Definition<object, ScalableState>, header: Header, options: CellOptions) {
    const shared = countShared(header.tables);
    super(definition, { ...header, tables: header.tables.slice(0, shared) }, options);
    const later = header.tables.slice(shared).map((shape, i) => this.allocate([shape], shared + i));
    this.use([this.cells, ...later]);
    this.operations = { add: new Adding(this), has: new Asking(this) };
  }

  override optionsOfCopy(): object {
    return { ...optionsOf(this), ...this.hashing };
  }

  /** How many more keys the last stage takes. */
  get room(): number {
    return this.tables[this.tables.length - 1].capacity - this.parameters[LAST_STAGE_KEYS];
  }

  countKeys(added: number): void {
    this.parameters[LAST_STAGE_KEYS] += added;
  }

  /** Opens the next stage, or throws `FilterFullError` and changes nothing. */
  grow(): void {
    const shape = nextStage(this);
    const shapes = [...this.tables, shape];
    let groups: Group[];
    try {
      groups = canShare(shapes)
        ? [this.allocate(shapes, 0, BUSY)]
        : [...this.older, this.cells, this.allocate([shape], this.tables.length, BUSY)];
    } catch (cause) {
      const message = `the filter is full: there is no memory for its next stage of ${cellBytes([shape])} bytes`;
      throw new FilterFullError(message, { cause });
    }
    if (groups.length === 1) copyCells(groups[0].tables, this.tables);
    this.restart(groups);
  }

  /** Goes back to an empty first stage. */
  override clear(): void {
    this.guard?.("clear");
    const [first] = this.tables;
    const isAlone = this.tables.length === 1;
    if (isAlone) super.clear();
    this.restart([isAlone ? this.cells : this.allocate([first], 0)]);
  }

  private restart(groups: readonly Group[]): void {
    this.use(groups);
    this.parameters[LAST_STAGE_KEYS] = 0;
  }

  private use(groups: readonly Group[]): void {
    this.tables = groups.flatMap((group) => group.tables);
    this.older = groups.slice(0, -1);
    this.cells = groups[groups.length - 1];
  }
}

function canShare(shapes: readonly Shape[]): boolean {
  return cellBytes(shapes) <= SHARED_GROUP_BYTES;
}
