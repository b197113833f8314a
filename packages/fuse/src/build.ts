import type { Builder, DistinctKeys, Pausable } from "@bloomkit/builds";
import { hashExceptions, KeySet, refuseMember } from "@bloomkit/builds";
import type { HashingOptions, Keys } from "@bloomkit/core";
import type { Definition, FilterState } from "@bloomkit/core/internal";
import { checkOptions } from "@bloomkit/core/internal/checks";
import { type Hasher, hashBatches, hasherFor } from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import { resolveHashing } from "@bloomkit/core/internal/keys";
import { checkErrorRate } from "@bloomkit/core/internal/sizing";
import { allocateTable, copyCells, type Shape, type Table } from "@bloomkit/core/internal/storage";
import { namedThatMatch } from "./exceptions.js";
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
  private read = 0;

  constructor(
    private readonly definition: Definition<object, FilterState<"has">>,
    options: FuseFilterOptions,
    private readonly members: DistinctKeys = new KeySet(),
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

  *finish(onMember?: (index: number) => void): Pausable<FilterState<"has">> {
    let state: FilterState<"has"> | undefined;
    // A lone table is solved where it will stay. Two share a memory, whose size is known only at the end.
    const header = yield* this.solve((shape, index) => {
      state = this.except ? undefined : this.definition.open(this.headerOf([shape]), {});
      return state?.tables[0] ?? allocateTable(shape, index);
    }, onMember);
    if (state) return state;
    const whole = this.definition.open(header, {});
    copyCells(whole.tables, header.tables);
    return whole;
  }

  *solve(
    allocate: (shape: Shape, index: number) => Table,
    onMember = refuseMember,
  ): Pausable<Header<Table>> {
    const { members, except } = this;
    yield* members.close();
    // A second table turns away half of all strangers too, which saves the first one a bit.
    const width = Math.max(1, widthFor(this.errorRate) - (except ? 1 : 0));
    const first = yield* this.solved(width, undefined, (shape) => allocate(shape, 0));
    if (!except) return this.headerOf([first]);
    const named = yield* namedThatMatch(first, except, members, onMember);
    return this.headerOf([first, yield* this.solved(1, named, (shape) => allocate(shape, 1))]);
  }

  private headerOf<S extends Shape>(tables: S[]): Header<S> {
    const { definition, hasher, members } = this;
    const parameters = [members.size];
    return { variant: definition.name, hashing: hasher.hashing, tables, parameters };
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
