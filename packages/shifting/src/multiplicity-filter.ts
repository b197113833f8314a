import {
  Adopted,
  answerEach,
  atIndex,
  checkWhole,
  digestOf,
  fitsModel,
  type Hashing,
  type Header,
  isWhole,
  type Key,
  type Keys,
  refusal,
  resolveHashing,
  StoredFilter,
  type Variant,
} from "@bloomkit/core/internal";
import { type BuiltFilterOptions, build, checkBuildOptions, useFrom } from "./build.js";
import { DigestMap } from "./digest-map.js";
import { multiplicityModel } from "./models.js";
import { matchingOffsets, WINDOW } from "./windows.js";

export interface MultiplicityFilterOptions extends BuiltFilterOptions {
  /** The largest count, up to 65,535. Default: the largest given. A query's time grows with it. */
  maxCount?: number;
}

type Entry = readonly [key: Key, count: number];

const COUNT_LIMIT = 65_535;

/** Adds up each key's counts. Returns the largest total. */
function gather(
  entries: Iterable<Entry>,
  hashing: Hashing,
  limit: number,
  totals: DigestMap,
): number {
  if (typeof entries !== "object" || !entries?.[Symbol.iterator]) {
    throw refusal("entries", "an iterable of [key, count] pairs", entries);
  }
  const range = `an integer from 1 to ${limit}, the limit of maxCount`;
  let largest = 1;
  let index = 0;
  for (const entry of entries) {
    try {
      if (!Array.isArray(entry)) throw refusal("an entry", "a [key, count] pair", entry);
      const [key, count] = entry;
      if (!isWhole(count, 1, limit)) throw refusal("count", range, count, "number");
      totals.update(digestOf(key, hashing), 0, (total) => {
        if (total + count > limit)
          throw refusal("a key's total count", range, total + count, "number");
        largest = Math.max(largest, total + count);
        return total + count;
      });
    } catch (error) {
      throw atIndex(error, index);
    }
    index++;
  }
  return largest;
}

/** Stores a count for each key, as the offset of its bits. It never reads low. */
export class ShiftingMultiplicityFilter extends StoredFilter {
  private constructor(adopted: unknown) {
    super(adopted, () => useFrom("ShiftingMultiplicityFilter"));
  }

  /** A key listed twice has its counts added. `errorRate` bounds how often an outsider reads above 0. */
  static from(
    entries: Iterable<Entry>,
    options: MultiplicityFilterOptions = {},
  ): ShiftingMultiplicityFilter {
    checkBuildOptions(options, "maxCount");
    const { maxCount: limit = COUNT_LIMIT } = options;
    const totals = new DigestMap();
    const largest = gather(
      entries,
      resolveHashing(options),
      checkWhole("maxCount", limit, 1, COUNT_LIMIT),
      totals,
    );
    const maxCount = options.maxCount ?? largest;
    const state = build(
      "multiplicity",
      multiplicityModel(maxCount),
      options,
      totals,
      (count) => count - 1,
    );
    return new ShiftingMultiplicityFilter(new Adopted({ ...state, parameters: [maxCount] }));
  }

  protected static variant(): Variant {
    const accepts = (header: Header): boolean => {
      const [maxCount] = header.parameters;
      return isWhole(maxCount, 1, COUNT_LIMIT) && fitsModel(header, multiplicityModel(maxCount));
    };
    return { name: "multiplicity", accepts };
  }

  get maxCount(): number {
    return this.state.parameters[0];
  }

  /** The key's count, or now and then a higher one. 0 is certain. */
  count(key: Key): number {
    return this.largestMatch(digestOf(key, this.hashing), 0);
  }

  /** `count` for each key. */
  countEach(keys: Keys): Uint16Array {
    return answerEach(keys, this.hashing, Uint16Array, ({ digests, size }, out, at) => {
      for (let i = 0; i < size; i++) out[at + i] = this.largestMatch(digests, 4 * i);
    });
  }

  protected override traits(): string[] {
    return ["maxCount", ...super.traits()];
  }

  private largestMatch(h: Int32Array, w: number): number {
    for (let top = this.maxCount | 0; top > 0; top -= WINDOW) {
      const base = Math.max(0, top - WINDOW);
      const found = matchingOffsets(this.table, h, w, base, (1 << (top - base)) - 1);
      if (found !== 0) return base + 32 - Math.clz32(found);
    }
    return 0;
  }
}
