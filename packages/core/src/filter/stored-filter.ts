import { fromBase64, MAX_BASE64_BYTES, toBase64 } from "../format/base64.js";
import type { Variant } from "../format/header.js";
import { storedLength } from "../format/layout.js";
import { readBytes, readStream } from "../format/read.js";
import { tooLarge, writeBytes, writeStream } from "../format/write.js";
import { checkBytes, checkChoice, checkOptions, wrongType } from "../guards.js";
import type { Normalization } from "../keys/key.js";
import { sameCells } from "../storage/words.js";
import { FilterState, findMismatch, stateOf, type Traits, traitsOf } from "./state.js";

export interface LoadOptions {
  /** Load into shared memory, for `share()`. Standard and blocked filters only. */
  shared?: boolean;
}

/** A filter class, as its inherited loaders see it. */
export interface FilterClass<F> {
  readonly prototype: F;
}

interface Restorable<F> {
  new (state: FilterState): F;
  variant(): Variant;
}

/** Reaches what a filter class keeps from its users: its variant, and adopting a state. */
export function restorable<F>(Class: FilterClass<F>): Restorable<F> {
  return Class as unknown as Restorable<F>;
}

export function checkShared(shared: unknown = false): boolean {
  if (checkChoice("shared", shared, [true, false]) && typeof SharedArrayBuffer === "undefined") {
    throw new TypeError("shared needs SharedArrayBuffer, so a page must be cross-origin isolated");
  }
  return shared as boolean;
}

function loadsShared(variant: Variant, options: LoadOptions = {}): boolean {
  checkOptions(options, ["shared"]);
  if (options.shared && !variant.shareable) {
    throw new TypeError(`a ${variant.name} filter cannot be shared`);
  }
  return checkShared(options.shared);
}

/** Saving, loading, copying and comparing, for every variant. */
export abstract class StoredFilter {
  protected readonly state: FilterState;

  protected constructor(options: unknown, create: () => FilterState) {
    this.state = options instanceof FilterState ? options : create();
  }

  /** Opens the output of `toBytes()`, copying it. Throws `FilterFormatError` unless it is whole. */
  static fromBytes<F>(
    this: FilterClass<F>,
    bytes: Uint8Array | ArrayBuffer,
    options?: LoadOptions,
  ): F {
    const Class = restorable(this);
    const variant = Class.variant();
    const shared = loadsShared(variant, options);
    return new Class(stateOf(readBytes(checkBytes("bytes", bytes), variant, shared)));
  }

  /** Opens the output of `toJSON()`. */
  static fromJSON<F>(this: FilterClass<F>, value: string): F {
    const Class = restorable(this);
    return new Class(stateOf(readBytes(fromBase64(value), Class.variant())));
  }

  /** Opens a stream of any size. */
  static async fromStream<F>(
    this: FilterClass<F>,
    stream: ReadableStream<Uint8Array>,
    options?: LoadOptions,
  ): Promise<F> {
    const Class = restorable(this);
    const variant = Class.variant();
    return new Class(stateOf(await readStream(stream, variant, loadsShared(variant, options))));
  }

  get seed(): number {
    return this.state.hashing.seed;
  }

  get normalize(): Normalization {
    return this.state.hashing.normalize;
  }

  /** The length of `toBytes()`, without calling it. */
  get byteLength(): number {
    const { shapes, parameters } = this.state.header();
    return storedLength(shapes, parameters.length);
  }

  /** The stored form, for filters under 4 GiB. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return writeBytes(this.state.header(), this.state.tables);
  }

  /** The stored form in base64, for filters up to 400 MB. */
  toJSON(): string {
    if (this.byteLength > MAX_BASE64_BYTES) throw tooLarge("toJSON", this.byteLength);
    return toBase64(this.toBytes());
  }

  /** The stored form, at any size. Keys added while it is read may or may not be in it. */
  toStream(): ReadableStream<Uint8Array> {
    return writeStream(this.state.header(), [...this.state.tables]);
  }

  /** An independent copy, in memory of its own. */
  clone(): this {
    return new (restorable<this>(this.constructor))(this.state.copy());
  }

  /** Whether `other` has the same variant, hashing, shape and cells. */
  equals(other: StoredFilter): boolean {
    return (
      !findMismatch(this.traits(), this.traitsOf(other)) &&
      this.state.tables.every((table, i) => sameCells(table, other.state.tables[i]))
    );
  }

  protected traits(): Traits {
    return traitsOf(this.state.header());
  }

  /** Throws unless `other` gives every key the same cells as this filter does. */
  protected checkCompatible(other: StoredFilter): void {
    const mismatch = findMismatch(this.traits(), this.traitsOf(other));
    if (mismatch) throw mismatch;
  }

  private traitsOf(other: StoredFilter): Traits {
    if (typeof other?.traits !== "function") throw wrongType("other", "a filter", other);
    return other.traits();
  }
}
