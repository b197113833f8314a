// biome-ignore-all lint/complexity/noThisInStatic: the loaders build whichever subclass they are called on.

import { IncompatibleFilterError } from "../errors.js";
import { fromBase64, toBase64 } from "../format/base64.js";
import { storedLength } from "../format/layout.js";
import type { Parser } from "../format/parse.js";
import { feedBytes, feedStream, load } from "../format/read.js";
import { bytesOf, checkFitsBytes, checkFitsJson } from "../format/write.js";
import { type Bytes, checkBytes, checkOptions, refusal } from "../guards.js";
import type { Normalization } from "../keys/key.js";
import { totalCells } from "../storage/shape.js";
import type { Table } from "../storage/table.js";
import { sameCells } from "../storage/words.js";
import { streamOf } from "../streams.js";
import { loadOptionsFor } from "./definition.js";
import type { LoadOptions } from "./released-options.js";
import { type FilterClass, filterAround, isSealed, SealedFilter, stateOf } from "./sealed.js";
import type { FilterState } from "./state.js";
import { type AnyDefinition, definitionOf } from "./state.js";

/** A filter up to this size is copied at once when it is streamed, and so saved as at one moment. */
const SNAPSHOT_BYTES = 2 ** 22;

function* loaderFor<F>(
  Class: FilterClass<F>,
  options: LoadOptions = {},
  available?: number,
): Parser<F> {
  const definition = definitionOf(Class);
  checkOptions(options, definition.loadOptions ?? []);
  const own = loadOptionsFor(definition, options);
  const state = yield* load(definition, (header) => definition.open(header, own), available);
  definition.afterLoad?.(state);
  return filterAround(Class, state);
}

/** The first way in which two filters would give a key different cells. */
function mismatch(filter: StoredFilter, other: StoredFilter): IncompatibleFilterError | undefined {
  const { variant, definition } = stateOf(filter);
  const theirVariant = isSealed(other) && stateOf(other).variant;
  if (!theirVariant) throw refusal("other", "a filter", other);
  if (theirVariant !== variant)
    return new IncompatibleFilterError("variant", variant, theirVariant);
  for (const field of [
    "seed",
    "normalize",
    ...(definition.traits ?? ["bits", "hashes", "segments"]),
  ]) {
    const [ours, theirs] = [Reflect.get(filter, field), Reflect.get(other, field)];
    if (ours !== theirs) return new IncompatibleFilterError(field, ours, theirs);
  }
}

/** A filter's first table, which for most variants is the only one. */
export const tableIn = (filter: StoredFilter): Table => stateOf(filter).tables[0];

/** The table of `other`, once it has proved fit to be combined with that of `filter`. */
export function matchingTable(filter: StoredFilter, other: StoredFilter): Table {
  const error = mismatch(filter, other);
  if (error) throw error;
  return tableIn(other);
}

/** Saving, loading, copying and comparing, which every variant in memory does in the same way. */
export abstract class StoredFilter<
  State extends FilterState = FilterState,
> extends SealedFilter<State> {
  declare protected static definition: () => AnyDefinition;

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
   * Opens a filter of any size from a stream of its saved bytes: a web stream, such as a response's
   * body, or an async iterable, such as a Node stream. It needs hardly more memory than the filter's
   * own. After an error it closes the stream.
   *
   * @throws `FilterFormatError` unless the stream is a whole, undamaged filter of this class.
   */
  static async fromStream<F>(
    this: FilterClass<F>,
    stream: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>,
    options?: LoadOptions,
  ): Promise<F> {
    return feedStream(loaderFor(this, options), stream);
  }

  /** How many distinct keys the filter can hold before its rate climbs past `errorRate`. */
  get capacity(): number {
    return tableIn(this).capacity;
  }

  /** The highest expected share of absent keys that read as present, with `capacity` keys inside. */
  get errorRate(): number {
    return tableIn(this).errorRate;
  }

  /** The filter's size in cells: bits, or the counters, labels or fingerprints that stand in their place. */
  get bits(): number {
    return totalCells(tableIn(this));
  }

  /** How many cells each key marks. */
  get hashes(): number {
    return tableIn(this).hashes;
  }

  /** How many equal parts the cells are split into. All of one key's cells are in one part. */
  get segments(): number {
    return tableIn(this).segments;
  }

  /** The seed of the hash. Only filters with the same seed can be combined. */
  get seed(): number {
    return stateOf(this).hashing.seed;
  }

  /** How text is folded before it is hashed. */
  get normalize(): Normalization {
    return stateOf(this).hashing.normalize;
  }

  /** The length that `toBytes()` would have, which is also about what the filter takes in memory. */
  get byteLength(): number {
    return storedLength(stateOf(this).tables, stateOf(this).parameters.length);
  }

  /**
   * Whether this filter's cells are probed in WebAssembly, which changes its speed and nothing else.
   * It is false for a filter under 64 KiB, in a browser until `enableSimd()` is called, and where
   * WebAssembly has no memory to spare. A filter that is waiting to move there does so when this
   * is read.
   */
  get accelerated(): boolean {
    const { cells } = stateOf(this);
    cells.expect?.(Infinity);
    return cells.accelerated;
  }

  /**
   * The whole filter as new bytes, for `fromBytes` to open in this or any later release.
   *
   * @throws `RangeError` for a filter of over 4 GiB, which needs `toStream()` or `saveFile()`.
   */
  toBytes(): Bytes {
    checkFitsBytes(this.byteLength);
    return bytesOf(stateOf(this));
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
   * while it is read: it has every key added before this call, and perhaps some later ones. If a filter
   * of over 4 MiB is cleared meanwhile, the stream fails.
   */
  toStream(): ReadableStream<Uint8Array> {
    const blocks = stateOf(this).blocksFromNow();
    return streamOf(this.byteLength <= SNAPSHOT_BYTES ? Array.from(blocks).values() : blocks);
  }

  /**
   * A new filter with the same keys, in memory of its own. Use this and not a generic deep copy. A
   * subclass's constructor runs again, and then its public strings, numbers and booleans are copied.
   */
  clone(): this {
    const state = stateOf(this);
    const copy = state.definition.open(state, {});
    copy.copyFrom(state);
    return filterAround<this>(this.constructor, copy, this);
  }

  /** Whether `other` is the same kind of filter, with the same size, hashing and contents. */
  equals(other: StoredFilter): boolean {
    return (
      !mismatch(this, other) &&
      stateOf(this).tables.every((table, i) => sameCells(table, stateOf(other).tables[i]))
    );
  }
}
