// biome-ignore-all lint/complexity/noThisInStatic: the loaders build whichever subclass they are called on.
import { IncompatibleFilterError } from "../errors.js";
import { fromBase64, toBase64 } from "../format/base64.js";
import type { Header } from "../format/header.js";
import { CHECKSUM_BYTES, storedLength } from "../format/layout.js";
import type { Parser } from "../format/parse.js";
import { feedBytes, feedStream, load } from "../format/read.js";
import { blocksOf, bytesOf, checkFitsJson } from "../format/write.js";
import { type Bytes, checkBytes, checkOptions, refusal } from "../guards.js";
import type { Normalization } from "../keys/key.js";
import { totalCells } from "../storage/shape.js";
import { copyCells, type Table } from "../storage/table.js";
import { sameCells } from "../storage/words.js";
import { streamOf } from "../streams.js";
import { checkShared, type LoadOptions } from "./options.js";
import { adoptSealed, contentsOf, type FilterClass, Sealed, sealInto } from "./sealed.js";
import type { FilterState, LocalVariant } from "./state.js";
import { summarized } from "./summary.js";

/** A filter up to this size is copied at once when it is streamed, and so saved as at one moment. */
const SNAPSHOT_BYTES = 2 ** 22;

/** The checksum of each block, which between them cover the whole filter. */
const fingerprintOf = (state: FilterState): string =>
  Array.from(blocksOf(state), (block) => toBase64(block.subarray(-CHECKSUM_BYTES))).join("");

export function variantOf<F>(Class: FilterClass<F>): LocalVariant {
  // biome-ignore lint/complexity/useLiteralKeys: TypeScript's way to a protected member.
  return (Class as unknown as typeof StoredFilter)["variant"]();
}

/** An instance of `Class`, which may be a user's subclass, that holds `state`. */
export function adopt<F>(Class: FilterClass<F>, state: FilterState, original?: F): F {
  const [{ capacity, errorRate }] = state.tables;
  const options = { capacity, errorRate, ...state.hashing };
  return adoptSealed(Class, new Sealed(state, fingerprintOf), options, original as object);
}

function* loaderFor<F>(
  Class: FilterClass<F>,
  options: LoadOptions = {},
  available?: number,
): Parser<F> {
  const variant = variantOf(Class);
  checkOptions(options, variant.loadOptions ?? []);
  const shared = checkShared(options.shared);
  const state = yield* load(variant, (header) => variant.allocate(header, shared), available);
  variant.afterLoad?.(state, options);
  return adopt(Class, state);
}

const Summarized = /* @__PURE__ */ summarized(
  "capacity",
  "errorRate",
  "byteLength",
  "normalize",
  "accelerated",
);

/** Saving, loading, copying and comparing, which every variant does in the same way. */
export abstract class StoredFilter<Name extends string = never> extends Summarized {
  declare protected readonly bloomkitSeal: Sealed<FilterState<Name>>;

  /** `create` is not called for a filter that is loaded or copied. */
  protected constructor(create: () => FilterState<Name>) {
    super();
    sealInto(this, () => new Sealed(create(), fingerprintOf));
  }

  protected static variant(): LocalVariant {
    throw new TypeError(`${this.name} is abstract: call this on the class of one kind of filter`);
  }

  /**
   * Opens a filter from the bytes that `toBytes()` or `saveFile()` wrote. It copies them, so they
   * may be changed or dropped afterwards. Called on a subclass, it gives an instance of that, whose
   * own fields are not in the bytes and so are whatever its constructor makes them.
   *
   * @throws `FilterFormatError` unless they are a whole, undamaged filter of this class.
   */
  static fromBytes<F>(
    this: FilterClass<F>,
    bytes: Uint8Array | ArrayBuffer,
    options?: LoadOptions,
  ): F {
    const source = checkBytes("bytes", bytes);
    return feedBytes(loaderFor(this, options, source.length), source);
  }

  /**
   * Opens a filter from the string that `toJSON()` gave, or that `JSON.stringify` wrote for it.
   *
   * @throws `FilterFormatError` unless it is a whole, undamaged filter of this class.
   */
  static fromJSON<F>(this: FilterClass<F>, value: string, options?: LoadOptions): F {
    return (this as unknown as typeof StoredFilter).fromBytes(fromBase64(value), options) as F;
  }

  /**
   * Opens a filter of any size from a web stream of its saved bytes, such as a response's body. It
   * needs hardly more memory than the filter's own.
   *
   * @throws `FilterFormatError` unless the stream is a whole, undamaged filter of this class.
   */
  static async fromStream<F>(
    this: FilterClass<F>,
    stream: ReadableStream<Uint8Array>,
    options?: LoadOptions,
  ): Promise<F> {
    return feedStream(loaderFor(this, options), stream);
  }

  /** How many distinct keys the filter can hold before its rate climbs past `errorRate`. */
  get capacity(): number {
    return this.table.capacity;
  }

  /** The highest expected share of absent keys that read as present, with `capacity` keys inside. */
  get errorRate(): number {
    return this.table.errorRate;
  }

  /** The filter's size in cells: bits, or the counters, labels or fingerprints that stand in their place. */
  get bits(): number {
    return totalCells(this.table);
  }

  /** How many cells each key marks. */
  get hashes(): number {
    return this.table.hashes;
  }

  /** How many equal parts the cells are split into. All of one key's cells are in one part. */
  get segments(): number {
    return this.table.segments;
  }

  /** The seed of the hash. Only filters with the same seed can be combined. */
  get seed(): number {
    return this.state.hashing.seed;
  }

  /** How text is folded before it is hashed. */
  get normalize(): Normalization {
    return this.state.hashing.normalize;
  }

  /** The length that `toBytes()` would have, which is also about what the filter takes in memory. */
  get byteLength(): number {
    return storedLength(this.state.tables, this.state.parameters.length);
  }

  /**
   * Whether this filter's cells are probed in WebAssembly, which changes its speed and nothing else.
   * It is false for a filter under 64 KiB, in a browser until `enableSimd()` is called, and where
   * WebAssembly had no memory to spare, as when the thread has some 500 such filters already.
   */
  get accelerated(): boolean {
    return this.state.accelerated;
  }

  /**
   * The whole filter as new bytes, for `fromBytes` to open in this or any later release.
   *
   * @throws `RangeError` for a filter of over 4 GiB, which needs `toStream()` or `saveFile()`.
   */
  toBytes(): Bytes {
    return bytesOf(this.state);
  }

  /**
   * The whole filter as a base64 string, for `fromJSON` to open. `JSON.stringify` calls this.
   *
   * @throws `RangeError` for a filter of over 400 MB, which needs `toStream()` or `saveFile()`.
   */
  toJSON(): string {
    checkFitsJson(this.byteLength);
    return toBase64(this.toBytes());
  }

  /**
   * The bytes of `toBytes()` as a web stream, for a filter of any size. You may go on adding keys
   * while it is read: it has every key added before this call, and perhaps some later ones.
   */
  toStream(): ReadableStream<Uint8Array> {
    const { variant, hashing, tables, parameters } = this.state;
    const blocks = this.streamedBlocks({ variant, hashing, tables, parameters: [...parameters] });
    return streamOf(this.byteLength <= SNAPSHOT_BYTES ? Array.from(blocks).values() : blocks);
  }

  /**
   * A new filter with the same keys, in memory of its own. Use this and not a generic deep copy. A
   * subclass's constructor runs again, and then its public strings, numbers and booleans are copied.
   */
  clone(): this {
    const Class: FilterClass<this> = this.constructor;
    const variant = variantOf(Class);
    const copy = variant.allocate(this.state, false);
    copyCells(copy.tables, this.state.tables);
    variant.afterClone?.(copy, this.state);
    return adopt(Class, copy, this);
  }

  /** Whether `other` is the same kind of filter, with the same size, hashing and contents. */
  equals(other: StoredFilter): boolean {
    return (
      !this.mismatch(other) &&
      this.state.tables.every((table, i) => sameCells(table, other.state.tables[i]))
    );
  }

  protected get state(): FilterState<Name> {
    return contentsOf(this.bloomkitSeal);
  }

  /** The first table, which for most variants is the only one. */
  protected get table(): Table {
    return this.state.tables[0];
  }

  /** The blocks of a stream, between which the filter may change. */
  protected streamedBlocks(header: Header<Table>): Generator<Uint8Array, void> {
    return blocksOf(header);
  }

  /** The public properties that must match for two filters to give each key the same cells. */
  protected traits(): string[] {
    return ["bits", "hashes", "segments"];
  }

  protected checkCompatible(other: StoredFilter): void {
    const error = this.mismatch(other);
    if (error) throw error;
  }

  private mismatch(other: StoredFilter): IncompatibleFilterError | undefined {
    const theirVariant = other?.state?.variant;
    if (theirVariant === undefined) throw refusal("other", "a filter", other);
    if (theirVariant !== this.state.variant) {
      return new IncompatibleFilterError("variant", this.state.variant, theirVariant);
    }
    for (const field of ["seed", "normalize", ...this.traits()]) {
      const [ours, theirs] = [Reflect.get(this, field), Reflect.get(other, field)];
      if (ours !== theirs) return new IncompatibleFilterError(field, ours, theirs);
    }
  }
}
