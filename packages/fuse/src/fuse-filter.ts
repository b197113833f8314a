// biome-ignore-all lint/complexity/noThisInStatic: these build whichever subclass they are called on.
import type { Keys } from "@bloomkit/core";
import {
  adopt,
  checkField,
  checkFieldTable,
  checkTrailers,
  classOf,
  damaged,
  emptyState,
  type FilterClass,
  isAsyncSource,
  isWhole,
  type LocalVariant,
  MAX_CAPACITY,
  QueryFilter,
  refusal,
  type Table,
  totalCells,
  trailerAt,
} from "@bloomkit/core/internal";
import { Build, type FuseFilterOptions } from "./build.js";
import { MOST_STRETCH_BITS } from "./placing.js";
import { FUSE } from "./rule.js";
import { LEAST_STRETCH_BITS } from "./sizing.js";

export type { FuseFilterOptions };

/** The longest that `fromBatches` works before it lets other tasks run, give or take one segment. */
const SLICE_MS = 200;

/** A stretch that is too long would send queries outside their segment. */
function checkSegments(table: Table, keys: number): void {
  checkTrailers(table, 2);
  table.data.forEach((segment, i) => {
    const bits = segment[trailerAt(table)];
    if (bits === 0) return;
    if (keys === 0) throw damaged(`it claims no keys, and segment ${i} has some`);
    if (isWhole(bits, LEAST_STRETCH_BITS, MOST_STRETCH_BITS) && 3 * 2 ** bits <= table.cells)
      return;
    throw damaged(
      `segment ${i} has ${table.cells} cells, which do not suit stretches of 2^${bits}`,
    );
  });
}

const VARIANT: LocalVariant = {
  name: "fuse",
  checkHeader({ tables, parameters }) {
    checkField("the number of tables", tables.length, 1, 2);
    checkField("the number of parameters", parameters.length, 1);
    checkField("the number of keys", parameters[0], 0, MAX_CAPACITY);
    for (const table of tables) checkFieldTable(table, 1, 3);
  },
  allocate: (header) => emptyState(header, FUSE),
  afterLoad({ tables, parameters }) {
    for (const table of tables) checkSegments(table, parameters[0]);
  },
};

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
    const build = new Build(options);
    if (isAsyncSource(keys)) {
      throw new TypeError(
        "keys must be at hand, got a stream or async iterable. To read its lines, write: " +
          "await FuseFilter.fromBatches(streamLines(source))",
      );
    }
    build.add(keys);
    const steps = build.finish();
    let step = steps.next();
    while (!step.done) step = steps.next();
    return adopt(classOf<unknown>(this, FuseFilter) as FilterClass<F>, step.value);
  }

  /**
   * Makes the same filter from keys that arrive in batches, such as `streamLines` gives. It keeps 12
   * bytes for each key that it reads, and never the keys themselves.
   */
  static async fromBatches<F = FuseFilter>(
    this: FilterClass<F>,
    batches: AsyncIterable<Keys> | Iterable<Keys>,
    options: FuseFilterOptions = {},
  ): Promise<F> {
    const build = new Build(options);
    if (
      typeof batches !== "object" ||
      !(Symbol.asyncIterator in Object(batches) || Symbol.iterator in Object(batches))
    ) {
      throw refusal("batches", "an async iterable of collections of keys", batches);
    }
    for await (const keys of batches) build.add(keys);
    const steps = build.finish();
    for (let pausedAt = Date.now(); ; ) {
      const step = steps.next();
      if (step.done) return adopt(classOf<unknown>(this, FuseFilter) as FilterClass<F>, step.value);
      if (Date.now() - pausedAt < SLICE_MS) continue;
      await new Promise((resume) => setTimeout(resume));
      pausedAt = Date.now();
    }
  }

  protected static override variant(): LocalVariant {
    return VARIANT;
  }

  /** The number of distinct keys that it was built from. */
  get size(): number {
    return this.state.parameters[0];
  }

  /** The number of cells, each of which holds a part of some keys' fingerprints. */
  override get bits(): number {
    return this.state.tables.reduce((cells, table) => cells + totalCells(table), 0);
  }

  /** Its true false-positive rate: a power of two, and so up to half under `errorRate`. */
  currentErrorRate(): number {
    const bits = this.state.tables.reduce((sum, table) => sum + table.cellBits, 0);
    return this.size === 0 ? 0 : 2 ** -bits;
  }

  protected override traits(): string[] {
    return ["size", "bits", "segments", "byteLength"];
  }
}
