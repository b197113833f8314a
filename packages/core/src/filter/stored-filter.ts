// biome-ignore-all lint/complexity/noThisInStatic: the loaders build whichever subclass they are called on.
import { IncompatibleFilterError } from "../errors.js";
import { fromBase64, MAX_BASE64_BYTES, toBase64 } from "../format/base64.js";
import type { Variant } from "../format/header.js";
import { storedLength } from "../format/layout.js";
import { feedBytes, feedStream, load } from "../format/read.js";
import { blocksOf, checkFits, joinBlocks, streamOf } from "../format/write.js";
import { checkBytes, checkChoice, checkOptions, refusal } from "../guards.js";
import type { Hashing, Normalization } from "../keys/key.js";
import { totalCells } from "../storage/shape.js";
import { type Table, tableOf } from "../storage/table.js";
import { sameCells } from "../storage/words.js";
import { Adopted, type FilterState } from "./state.js";

export interface LoadOptions {
  /** Load into shared memory, for `share()`. Standard and blocked filters only. */
  shared?: boolean;
}

/** A filter class, as its inherited loaders see it. */
export interface FilterClass<F> {
  readonly prototype: F;
}

// These two reach what a filter class keeps from its users.

export function variantOf<F>(Class: FilterClass<F>): Variant {
  return (Class as unknown as { variant(): Variant }).variant();
}

export function adopt<F>(Class: FilterClass<F>, state: FilterState): F {
  return new (Class as unknown as new (adopted: Adopted) => F)(new Adopted(state));
}

export function checkShared(shared: unknown = false): boolean {
  return checkChoice("shared", shared, [false, true]);
}

function loaderFor<F>(
  Class: FilterClass<F>,
  options: LoadOptions = {},
  available?: number,
): ReturnType<typeof load> {
  checkOptions(options, "attach" in Class ? ["shared"] : []);
  return load(variantOf(Class), checkShared(options.shared), available);
}

/** Saving, loading, copying and comparing, for every variant. */
export abstract class StoredFilter {
  protected readonly state: FilterState;
  protected readonly hashing: Hashing;
  /** The first table, which for most variants is the only one. */
  protected readonly table: Table;

  protected constructor(options: unknown, create: () => FilterState) {
    this.state = options instanceof Adopted ? options.state : create();
    this.hashing = this.state.hashing;
    this.table = this.state.tables[0];
  }

  /** Opens the output of `toBytes()`, copying it. Throws `FilterFormatError` unless it is whole. */
  static fromBytes<F>(
    this: FilterClass<F>,
    bytes: Uint8Array | ArrayBuffer,
    options?: LoadOptions,
  ): F {
    const source = checkBytes("bytes", bytes);
    return adopt(this, feedBytes(loaderFor(this, options, source.length), source));
  }

  /** Opens the output of `toJSON()`. */
  static fromJSON<F>(this: FilterClass<F>, value: string): F {
    return (this as unknown as typeof StoredFilter).fromBytes(fromBase64(value)) as F;
  }

  /** Opens a stream of any size. */
  static async fromStream<F>(
    this: FilterClass<F>,
    stream: ReadableStream<Uint8Array>,
    options?: LoadOptions,
  ): Promise<F> {
    return adopt(this, await feedStream(loaderFor(this, options), stream));
  }

  /** How many distinct keys the filter holds at `errorRate`. */
  get capacity(): number {
    return this.table.capacity;
  }

  /** The most the expected false-positive rate is, with `capacity` keys inside. */
  get errorRate(): number {
    return this.table.errorRate;
  }

  /** The number of cells: bits, or the counters or labels that stand in their place. */
  get bits(): number {
    return totalCells(this.table);
  }

  get hashes(): number {
    return this.table.hashes;
  }

  get segments(): number {
    return this.table.segments;
  }

  get seed(): number {
    return this.hashing.seed;
  }

  get normalize(): Normalization {
    return this.hashing.normalize;
  }

  /** The length of `toBytes()`, without calling it. */
  get byteLength(): number {
    return storedLength(this.state.tables, this.state.parameters.length);
  }

  /** The stored form, for filters up to 4 GiB. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return joinBlocks(blocksOf(this.state), this.byteLength);
  }

  /** The stored form in base64, for filters up to 400 MB. */
  toJSON(): string {
    checkFits(this.byteLength, MAX_BASE64_BYTES);
    return toBase64(this.toBytes());
  }

  /** The stored form, at any size. Keys added while it is read may or may not be in it. */
  toStream(): ReadableStream<Uint8Array> {
    return streamOf(blocksOf({ ...this.state }));
  }

  /** An independent copy, in memory of its own. */
  clone(): this {
    const tables = this.state.tables.map((table) =>
      tableOf(
        table,
        table.data.map((segment) => new Uint8Array(segment)),
      ),
    );
    return adopt<this>(this.constructor, {
      ...this.state,
      tables,
      parameters: [...this.state.parameters],
    });
  }

  /** Whether `other` has the same variant, hashing, shape and cells. */
  equals(other: StoredFilter): boolean {
    return (
      !this.mismatch(other) &&
      this.state.tables.every((table, i) => sameCells(table, other.state.tables[i]))
    );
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
    if (!other?.state) throw refusal("other", "a filter", other);
    for (const field of ["variant", "seed", "normalize", ...this.traits()]) {
      const [ours, theirs] = [this, other].map((filter) =>
        Reflect.get(field === "variant" ? filter.state : filter, field),
      );
      if (ours !== theirs) return new IncompatibleFilterError(field, ours, theirs);
    }
  }
}
