// biome-ignore-all lint/complexity/noThisInStatic: `from` builds whichever subclass it is called on.
import { FilterFullError, type HashingOptions, type Key, type Keys } from "@bloomkit/core";
import {
  blocksBySegment,
  bucketRate,
  checkBucketTable,
  checkField,
  checkKeys,
  checkOptions,
  checkTrailers,
  clearCells,
  countAnswers,
  countable,
  countEntries,
  HASHING_OPTIONS,
  type Header,
  isBeingAdopted,
  type LocalVariant,
  MembershipFilter,
  resolveHashing,
  type Table,
} from "@bloomkit/core/internal";
import { Entries } from "./entries.js";
import { capacitiesFor, cuckooShape } from "./sizing.js";

/** The options of a cuckoo filter. Most programs give `capacity` and `errorRate`. */
export interface CuckooFilterOptions extends HashingOptions {
  /** How many distinct keys must fit at once. A few more do, and then `add` throws `FilterFullError`. */
  capacity: number;
  /**
   * The highest expected share of absent keys that the filter wrongly says yes to, with `capacity`
   * keys inside. It is from 1e-14 to under 1, and the default is 0.01, which is 1%.
   */
  errorRate?: number;
  /** The least number of equal parts to split the filter into. A large one takes more by itself. */
  segments?: number;
}

const OPTIONS = /* @__PURE__ */ ["capacity", "errorRate", "segments"].concat(HASHING_OPTIONS);

const CUCKOO: LocalVariant = {
  name: "cuckoo",
  checkHeader({ tables, parameters }) {
    checkField("the number of tables", tables.length, 1);
    checkField("the number of parameters", parameters.length, 0);
    checkBucketTable(tables[0], 0);
  },
  allocate: (header) => new Entries(header),
  afterLoad(entries: Entries) {
    checkTrailers(entries.tables[0], 0);
    [entries.size] = countEntries(entries.tables[0], 0);
  },
  afterClone(copy: Entries, original: Entries) {
    copy.size = original.size;
  },
};

/**
 * A filter that can delete, in about a quarter of a counting filter's memory. Each `add` stores an
 * entry, even for a key that is there already, and each `delete` takes one away. An add that finds no
 * room throws `FilterFullError` and changes nothing, as does a ninth copy of one key.
 *
 * @example
 * const sessions = new CuckooFilter({ capacity: 100_000 });
 * sessions.add("abc");
 * sessions.delete("abc");
 */
export class CuckooFilter extends MembershipFilter<"remove"> {
  /** Makes an empty filter. Give at least `capacity`, the most distinct keys it will hold at once. */
  constructor(options: CuckooFilterOptions) {
    super(() => {
      checkOptions(options, OPTIONS);
      return new Entries({ hashing: resolveHashing(options), tables: [cuckooShape(options)] });
    });
  }

  /**
   * Makes a filter with an entry for each of `keys`. Unless you give a `capacity`, that is their number,
   * or a few times more if their repeats need it. Give one if more keys will follow.
   */
  static from<F extends CuckooFilter>(
    this: new (
      options: CuckooFilterOptions,
    ) => F,
    keys: Keys,
    options: Partial<CuckooFilterOptions> = {},
  ): F {
    checkOptions(options, OPTIONS);
    const all = options.capacity === undefined ? countable(keys) : keys;
    const capacities =
      options.capacity === undefined ? capacitiesFor(checkKeys(all) || 1) : [options.capacity];
    for (let attempt = 0; ; attempt++) {
      const filter = new this({ ...options, capacity: capacities[attempt] });
      try {
        filter.addAll(all);
        return filter;
      } catch (error) {
        if (!(error instanceof FilterFullError) || attempt === capacities.length - 1) throw error;
      }
    }
  }

  protected static override variant(): LocalVariant {
    return CUCKOO;
  }

  /** The exact number of entries: the adds, less the deletes that gave true. */
  get size(): number {
    return (this.state as Entries).size;
  }

  /**
   * Undoes one `add` of a key. Delete only keys that you added: deleting one that merely reads as
   * present takes away another key's entry.
   *
   * @returns False, with nothing changed, if the key is certainly absent.
   */
  delete(key: Key): boolean {
    return !isBeingAdopted(this.bloomkitSeal) && this.state.operations.remove.ofKey(key) === 1;
  }

  /**
   * Undoes one `add` of each of many keys, faster than a loop of `delete` and with the same warning.
   *
   * @returns How many of them were found and deleted.
   */
  deleteAll(keys: Keys): number {
    if (isBeingAdopted(this.bloomkitSeal)) return 0;
    return countAnswers(keys, this.state, this.state.operations.remove);
  }

  /** The same as `size`, under the name that the other filters use. A repeated key counts each time. */
  estimatedCount(): number {
    return this.size;
  }

  /** The false-positive rate with the entries that are inside now. */
  currentErrorRate(): number {
    return bucketRate(this.table, this.size, 0);
  }

  /** The share of slots in use, from 0 to 1. A large filter reaches 0.94 at capacity, and is full at 0.97. */
  fillRatio(): number {
    return this.size / this.bits;
  }

  /** Removes every key. The filter keeps its size in memory and its options. */
  clear(): void {
    if (isBeingAdopted(this.bloomkitSeal)) return;
    clearCells(this.table);
    (this.state as Entries).size = 0;
  }

  protected override streamedBlocks(header: Header<Table>): Generator<Uint8Array, void> {
    return blocksBySegment(header);
  }

  protected override traits(): string[] {
    return ["bits", "segments", "byteLength"];
  }
}
