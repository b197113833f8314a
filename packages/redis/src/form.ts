import type { Outline } from "@bloomkit/core/internal";
import type { Header, Query } from "@bloomkit/core/internal/format";
import { tableOver } from "@bloomkit/core/internal/storage";
import type { Argument } from "./clients/driver.js";
import { MARKER_BYTES } from "./scripts/segment.js";

/** How a variant whose cells are no bits or counters has a script work on them. */
export interface Scripted {
  /** The script that only reads, and the one that does to each key what its letter says. */
  readonly ask: string;
  readonly change: string;
  /** What both take after the marker, the length and the client's time. */
  argumentsOf(header: Header, numbers: readonly number[], letters: string): Argument[];
}

/** What a filter in Redis needs to know of its variant. */
export interface RedisForm extends Outline {
  /** Gives each of a key's `hashes` numbers to `out`: without a script, its cells. Two keys that share none cannot affect each other. */
  locator(header: Header): (digests: Int32Array, at: number, out: number[]) => void;
  readonly scripted?: Scripted;
}

/** Finds a key's cells by running the variant's own query, on a segment that notes each read and says that the cell is in use. */
export const cellsReadBy =
  (query: Query): RedisForm["locator"] =>
  ({ tables: [shape] }) => {
    let offsets: number[] = [];
    const bitsAt = (bit: number, width: number): number => {
      // BITFIELD counts from each byte's top bit, and the stored format from its bottom one.
      offsets.push(8 * MARKER_BYTES + (width < 8 ? bit ^ (8 - width) : bit));
      return 1;
    };
    const tables = [tableOver(shape, 0, [{ bitsAt }])];
    return (digests, at, out) => {
      offsets = out;
      query(tables[0], digests, at, tables);
    };
  };
