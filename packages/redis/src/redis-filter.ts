import {
  checkFits,
  checkWhole,
  joinBlocks,
  type Key,
  type Keys,
  type Normalization,
  plainKey,
  storedLength,
  streamOf,
  totalCells,
  type Variant,
} from "@bloomkit/core/internal";
import { catalogLost, dropAll, type Entry, expireAll, lookUp } from "./catalog.js";
import { FilterLostError } from "./errors.js";
import { type Generation, unlinkSegments } from "./generation.js";
import { type Operation, probeWindow, windowsOf } from "./probing.js";
import { sampleStatistics } from "./statistics.js";
import { download } from "./transfer.js";

/**
 * How long a handle trusts its catalog entry. Reading it again keeps it from being evicted as idle,
 * and finds an upload that died before it deleted the old segments.
 */
const TRUST_MS = 2000;

function concatenate<T extends Uint8Array | Uint16Array>(
  parts: T[],
  Type: new (length: number) => T,
): T {
  const whole = new Type(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** What the standard and the counting filter in Redis have in common. */
export abstract class RedisFilter {
  private checkedAt = performance.now();
  private refreshing: Promise<void> | undefined;

  protected constructor(
    private entry: Entry,
    private readonly variant: Variant,
  ) {}

  get name(): string {
    return this.generation.place.name;
  }

  get capacity(): number {
    return this.generation.shape.capacity;
  }

  get errorRate(): number {
    return this.generation.shape.errorRate;
  }

  get bits(): number {
    return totalCells(this.generation.shape);
  }

  get hashes(): number {
    return this.generation.shape.hashes;
  }

  /** How many Redis keys hold the cells. */
  get segments(): number {
    return this.generation.shape.segments;
  }

  get seed(): number {
    return this.generation.header.hashing.seed;
  }

  get normalize(): Normalization {
    return this.generation.header.hashing.normalize;
  }

  /** The length of `toBytes()`. */
  get byteLength(): number {
    return storedLength(this.generation.header.tables, 0);
  }

  /** Adds a key. When clients race on a new key, exactly one gets true. */
  async add(key: Key): Promise<boolean> {
    return (await this.one("add", key)) === 1;
  }

  /** False is certain; true is probable. Throws `FilterLostError` if the key's segment is gone. */
  async has(key: Key): Promise<boolean> {
    return (await this.one("count", key)) > 0;
  }

  /** Adds every key, in constant memory, and returns how many were certainly new. */
  addAll(keys: Keys): Promise<number> {
    return this.total("add", keys);
  }

  /** Adds every key, and gives 1 where `add` would have returned true. */
  addEach(keys: Keys): Promise<Uint8Array> {
    return this.each("add", keys, Uint8Array, 1);
  }

  /** Gives 1 where `has` would return true. */
  hasEach(keys: Keys): Promise<Uint8Array> {
    return this.each("count", keys, Uint8Array, 1);
  }

  /** About how many distinct keys are inside. The statistics read up to 8 MiB of the filter. */
  async estimatedCount(): Promise<number> {
    return (await this.onLive(sampleStatistics)).estimatedCount;
  }

  async currentErrorRate(): Promise<number> {
    return (await this.onLive(sampleStatistics)).currentErrorRate;
  }

  async fillRatio(): Promise<number> {
    return (await this.onLive(sampleStatistics)).fillRatio;
  }

  /** Throws `FilterLostError` unless Redis still has every key of the filter. */
  async verify(): Promise<void> {
    await this.refresh();
    await this.onLive((generation) => generation.everySegment("EXISTS"));
  }

  /** The same bytes as a local filter with the same options and keys. */
  toBytes(): Promise<Uint8Array<ArrayBuffer>> {
    return this.onLive(async (generation) => {
      const length = checkFits(this.byteLength);
      const blocks: Uint8Array[] = [];
      for await (const block of download(generation)) blocks.push(block);
      return joinBlocks(blocks, length);
    });
  }

  /** The stored form, at any size. It fails if an upload replaces the filter part-way. */
  toStream(): ReadableStream<Uint8Array> {
    return streamOf(this.blocks());
  }

  /** Gives every key of the filter this many seconds to live. */
  async expire(seconds: number): Promise<void> {
    const ttl = String(checkWhole("seconds", seconds, 1, 2 ** 32));
    await this.onLive((generation) => expireAll(generation, ttl));
  }

  /** Deletes every key of the filter that now has this name. */
  async drop(): Promise<void> {
    const { place, id, shape } = this.generation;
    await dropAll(place);
    // If the catalog itself was lost, only this handle still knows of the segments.
    await unlinkSegments(place, id, shape.segments);
  }

  protected get generation(): Generation {
    return this.entry.generation;
  }

  protected async one(operation: Operation, key: Key): Promise<number> {
    const [window] = windowsOf([plainKey(key)]);
    return (await this.onLive((generation) => probeWindow(generation, operation, window, 0)))[0];
  }

  protected async total(operation: Operation, keys: Keys): Promise<number> {
    let total = 0;
    for await (const answers of this.answers(operation, keys))
      total += answers.reduce((sum, answer) => sum + answer, 0);
    return total;
  }

  protected async each<T extends Uint8Array | Uint16Array>(
    operation: Operation,
    keys: Keys,
    Type: new (length: number) => T,
    max: number,
  ): Promise<T> {
    const parts: T[] = [];
    for await (const answers of this.answers(operation, keys)) {
      parts.push(new Type(answers.length).map((_, i) => Math.min(answers[i], max)) as T);
    }
    return concatenate(parts, Type);
  }

  private async *answers(operation: Operation, keys: Keys): AsyncGenerator<Uint16Array> {
    let first = 0;
    for (const window of windowsOf(keys)) {
      const answers = await this.onLive((generation) =>
        probeWindow(generation, operation, window, first),
      );
      first += answers.length;
      yield answers;
    }
  }

  private async *blocks(): AsyncGenerator<Uint8Array> {
    await this.verify();
    yield* download(this.generation);
  }

  /** Moves to the live generation. A filter that was lost and made again is not this one. */
  private async refresh(): Promise<void> {
    const { generation, lineage } = this.entry;
    const askedAt = performance.now();
    const live = await lookUp(generation.place, this.variant);
    if (live?.lineage !== lineage) throw catalogLost(generation.place);
    this.entry = live;
    this.checkedAt = askedAt;
  }

  /** Runs `work`, and runs it again on the successor if an upload has replaced the filter. */
  private async onLive<T>(work: (generation: Generation) => Promise<T>): Promise<T> {
    if (performance.now() > this.checkedAt + TRUST_MS) {
      // Calls wait on one read, which also keeps them in the order that they were made.
      this.refreshing ??= this.refresh().finally(() => {
        this.refreshing = undefined;
      });
      await this.refreshing;
    }
    for (;;) {
      const { generation } = this;
      try {
        return await work(generation);
      } catch (error) {
        if (!(error instanceof FilterLostError)) throw error;
        await this.refresh();
        if (this.generation.id === generation.id) throw error;
      }
    }
  }
}
