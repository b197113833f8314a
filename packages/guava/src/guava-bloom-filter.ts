import { IncompatibleFilterError } from "@bloomkit/core";
import {
  checkBytes,
  checkOptions,
  countOccupied,
  type Key,
  type Keys,
  loadOf,
  refusal,
  streamOf,
  wordsOf,
} from "@bloomkit/core/internal";
import { forEachKey } from "./each-key.js";
import { type Contents, decode, emptyContents, encode, HEADER_BYTES } from "./file.js";
import { checkFunnel, FUNNELS, type Funnel } from "./funnels.js";
import { positionsOf } from "./strategies.js";

export interface GuavaFilterOptions {
  /** Guava's `expectedInsertions`. */
  capacity: number;
  /** Guava's `fpp`, with its default of 0.03. Guava's sizing runs over it in small filters. */
  errorRate?: number;
  funnel: Funnel;
}

/** Given to the constructor in place of options, by a loader. */
class Loaded {
  constructor(
    readonly contents: Contents,
    readonly funnel: Funnel,
  ) {}
}

function fromContents(contents: Contents, funnel: Funnel): GuavaBloomFilter {
  return new GuavaBloomFilter(new Loaded(contents, funnel) as never);
}

/** The byte that holds a bit, in big-endian words. Positions pass 2³², so no shifts. */
function byteOf(position: number): number {
  return 8 * Math.floor(position / 64) + 7 - ((position % 64) >>> 3);
}

/** A filter with the same bits, answers and bytes as Guava's `BloomFilter`. */
export class GuavaBloomFilter {
  private readonly contents: Contents;
  private readonly funnelName: Funnel;

  constructor(options: GuavaFilterOptions) {
    if (!(options instanceof Loaded)) checkOptions(options, ["capacity", "errorRate", "funnel"]);
    const { capacity, errorRate = 0.03, funnel } = options;
    this.funnelName = checkFunnel(funnel);
    this.contents =
      options instanceof Loaded ? options.contents : emptyContents(capacity, errorRate);
  }

  /** Opens what Guava's `writeTo` wrote. With the wrong funnel, keys that are there read as absent. */
  static fromBytes(bytes: Uint8Array | ArrayBuffer, options: { funnel: Funnel }): GuavaBloomFilter {
    checkOptions(options, ["funnel"]);
    const funnel = checkFunnel(options.funnel);
    return fromContents(decode(checkBytes("bytes", bytes)), funnel);
  }

  get funnel(): Funnel {
    return this.funnelName;
  }

  /** 1 for a new filter. One that was read with strategy 0 keeps it, as its bits depend on it. */
  get strategy(): 0 | 1 {
    return this.contents.strategy;
  }

  get bits(): number {
    return 8 * this.contents.data.length;
  }

  get hashes(): number {
    return this.contents.hashes;
  }

  get byteLength(): number {
    return HEADER_BYTES + this.contents.data.length;
  }

  /** Guava's `put`: true when the key was certainly new. */
  add(key: Key): boolean {
    const { data } = this.contents;
    let fresh = 0;
    for (const position of this.positions(key)) {
      const mask = 1 << (position % 8);
      fresh |= mask & ~data[byteOf(position)];
      data[byteOf(position)] |= mask;
    }
    return fresh !== 0;
  }

  /** Guava's `mightContain`. */
  has(key: Key): boolean {
    return this.positions(key).every(
      (position) => this.contents.data[byteOf(position)] & (1 << (position % 8)),
    );
  }

  addAll(keys: Keys): number {
    let count = 0;
    forEachKey(keys, (key) => {
      if (this.add(key)) count++;
    });
    return count;
  }

  addEach(keys: Keys): Uint8Array {
    return this.each(keys, this.add);
  }

  hasEach(keys: Keys): Uint8Array {
    return this.each(keys, this.has);
  }

  /** Guava's `putAll`. */
  merge(other: GuavaBloomFilter): this {
    const field = this.mismatch(other);
    if (field) throw new IncompatibleFilterError(field, this[field], other[field]);
    const [ours, theirs] = [this, other].map((filter) => wordsOf(filter.contents.data));
    for (let i = 0; i < ours.length; i++) ours[i] |= theirs[i];
    return this;
  }

  union(other: GuavaBloomFilter): GuavaBloomFilter {
    return this.clone().merge(other);
  }

  /** Guava's `approximateElementCount`, except that it stays finite when every bit is set. */
  estimatedCount(): number {
    return Math.round((loadOf(this.fillRatio(), this.bits) * this.bits) / this.hashes);
  }

  /** Guava's `expectedFpp`. */
  currentErrorRate(): number {
    return this.fillRatio() ** this.hashes;
  }

  fillRatio(): number {
    return countOccupied(this.contents.data, 1) / this.bits;
  }

  equals(other: GuavaBloomFilter): boolean {
    return (
      !this.mismatch(other) &&
      this.contents.data.every((byte, i) => byte === other.contents.data[i])
    );
  }

  clone(): GuavaBloomFilter {
    return fromContents({ ...this.contents, data: this.contents.data.slice() }, this.funnel);
  }

  clear(): void {
    this.contents.data.fill(0);
  }

  /** What Guava's `readFrom` reads. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return encode(this.contents);
  }

  /** The same bytes, for `saveFile`. */
  toStream(): ReadableStream<Uint8Array> {
    return streamOf([this.toBytes()].values());
  }

  private positions(key: Key): number[] {
    return positionsOf(FUNNELS[this.funnel](key), this.strategy, this.hashes, this.bits);
  }

  private each(keys: Keys, method: (key: Key) => boolean): Uint8Array {
    const answers: number[] = [];
    forEachKey(keys, (key) => answers.push(Number(method.call(this, key))));
    return Uint8Array.from(answers);
  }

  private mismatch(other: GuavaBloomFilter): "funnel" | "strategy" | "bits" | "hashes" | undefined {
    if (!other?.contents) throw refusal("other", "a GuavaBloomFilter", other);
    return (["funnel", "strategy", "bits", "hashes"] as const).find(
      (field) => this[field] !== other[field],
    );
  }
}
