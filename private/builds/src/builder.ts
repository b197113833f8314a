import type { Keys } from "@bloomkit/core";
import type { AnyDefinition, FilterState } from "@bloomkit/core/internal";
import type { Batch } from "@bloomkit/core/internal/engine";
import type { Header } from "@bloomkit/core/internal/format";
import type { Shape, Table } from "@bloomkit/core/internal/storage";
import { Pacer } from "./pacer.js";

/** Work that can pause, so that a long build need not block its thread throughout. */
export type Pausable<T> = Generator<void, T>;

/**
 * The keys of a build, in memory or in a file. Each is three words: its `segmentDraw`, `h1` and `h2`.
 * Add them all, then `close` it, and then read it, in a number of segments that is a power of two.
 */
export interface DistinctKeys {
  /** How many it has, once it is closed. */
  readonly size: number;
  addBatch(batch: Batch): void;
  /** Takes out the repeats. */
  close(): Pausable<void>;
  countBySegment(segments: number): Uint32Array;
  /** Copies one segment's keys to `target`, from its key number `first` on. Gives the number after. */
  gather(segment: number, segments: number, target: Int32Array, first: number): number;
  /** Of the keys that start at these places in `asked`, the places of those that it has. */
  thatItHas(asked: Int32Array, starts: readonly number[]): Pausable<Set<number>>;
}

/** A filter that is made from all its keys at once. */
export interface Builder<State> {
  add(keys: Keys): void;
  /**
   * Works the filter out. It yields now and then, so that a long build need not block its thread. An
   * exception that is one of the keys too is an error, unless `onMember` takes its index and so drops it.
   */
  finish(onMember?: (index: number) => void): Pausable<State>;
  /** The same, in tables that `allocate` gives. It goes through each one's segments in order. */
  solve(
    allocate: (shape: Shape, index: number) => Table,
    onMember?: (index: number) => void,
  ): Pausable<Header<Table>>;
}

/** The definition of a variant, which may be one that is made from all its keys at once. */
export interface Buildable extends AnyDefinition {
  build?(options: object, members?: DistinctKeys): Builder<FilterState>;
}

export function runToEnd<T>(steps: Pausable<T>): T {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

/** As `runToEnd`, with turns for other tasks. */
export async function runInTurns<T>(
  steps: Pausable<T>,
  pacer: Pacer = new Pacer(),
  turn = () => pacer.turn(),
): Promise<T> {
  let step = steps.next();
  for (; !step.done; step = steps.next()) if (pacer.isDue) await turn();
  return step.value;
}
