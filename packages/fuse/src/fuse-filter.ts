// biome-ignore-all lint/complexity/noThisInStatic: these build whichever subclass they are called on.

import { type Batches, eachBatch, runInTurns, runToEnd } from "@bloomkit/builds";
import type { Keys } from "@bloomkit/core";
import {
  type AnyDefinition,
  classOf,
  type FilterClass,
  filterAround,
  QueryFilter,
  stateOf,
} from "@bloomkit/core/internal";
import { refuseStream } from "@bloomkit/core/internal/keys";
import { totalCells } from "@bloomkit/core/internal/storage";
import { Build, type FuseFilterOptions } from "./build.js";
import { FUSE } from "./fuse.js";

/**
 * A filter for a list that is built once and then only asked, in about a sixth less space than a Bloom
 * filter. It takes no keys afterwards. It can also promise that certain other keys never match.
 *
 * @example
 * const blocked = FuseFilter.from(badHosts, { errorRate: 1e-6, except: popularHosts });
 * blocked.has("example.com");
 */
export class FuseFilter extends QueryFilter {
  protected constructor() {
    super(() => {
      throw new TypeError(
        "a fuse filter comes from FuseFilter.from(keys) or fromBatches(), not from new",
      );
    });
  }

  /** Makes the filter of `keys`. Their order, and any repeats, make no difference to it. */
  static from<F = FuseFilter>(
    this: FilterClass<F>,
    keys: Keys,
    options: FuseFilterOptions = {},
  ): F {
    const build = new Build(FUSE, options);
    refuseStream(
      keys,
      "keys",
      ". To read its lines, write: await FuseFilter.fromBatches(streamLines(source))",
    );
    build.add(keys);
    return filterAround(classOf<F>(this, FuseFilter), runToEnd(build.finish()));
  }

  /**
   * Makes the same filter from keys that arrive in batches, such as `streamLines` gives. It keeps 12
   * bytes for each key that it reads, and never the keys themselves.
   */
  static async fromBatches<F = FuseFilter>(
    this: FilterClass<F>,
    batches: Batches,
    options: FuseFilterOptions = {},
  ): Promise<F> {
    const build = new Build(FUSE, options);
    await eachBatch(batches, (keys) => build.add(keys));
    return filterAround(classOf<F>(this, FuseFilter), await runInTurns(build.finish()));
  }

  protected static override definition(): AnyDefinition {
    return FUSE;
  }

  /** The number of distinct keys that it was built from. */
  get size(): number {
    return stateOf(this).parameters[0];
  }

  /** The number of cells, each of which holds a part of some keys' fingerprints. */
  override get bits(): number {
    return stateOf(this).tables.reduce((cells, table) => cells + totalCells(table), 0);
  }

  /** Its true false-positive rate: a power of two, and so up to half under `errorRate`. */
  currentErrorRate(): number {
    const bits = stateOf(this).tables.reduce((sum, table) => sum + table.cellBits, 0);
    return this.size === 0 ? 0 : 2 ** -bits;
  }
}
