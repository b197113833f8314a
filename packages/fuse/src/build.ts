import type { HashingOptions, Keys } from "@bloomkit/core";
import {
  allocateTable,
  atIndex,
  checkErrorRate,
  checkKeys,
  checkOptions,
  copyCells,
  emptyState,
  type FilterState,
  HASHING_OPTIONS,
  type Hasher,
  hashBatches,
  hasherFor,
  resolveHashing,
  type Shape,
  segmentDraw,
  type Table,
} from "@bloomkit/core/internal";
import { KeySet } from "./key-set.js";
import { FUSE, matches } from "./rule.js";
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
   * the filter's own keys too is a `RangeError`, whose `index` is its place here.
   */
  except?: Keys;
}

/** Work that can pause, so that a long build need not block its thread throughout. */
export type Pausable<T> = Generator<void, T>;

/** Says which of the two collections an error is about. */
function inExcept(error: unknown): unknown {
  const isOurs = error instanceof Error && ("index" in error || /^keys must/.test(error.message));
  return isOurs ? Object.assign(error, { message: `except: ${error.message}` }) : error;
}

/** Gathers keys, and then makes the filter of them. */
export class Build {
  private readonly hasher: Hasher;
  private readonly errorRate: number;
  private readonly except: Keys | undefined;
  private readonly members = new KeySet();
  private read = 0;

  constructor(options: FuseFilterOptions) {
    checkOptions(options, ["errorRate", "except", ...HASHING_OPTIONS]);
    this.hasher = hasherFor(resolveHashing(options));
    this.errorRate = checkErrorRate(options.errorRate);
    this.except = options.except;
    try {
      if (this.except !== undefined) checkKeys(this.except);
    } catch (error) {
      throw inExcept(error);
    }
  }

  add(keys: Keys): void {
    for (const batch of hashBatches(keys, this.hasher, this.read)) {
      this.members.addBatch(batch);
      this.read += batch.size;
    }
  }

  *finish(): Pausable<FilterState<"has">> {
    yield* this.members.close();
    const width = widthFor(this.errorRate);
    if (this.except === undefined) {
      let state: FilterState<"has"> | undefined;
      yield* this.solved(width, undefined, (shape) => {
        state = this.stateOf([shape]);
        return state.tables[0];
      });
      return state as FilterState<"has">;
    }
    // The second table turns away half of all strangers too, which saves the first one a bit.
    const first = yield* this.solved(Math.max(1, width - 1), undefined, (shape) =>
      allocateTable(shape),
    );
    const named = yield* this.namedThatMatch(first, this.except);
    const second = yield* this.solved(1, named, (shape) => allocateTable(shape, 1));
    const state = this.stateOf([first, second]);
    copyCells(state.tables, [first, second]);
    return state;
  }

  private stateOf(tables: Shape[]): FilterState<"has"> {
    const { hashing } = this.hasher;
    return emptyState({ variant: "fuse", hashing, tables, parameters: [this.members.size] }, FUSE);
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

  /** The exceptions that a table lets through. Throws if any is a member. */
  private *namedThatMatch(table: Table, except: Keys): Pausable<KeySet> {
    const named = new KeySet();
    /** The words of each, and then its index. */
    const found: number[] = [];
    try {
      for (const { digests, size, first } of hashBatches(except, this.hasher)) {
        for (let i = 0; i < size; i++) {
          const words = [
            segmentDraw(digests[4 * i + 3]),
            digests[4 * i],
            digests[4 * i + 1],
          ] as const;
          if (!matches(table, ...words)) continue;
          named.add(...words);
          found.push(...words, first + i);
        }
      }
    } catch (error) {
      throw inExcept(error);
    }
    yield* named.close();
    const shared = new Set(named.sharedWith(this.members).map(String));
    for (let at = 0; at < found.length && shared.size > 0; at += 4) {
      if (!shared.has(String(found.slice(at, at + 3)))) continue;
      const error = new RangeError("except names a key that is also one of the filter's own");
      throw atIndex(error, found[at + 3]);
    }
    return named;
  }
}
