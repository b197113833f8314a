// biome-ignore-all lint/complexity/noThisInStatic: the loaders build whichever subclass they are called on.

import { IncompatibleFilterError, type Key, type Keys } from "@bloomkit/core";
import { classOf, filterAround, isSealed, SealedFilter, stateOf } from "@bloomkit/core/internal";
import { checkBytes, checkOptions, refusal } from "@bloomkit/core/internal/checks";
import {
  type Bytes,
  ChunkReader,
  checkFitsJson,
  fromBase64,
  streamOf,
  toBase64,
} from "@bloomkit/core/internal/format";
import { countOccupied, loadOf, overlapOf, wordsOf } from "@bloomkit/core/internal/storage";
import { forEachKey } from "./each-key.js";
import { decode, decodeStream, emptyContents, encode, HEADER_BYTES } from "./file.js";
import { checkFunnel, type Funnel } from "./funnels.js";
import { GuavaState } from "./state.js";
import { anyClear, type Contents } from "./strategies.js";

/** What a Guava filter's loaders need to know, because its file does not say. */
export interface GuavaLoadOptions {
  /**
   * How the Java program turns keys into bytes: `"utf8"`, `"chars"`, `"int"`, `"long"` or `"bytes"`.
   * With the wrong one, keys that are there read as absent.
   */
  funnel: Funnel;
}

/** The arguments of Guava's `BloomFilter.create`. */
export interface GuavaFilterOptions extends GuavaLoadOptions {
  /** How many distinct keys the filter is for: Guava's `expectedInsertions`. */
  capacity: number;
  /**
   * The false-positive rate to size for: Guava's `fpp`, with its default of 0.03. Guava's sizing runs
   * over this rate in small filters.
   */
  errorRate?: number;
}

function funnelOf(options: GuavaLoadOptions): Funnel {
  checkOptions(options ?? {}, ["funnel"]);
  return checkFunnel(options?.funnel);
}

function opened(
  caller: unknown,
  funnel: Funnel,
  contents: Contents,
  original?: object,
): GuavaBloomFilter {
  return filterAround(
    classOf(caller, GuavaBloomFilter),
    new GuavaState(funnel, contents),
    original,
  );
}

/**
 * A filter with the same bits, answers and saved bytes as the `BloomFilter` of Google's Guava library,
 * so that Java and JavaScript programs can share files.
 *
 * @example
 * const filter = await loadFile(GuavaBloomFilter, "from-java.bin", { funnel: "utf8" });
 * filter.has("example.com");
 */
export class GuavaBloomFilter extends SealedFilter<GuavaState> {
  /** Makes the empty filter that Guava's `BloomFilter.create` would for the same arguments. */
  constructor(options: GuavaFilterOptions) {
    super(() => {
      checkOptions(options, ["capacity", "errorRate", "funnel"]);
      const { capacity, errorRate = 0.03 } = options;
      return new GuavaState(checkFunnel(options.funnel), emptyContents(capacity, errorRate));
    });
  }

  /**
   * Opens the bytes that Guava's `writeTo`, or `toBytes()`, wrote for one filter. It copies them.
   *
   * @throws `FilterFormatError` if the header or the length is wrong. The format has no checksum, so
   * other damage goes unnoticed.
   */
  static fromBytes(bytes: Uint8Array | ArrayBuffer, options: GuavaLoadOptions): GuavaBloomFilter {
    return opened(this, funnelOf(options), decode(checkBytes("bytes", bytes), true));
  }

  /**
   * Opens the filter at the start of `bytes` and ignores what follows it, as Guava's `readFrom` does.
   * Whatever comes next starts at the filter's `byteLength`.
   *
   * @example
   * const first = GuavaBloomFilter.readFrom(bytes, { funnel: "utf8" });
   * const second = GuavaBloomFilter.readFrom(bytes.subarray(first.byteLength), { funnel: "long" });
   */
  static readFrom(bytes: Uint8Array | ArrayBuffer, options: GuavaLoadOptions): GuavaBloomFilter {
    return opened(this, funnelOf(options), decode(checkBytes("bytes", bytes), false));
  }

  /** Opens the string that `toJSON()` gave, which is the bytes of `toBytes()` in base64. */
  static fromJSON(value: string, options: GuavaLoadOptions): GuavaBloomFilter {
    return opened(this, funnelOf(options), decode(fromBase64(value), true));
  }

  /** Opens a web stream of one filter's bytes, as `fromBytes` would. `loadFile` calls this. */
  static async fromStream(
    stream: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>,
    options: GuavaLoadOptions,
  ): Promise<GuavaBloomFilter> {
    const reader = new ChunkReader(stream);
    try {
      return opened(this, funnelOf(options), await decodeStream(reader));
    } finally {
      await reader.close();
    }
  }

  /** How keys are turned into bytes, which must be as in the Java program. */
  get funnel(): Funnel {
    return stateOf(this).funnel;
  }

  /** Guava's number for how bits are chosen: 1, or 0 if the filter came from a very old file. */
  get strategy(): 0 | 1 {
    return stateOf(this).strategy;
  }

  /** The number of bits, which is a multiple of 64. */
  get bits(): number {
    return 8 * stateOf(this).data.length;
  }

  /** How many bits each key marks. */
  get hashes(): number {
    return stateOf(this).hashes;
  }

  /** The length that `toBytes()` would have, which is also about what the filter takes in memory. */
  get byteLength(): number {
    return HEADER_BYTES + stateOf(this).data.length;
  }

  /** Always false: this filter may hash in WebAssembly, but its bits are probed in JavaScript. */
  get accelerated(): boolean {
    return false;
  }

  /**
   * Adds a key of a type that the funnel takes, as Guava's `put` does.
   *
   * @returns True if the key was certainly new, and false if it was probably there already.
   */
  add(key: Key): boolean {
    const state = stateOf(this);
    return anyClear(state, state.hash(key, state.writer), true);
  }

  /** Asks about a key, as Guava's `mightContain` does. False is certain, and true is probable. */
  has(key: Key): boolean {
    const state = stateOf(this);
    return !anyClear(state, state.hash(key, state.writer), false);
  }

  /**
   * Adds many keys. If one is refused, the keys before it stay, and the error has its `index`.
   *
   * @returns How many of them were certainly new.
   */
  addAll(keys: Keys): number {
    let count = 0;
    forEachKey(keys, (key) => {
      if (this.add(key)) count++;
    });
    return count;
  }

  /** Adds many keys, and gives for each in order 1 if it was certainly new, or else 0. */
  addEach(keys: Keys): Uint8Array {
    return this.each(keys, this.add);
  }

  /** Gives for each key in order 1 if it is probably present, or 0 if it is certainly absent. */
  hasEach(keys: Keys): Uint8Array {
    return this.each(keys, this.has);
  }

  /**
   * Adds all the keys of `other` to this filter, as Guava's `putAll` does, and returns this filter.
   *
   * @throws `IncompatibleFilterError` unless both have the same funnel, strategy, bits and hashes.
   */
  merge(other: GuavaBloomFilter): this {
    this.checkCompatible(other);
    const [ours, theirs] = [this, other].map((filter) => wordsOf(stateOf(filter).data));
    for (let i = 0; i < ours.length; i++) ours[i] |= theirs[i];
    return this;
  }

  /** A new filter with the keys of both this filter and `other`, which must be as for `merge`. */
  union(other: GuavaBloomFilter): GuavaBloomFilter {
    return this.clone().merge(other);
  }

  /**
   * About how many distinct keys are inside. It is Guava's `approximateElementCount`, except that it
   * stays finite when every bit is set.
   */
  estimatedCount(): number {
    return Math.round(this.keysWith(this));
  }

  /**
   * About how many distinct keys this filter and `other` both hold, and never less than 0. The two
   * must be as for `merge`.
   */
  estimatedOverlap(other: GuavaBloomFilter): number {
    this.checkCompatible(other);
    return overlapOf(this.keysWith(this), other.keysWith(other), this.keysWith(other));
  }

  /** The false-positive rate with the keys that are inside now: Guava's `expectedFpp`. */
  currentErrorRate(): number {
    return this.fillRatio() ** this.hashes;
  }

  /** The share of bits that are set, from 0 to 1: about a half at capacity. */
  fillRatio(): number {
    return this.fillWith(this);
  }

  /** Whether `other` has the same funnel, strategy, size and bits. */
  equals(other: GuavaBloomFilter): boolean {
    if (this.mismatch(other)) return false;
    const theirs = stateOf(other).data;
    return stateOf(this).data.every((byte, i) => byte === theirs[i]);
  }

  /** A new filter with the same keys, in memory of its own. A change to one leaves the other alone. */
  clone(): GuavaBloomFilter {
    const state = stateOf(this);
    return opened(this.constructor, state.funnel, { ...state, data: state.data.slice() }, this);
  }

  /** Removes every key. The filter keeps its size and funnel. */
  clear(): void {
    stateOf(this).clear();
  }

  /** The whole filter as new bytes, for Guava's `readFrom` or for `fromBytes`. */
  toBytes(): Bytes {
    return encode(stateOf(this));
  }

  /**
   * The bytes of `toBytes()` as a base64 string, for `fromJSON`, up to 400 MB. `JSON.stringify` calls
   * this. Like the bytes, it does not record the funnel.
   */
  toJSON(): string {
    checkFitsJson(this.byteLength);
    return toBase64(this.toBytes());
  }

  /** The bytes of `toBytes()`, as they are at this moment, in a web stream. `saveFile` calls this. */
  toStream(): ReadableStream<Uint8Array> {
    return streamOf([this.toBytes()].values());
  }

  /** The share of bits that are set in this filter or in `other`. */
  private fillWith(other: GuavaBloomFilter): number {
    return countOccupied(stateOf(this).data, 1, stateOf(other).data) / this.bits;
  }

  private keysWith(other: GuavaBloomFilter): number {
    return (loadOf(this.fillWith(other), this.bits) * this.bits) / this.hashes;
  }

  private each(keys: Keys, method: (key: Key) => boolean): Uint8Array {
    const answers: number[] = [];
    forEachKey(keys, (key) => answers.push(Number(method.call(this, key))));
    return new Uint8Array(answers);
  }

  private checkCompatible(other: GuavaBloomFilter): void {
    const field = this.mismatch(other);
    if (field) throw new IncompatibleFilterError(field, this[field], other[field]);
  }

  private mismatch(other: GuavaBloomFilter): "funnel" | "strategy" | "bits" | "hashes" | undefined {
    if (!isSealed(other) || !other.funnel) throw refusal("other", "a GuavaBloomFilter", other);
    return (["funnel", "strategy", "bits", "hashes"] as const).find(
      (field) => this[field] !== other[field],
    );
  }
}
