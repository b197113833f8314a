import type { Key, Keys, Normalization } from "@bloomkit/core";
import {
  type FilterClass,
  filterAround,
  SealedFilter,
  type SealedState,
  stateOf,
} from "@bloomkit/core/internal";
import { checkWhole } from "@bloomkit/core/internal/checks";
import {
  type Bytes,
  blocksWith,
  checkFitsBytes,
  joinBytes,
  type StoredForm,
  storedLength,
  streamOf,
} from "@bloomkit/core/internal/format";
import { totalCells } from "@bloomkit/core/internal/storage";
import { Call, type Operation } from "./calls/call.js";
import { Dispatcher } from "./calls/dispatcher.js";
import { keptKey, windowsOf } from "./calls/windows.js";
import { dropAll, type Entry, expireAll } from "./catalog.js";
import { Follower } from "./follower.js";
import { type Generation, unlinkSegments } from "./generation.js";
import { sampleStatistics } from "./statistics.js";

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

async function* download(generation: Generation): AsyncGenerator<Uint8Array> {
  yield* blocksWith(generation.header, (piece, seal) => generation.read(piece).then(seal));
}

/** All that a handle holds. */
class RedisState implements SealedState {
  readonly shown = ["name", "capacity", "errorRate", "byteLength", "normalize"];

  constructor(readonly dispatcher: Dispatcher) {}

  fingerprint(): string {
    return this.dispatcher.follower.generation.id;
  }

  optionsOfCopy(): object {
    const { shape, header } = this.dispatcher.follower.generation;
    return { capacity: shape.capacity, errorRate: shape.errorRate, ...header.hashing };
  }
}

/** An instance of `Class`, which may be a user's subclass, for the filter of a catalog entry. */
export function handleOn<F>(Class: FilterClass<F>, entry: Entry, form: StoredForm): F {
  return filterAround(Class, new RedisState(new Dispatcher(new Follower(entry, form))));
}

/** What the standard and the counting filter in Redis have in common. */
export abstract class RedisFilter extends SealedFilter<RedisState> {
  protected constructor() {
    super(() => {
      throw new TypeError(
        "a filter in Redis comes from create(), open() or upload(), not from new",
      );
    });
  }

  /** The name that the filter was created under. Its Redis keys all start with it. */
  get name(): string {
    return this.generation.place.name;
  }

  /** How many distinct keys the filter can hold before its rate climbs past `errorRate`. */
  get capacity(): number {
    return this.generation.shape.capacity;
  }

  /** The highest expected share of absent keys that read as present, with `capacity` keys inside. */
  get errorRate(): number {
    return this.generation.shape.errorRate;
  }

  /** The filter's size in cells: bits, or the counters that stand in their place. */
  get bits(): number {
    return totalCells(this.generation.shape);
  }

  /** How many cells each key marks. */
  get hashes(): number {
    return this.generation.shape.hashes;
  }

  /** How many Redis keys hold the cells. All of one key's cells are under one of them. */
  get segments(): number {
    return this.generation.shape.segments;
  }

  /** The seed of the hash. */
  get seed(): number {
    return this.generation.header.hashing.seed;
  }

  /** How text is folded before it is hashed. */
  get normalize(): Normalization {
    return this.generation.header.hashing.normalize;
  }

  /** The length that `toBytes()` would have. */
  get byteLength(): number {
    return storedLength(this.generation.header.tables, 0);
  }

  /**
   * Adds a key.
   *
   * @returns True if it was certainly new. When clients race on a new key, exactly one gets true.
   */
  add(key: Key): Promise<boolean> {
    return this.one("add", key, Boolean);
  }

  /**
   * Asks whether a key has been added. False is certain, and true is probable.
   *
   * @throws `FilterLostError` if Redis has lost the part of the filter that would hold the key.
   */
  has(key: Key): Promise<boolean> {
    return this.one("count", key, Boolean);
  }

  /**
   * Adds any number of keys, many to each command. If one is refused, the keys before it stay, and
   * the error has its `index`.
   *
   * @returns How many of them were certainly new.
   */
  addAll(keys: Keys): Promise<number> {
    return this.total("add", keys);
  }

  /** Adds many keys, and gives for each in order 1 if it was certainly new, or else 0. */
  addEach(keys: Keys): Promise<Uint8Array> {
    return this.each("add", keys, Uint8Array, 1);
  }

  /** Gives for each key in order 1 if it is probably present, or 0 if it is certainly absent. */
  hasEach(keys: Keys): Promise<Uint8Array> {
    return this.each("count", keys, Uint8Array, 1);
  }

  /** About how many distinct keys are inside. It reads up to 8 MiB of the filter from Redis. */
  async estimatedCount(): Promise<number> {
    return (await this.readWhole(sampleStatistics)).estimatedCount;
  }

  /** The false-positive rate with the keys that are inside now. It reads up to 8 MiB from Redis. */
  async currentErrorRate(): Promise<number> {
    return (await this.readWhole(sampleStatistics)).currentErrorRate;
  }

  /** The share of cells in use: about a half at capacity. It reads up to 8 MiB from Redis. */
  async fillRatio(): Promise<number> {
    return (await this.readWhole(sampleStatistics)).fillRatio;
  }

  /** Checks that Redis still has every part of the filter, and throws `FilterLostError` if not. */
  async verify(): Promise<void> {
    const { follower } = this.dispatcher;
    await this.dispatcher.inTurn("none", async () => {
      await follower.refresh();
      await follower.onLive((generation) => generation.verify());
    });
  }

  /** Downloads the filter, up to 4 GiB, as the bytes that a local filter's `fromBytes` opens. */
  async toBytes(): Promise<Bytes> {
    return this.readWhole(async (generation) => {
      const length = checkFitsBytes(this.byteLength);
      const blocks: Uint8Array[] = [];
      for await (const block of download(generation)) blocks.push(block);
      return joinBytes(blocks, length);
    });
  }

  /** Downloads a filter of any size as a web stream, which fails if an upload replaces it meanwhile. */
  toStream(): ReadableStream<Uint8Array> {
    // Its turn is now, though nothing is read until the stream is.
    return streamOf(this.blocks(this.dispatcher.inTurn("none", async () => {})));
  }

  /** Has Redis delete the whole filter after this many seconds. A later call sets the time anew. */
  async expire(seconds: number): Promise<void> {
    const ttl = String(checkWhole("seconds", seconds, 1, 2 ** 32));
    const { dispatcher } = this;
    await dispatcher.inTurn("none", () =>
      dispatcher.follower.onLive((generation) => expireAll(generation, ttl)),
    );
  }

  /** Deletes the whole filter that now has this name from Redis, for every client. */
  async drop(): Promise<void> {
    await this.dispatcher.inTurn("all", async () => {
      const { place, id, shape } = this.generation;
      await dropAll(place);
      // If the catalog itself was lost, only this handle still knows of the segments.
      await unlinkSegments(place, id, shape.segments);
    });
  }

  protected get generation(): Generation {
    return this.dispatcher.follower.generation;
  }

  protected one<T>(operation: Operation, key: Key, as: (answer: number) => T): Promise<T> {
    return new Promise((resolve, reject) => {
      const settle = (answers: number[]): void => resolve(as(answers[0]));
      this.dispatcher.enqueue(new Call(operation, [keptKey(key)], settle, reject));
    });
  }

  protected async total(operation: Operation, keys: Keys): Promise<number> {
    let total = 0;
    for (const window of windowsOf(keys)) {
      for (const answer of await this.ask(operation, window)) total += answer;
    }
    return total;
  }

  protected async each<T extends Uint8Array | Uint16Array>(
    operation: Operation,
    keys: Keys,
    Type: new (length: number) => T,
    max: number,
  ): Promise<T> {
    const parts: T[] = [];
    for (const window of windowsOf(keys)) {
      const answers = await this.ask(operation, window);
      parts.push(new Type(answers.length).map((_, i) => Math.min(answers[i], max)) as T);
    }
    return concatenate(parts, Type);
  }

  private get dispatcher(): Dispatcher {
    return stateOf(this).dispatcher;
  }

  private ask(operation: Operation, window: Key[]): Promise<number[]> {
    return new Promise((resolve, reject) => {
      this.dispatcher.enqueue(new Call(operation, window, resolve, reject));
    });
  }

  private async *blocks(turn: Promise<void>): AsyncGenerator<Uint8Array> {
    await turn;
    await this.verify();
    yield* download(this.generation);
  }

  private readWhole<T>(read: (generation: Generation) => Promise<T>): Promise<T> {
    const { dispatcher } = this;
    return dispatcher.inTurn("writes", () => dispatcher.follower.onLive(read));
  }
}
