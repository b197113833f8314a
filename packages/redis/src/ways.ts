import type { Header, Query } from "@bloomkit/core/internal/format";
import { type Shape, tableOver } from "@bloomkit/core/internal/storage";
import type { Argument } from "./clients/driver.js";
import { MARKER_BYTES } from "./scripts/segment.js";

// The ways in which keys reach their cells.

/** How a variant whose cells are no bits or counters has a script work on them. */
export interface Scripted {
  /** The script that only reads, and the one that does to each key what its letter says. */
  readonly ask: string;
  readonly change: string;
  /** What both take after the marker, the length and the client's time. */
  argumentsOf(header: Header, numbers: readonly number[], letters: string): Argument[];
}

/** Gives each of a key's `hashes` numbers to `out`: without a script, its cells. Two keys that share none cannot affect each other. */
export type Locate = (digests: Int32Array, at: number, out: number[]) => void;

/** Some keys of one segment, each known by its number. */
export interface Job {
  readonly segment: number;
  /** The four words of each key's hash. */
  readonly digests: Int32Array;
  /** They are filled in as they become known, so that a failure loses none. */
  readonly answers: number[];
}

/** How keys are served when each needs several commands, as it has cells in several tables. */
export interface Procedure {
  count(job: Job): Promise<void>;
  add(job: Job): Promise<void>;
}

/** BITFIELD counts from each byte's top bit, and the stored format from its bottom one. */
export const offsetOf = (bit: number, width: number): number =>
  width < 8 ? bit ^ (8 - width) : bit;

/** Finds a key's cells by running the variant's own query, on a segment that notes each read and says that the cell is in use. */
export function cellsReadBy(query: Query, shape: Shape): Locate {
  let offsets: number[] = [];
  const bitsAt = (bit: number, width: number): number => {
    offsets.push(8 * MARKER_BYTES + offsetOf(bit, width));
    return 1;
  };
  const tables = [tableOver(shape, 0, [{ bitsAt }])];
  return (digests, at, out) => {
    offsets = out;
    query(tables[0], digests, at, tables);
  };
}
