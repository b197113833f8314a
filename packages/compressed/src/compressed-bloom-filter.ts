// biome-ignore-all lint/complexity/noThisInStatic: these build whichever subclass they are called on.

import { type Batches, eachBatch, runInTurns, runToEnd } from "@bloomkit/builds";
import type { Key, Keys } from "@bloomkit/core";
import {
  type AnyDefinition,
  classOf,
  type FilterClass,
  filterAround,
  isSealed,
  QueryFilter,
  stateOf,
} from "@bloomkit/core/internal";
import { checkBytes, refusal } from "@bloomkit/core/internal/checks";
import type { Bytes } from "@bloomkit/core/internal/format";
import { refuseStream } from "@bloomkit/core/internal/keys";
import { chanceOfAny } from "@bloomkit/core/internal/sizing";
import { Build, type CompressedBloomFilterOptions, labelsIn } from "./build.js";
import { COMPRESSED, CompressedState } from "./compressed.js";
import { applyPatch, patchBetween } from "./patch.js";
import { placesOf } from "./sizing.js";

/**
 * A filter for a list that is shipped to clients and then changes a little. It is built whole, its bytes follow
 * from its keys and options alone, and a patch of a few bytes for each change turns one version into the next.
 *
 * @example
 * const next = CompressedBloomFilter.fromLists({ ads, scam }, { capacity: 80_000, errorRate: 1e-6 });
 * old.patched(next.patchFrom(old)).labelsOf("scam.example");
 */
export class CompressedBloomFilter extends QueryFilter<CompressedState> {
  protected constructor() {
    super(() => {
      throw new TypeError(
        "a compressed filter comes from CompressedBloomFilter.from(keys), fromLists() or fromBatches(), not from new",
      );
    });
  }

  /** Makes the filter of `keys`, with no labels. Their order, and any repeats, make no difference to it. */
  static from<F = CompressedBloomFilter>(
    this: FilterClass<F>,
    keys: Keys,
    options?: CompressedBloomFilterOptions,
  ): F {
    refuseStream(
      keys,
      "keys",
      ". To read its lines, write: await CompressedBloomFilter.fromBatches(streamLines(source))",
    );
    return CompressedBloomFilter.fromLists.call(this, { "": keys }, options) as F;
  }

  /**
   * Makes one filter of several lists, such as `{ ads, scam }`. A key has the label of each list that it is in,
   * except that the empty name gives none.
   */
  static fromLists<F = CompressedBloomFilter>(
    this: FilterClass<F>,
    lists: Readonly<Record<string, Keys>>,
    options: CompressedBloomFilterOptions = {},
  ): F {
    const build = new Build(labelsIn(lists), options);
    for (const [label, keys] of Object.entries(lists)) {
      refuseStream(keys, `the list ${JSON.stringify(label)}`, ": read it into an array first");
      build.add(label, keys);
    }
    runToEnd(build.close());
    const state = CompressedState.over(runToEnd(build.solve()));
    return filterAround(classOf<F>(this, CompressedBloomFilter), state);
  }

  /**
   * Makes the filter of keys that arrive in batches, such as `streamLines` and `readList` give. It keeps 24
   * bytes for each key meanwhile, and never the keys themselves.
   */
  static async fromBatches<F = CompressedBloomFilter>(
    this: FilterClass<F>,
    batches: Batches,
    options: CompressedBloomFilterOptions = {},
  ): Promise<F> {
    const build = new Build([""], options);
    await eachBatch(batches, (keys) => build.add("", keys));
    await runInTurns(build.close());
    const state = CompressedState.over(await runInTurns(build.solve()));
    return filterAround(classOf<F>(this, CompressedBloomFilter), state);
  }

  protected static override definition(): AnyDefinition {
    return COMPRESSED;
  }

  /** The number of distinct keys that it was built from. */
  get size(): number {
    return stateOf(this).parameters[0];
  }

  /** The names of its lists, in sorted order. */
  get labels(): string[] {
    return stateOf(this).labels.filter(Boolean);
  }

  /** 32 hex digits that follow from its bytes, and so name this version of the list. */
  get id(): string {
    return stateOf(this).id;
  }

  /** The length of its row of bits. That is nearly all zeros, and only the places of its ones are stored. */
  override get bits(): number {
    const { parameters, labels } = stateOf(this);
    return labels.length * placesOf(parameters, labels.length);
  }

  /** Its true false-positive rate, which is under `errorRate` while it has room to spare. */
  currentErrorRate(): number {
    return chanceOfAny(stateOf(this).labels.length / this.bits, this.size);
  }

  /** The labels that a key has, in sorted order. None is ever missing, and a false one is as rare as a false positive. */
  labelsOf(key: Key): string[] {
    return stateOf(this).list.labelsOf(key);
  }

  /** Whether a key is one of those in `allow`. Both answers are certain. */
  allows(key: Key): boolean {
    return stateOf(this).list.allows(key);
  }

  /**
   * The patch that turns `old` into this filter. It takes a few bytes for each change if the two have the same
   * labels and options, `capacity` included. Otherwise it holds this filter whole.
   */
  patchFrom(old: CompressedBloomFilter): Bytes {
    if (!isSealed(old) || stateOf(old).variant !== COMPRESSED.name)
      throw refusal("old", "a CompressedBloomFilter", old);
    return patchBetween(stateOf(old), stateOf(this));
  }

  /**
   * The new filter that a patch makes of this one, which stays as it is.
   *
   * @throws `FilterFormatError` for a patch that is damaged or cut short, and `IncompatibleFilterError` for one
   * that is meant for another version.
   */
  patched(patch: Uint8Array | ArrayBuffer): this {
    const next = applyPatch(stateOf(this), checkBytes("patch", patch));
    return filterAround<this>(this.constructor, CompressedState.over(next), this);
  }
}
