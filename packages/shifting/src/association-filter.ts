import {
  Adopted,
  digestOf,
  hashBatches,
  type Key,
  type Keys,
  plainVariant,
  resolveHashing,
  StoredFilter,
  type Variant,
} from "@bloomkit/core/internal";
import { type BuiltFilterOptions, build, checkBuildOptions, useFrom } from "./build.js";
import { DigestMap } from "./digest-map.js";
import { associationModel } from "./models.js";
import { choice, MAX_OFFSET, matchingOffsets } from "./windows.js";

/**
 * Where a key may be. `"a-only"`, `"b-only"` and `"both"` are clear answers. `"a"` and `"b"` leave
 * the other set open; `"exactly-one"` and `"either"` do not say which. `"neither"` is certain.
 */
export type Association =
  "a-only" | "b-only" | "both" | "a" | "b" | "exactly-one" | "either" | "neither";

const IN_A = 1;
const IN_B = 2;
const HALF = MAX_OFFSET / 2;

/** By which offsets match: 4 for that of A only, 2 for both, 1 for B only. */
const ANSWERS: readonly Association[] = [
  "neither",
  "b-only",
  "both",
  "b",
  "a-only",
  "exactly-one",
  "a",
  "either",
];

function offsetOf(sets: number, h4: number): number {
  if (sets === IN_A) return 0;
  const steps = choice(h4, HALF * HALF);
  const both = 1 + (steps % HALF);
  return sets === IN_B ? both + 1 + ((steps / HALF) | 0) : both;
}

/** Says which of two overlapping sets holds a key. It is never wrong about a member of either. */
export class ShiftingAssociationFilter extends StoredFilter {
  private constructor(adopted: unknown) {
    super(adopted, () => useFrom("ShiftingAssociationFilter"));
  }

  /** `errorRate` bounds how often an outsider is anything but `"neither"`. */
  static from(a: Keys, b: Keys, options: BuiltFilterOptions = {}): ShiftingAssociationFilter {
    checkBuildOptions(options);
    const hashing = resolveHashing(options);
    const members = new DigestMap();
    const gather = (keys: Keys, set: number): void => {
      const join = (sets: number): number => sets | set;
      for (const { digests, size } of hashBatches(keys, hashing)) {
        for (let i = 0; i < size; i++) members.update(digests, 4 * i, join);
      }
    };
    gather(a, IN_A);
    gather(b, IN_B);
    const state = build("association", associationModel(), options, members, offsetOf);
    return new ShiftingAssociationFilter(new Adopted(state));
  }

  protected static variant(): Variant {
    return plainVariant("association", associationModel());
  }

  classify(key: Key): Association {
    return this.answer(digestOf(key, this.hashing), 0);
  }

  /** `classify` for each key. */
  classifyEach(keys: Keys): Association[] {
    const answers: Association[] = [];
    for (const { digests, size } of hashBatches(keys, this.hashing)) {
      for (let i = 0; i < size; i++) answers.push(this.answer(digests, 4 * i));
    }
    return answers;
  }

  private answer(h: Int32Array, w: number): Association {
    const both = offsetOf(IN_A | IN_B, h[w + 3]);
    const bOnly = offsetOf(IN_B, h[w + 3]);
    const found = matchingOffsets(this.table, h, w, 0, 1 | (1 << both) | (1 << bOnly));
    return ANSWERS[((found & 1) << 2) | (((found >> both) & 1) << 1) | (found >> bOnly)];
  }
}
