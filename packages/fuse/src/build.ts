import type { HashingOptions, Keys } from "@bloomkit/core";
import type { Builder, Definition, FilterState } from "@bloomkit/core/internal";
import { checkOptions } from "@bloomkit/core/internal/checks";
import { type Hasher, hashBatches, hasherFor } from "@bloomkit/core/internal/engine";
import { resolveHashing } from "@bloomkit/core/internal/keys";
import { checkErrorRate } from "@bloomkit/core/internal/sizing";
import { allocateTable, copyCells, type Shape, type Table } from "@bloomkit/core/internal/storage";
import { hashExceptions, namedThatMatch, refuseMember } from "./exceptions.js";
import { KeySet, type Pausable } from "./key-set.js";
import { segmentsFor, shapeFor, widthFor } from "./sizing.js";
import { Solver } from "./solver.js";

/** The options of a fuse filter. Its size follows from its keys. */
export interface FuseFilterOptions extends HashingOptions {
  /**
   * The highest expected share of other keys that the filter wrongly says yes to. It is from 1e-15 to
   * under 1, and the default is 0.01, which is 1%.
   */
  errorRate?: number;
  /**
   * Keys that must never match, such as the most visited sites beside a blocklist. One that is among
   * the filter's own keys too is a `RangeError`, whose `index` is its place here. They are read at the call.
   */
  except?: Keys;
}

/** Gathers keys, and then makes the filter of them. */
export class Build implements Builder<FilterState<"has">> {
  private readonly hasher: Hasher;
  private readonly errorRate: number;
  private readonly except: Int32Array | undefined;
  private readonly members = new KeySet();
  private read = 0;

  constructor(
    private readonly definition: Definition<object, FilterState<"has">>,
    options: FuseFilterOptions,
  ) {
    checkOptions(options, definition.options);
    this.hasher = hasherFor(resolveHashing(options));
    this.errorRate = checkErrorRate(options.errorRate);
    const { except } = options;
    this.except = except === undefined ? undefined : hashExceptions(except, this.hasher);
  }

  add(keys: Keys): void {
    for (const batch of hashBatches(keys, this.hasher, this.read)) {
      this.members.addBatch(batch);
      this.read += batch.size;
    }
  }

  *finish(onMember = refuseMember): Pausable<FilterState<"has">> {
    yield* this.members.close();
    const width = widthFor(this.errorRate);
    if (this.except === undefined) {
      let state: FilterState<"has"> | undefined;
      yield* this.solved(width, undefined, (shape) => {
        state = this.emptyState([shape]);
        return state.tables[0];
      });
      return state as FilterState<"has">;
    }
    // The second table turns away half of all strangers too, which saves the first one a bit.
    const first = yield* this.solved(Math.max(1, width - 1), undefined, (shape) =>
      allocateTable(shape),
    );
    const named = yield* namedThatMatch(first, this.except, this.members, onMember);
    const second = yield* this.solved(1, named, (shape) => allocateTable(shape, 1));
    const state = this.emptyState([first, second]);
    copyCells(state.tables, [first, second]);
    return state;
  }

  private emptyState(tables: Shape[]): FilterState<"has"> {
    const {
      definition,
      hasher: { hashing },
    } = this;
    return definition.open(
      { variant: definition.name, hashing, tables, parameters: [this.members.size] },
      {},
    );
  }

  /** A table in which every member matches, and no named key does. */
  private *solved(
    cellBits: number,
    named: KeySet | undefined,
    allocate: (shape: Shape) => Table,
  ): Pausable<Table> {
    const { members, errorRate } = this;
    const segments = segmentsFor(members.size + (named?.size ?? 0));
    const others = named?.countBySegment(segments);
    const mostKeys = members
      .countBySegment(segments)
      .reduce((most, count, i) => Math.max(most, count + (others?.[i] ?? 0)), 0);
    const need = { segments, cellBits, capacity: members.size || 1, errorRate, mostKeys };
    for (let failures = 0; ; failures++) {
      const table = allocate(shapeFor(need, failures));
      const solver = new Solver(table, mostKeys);
      let segment = 0;
      for (; segment < segments && solver.solve(segment, members, named); segment++) yield;
      if (segment === segments) return table;
    }
  }
}
