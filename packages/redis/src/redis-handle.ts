import type { Key, Keys, Normalization } from "@bloomkit/core";
import { FilterFullError } from "@bloomkit/core";
import {
  classOf,
  type FilterClass,
  filterAround,
  SealedFilter,
  type SealedState,
  stateOf,
} from "@bloomkit/core/internal";
import { atIndex, checkWhole } from "@bloomkit/core/internal/checks";
import { storedLength } from "@bloomkit/core/internal/format";
import { Call, IN_DOUBT, type Operation } from "./calls/call.js";
import { Dispatcher } from "./calls/dispatcher.js";
import { keptKey, windowsOf } from "./calls/windows.js";
import { dropAll, type Entry, expireAll } from "./catalog.js";
import { copyWith } from "./errors.js";
import { Follower } from "./follower.js";
import type { Generation } from "./generation.js";
import { NO_ROOM } from "./scripts/script.js";
import { unlinkAll, verify } from "./segments.js";

/** All that a handle holds. */
class RedisState implements SealedState {
  readonly shown = ["name", "capacity", "errorRate", "byteLength", "normalize"];

  constructor(readonly dispatcher: Dispatcher) {}

  fingerprint(): string {
    return this.dispatcher.follower.generation.id;
  }

  optionsOfCopy(): object {
    const { shape, header, form } = this.dispatcher.follower.generation;
    const { capacity, errorRate } = shape;
    const sizing = form.options.includes("capacity") ? { capacity, errorRate } : {};
    return { ...sizing, ...header.hashing, ...form.ownOptions?.(header) };
  }
}

/** An instance of the class that a static method was called on, which may be a user's subclass of `Base`, for the filter of a catalog entry. */
export function handleOn<F>(caller: unknown, Base: FilterClass<F>, entry: Entry): F {
  return filterAround(
    classOf<F>(caller, Base),
    new RedisState(new Dispatcher(new Follower(entry))),
  );
}

/** What every filter in Redis has. */
export abstract class RedisHandle extends SealedFilter<RedisState> {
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

  /** The size of its cells and header. Where it has `toBytes()`, that is their length. */
  get byteLength(): number {
    const { tables, parameters } = this.generation.header;
    return storedLength(tables, parameters.length);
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

  /**
   * Adds many keys, and gives for each in order 1 if it was certainly new, or else 0. If it fails part-way,
   * the error has the `answers` so far, and the places in them of keys that were `refused` or are `inDoubt`.
   */
  addEach(keys: Keys): Promise<Uint8Array> {
    return this.each("add", keys, Uint8Array, 1);
  }

  /** Gives for each key in order 1 if it is probably present, or 0 if it is certainly absent. */
  hasEach(keys: Keys): Promise<Uint8Array> {
    return this.each("count", keys, Uint8Array, 1);
  }

  /** Checks that Redis still has every part of the filter, and throws `FilterLostError` if not. */
  async verify(): Promise<void> {
    const { follower } = this.dispatcher;
    await this.dispatcher.inTurn("none", async () => {
      await follower.refresh();
      await follower.onLive((generation) => this.check(generation));
    });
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
      await dropAll(this.generation.place);
      // If the catalog itself was lost, only this handle still knows of the segments.
      await unlinkAll(this.generation);
    });
  }

  protected get generation(): Generation {
    return this.dispatcher.follower.generation;
  }

  protected check(generation: Generation): Promise<unknown> {
    return verify(generation);
  }

  /** Follows "has no room for this key" in the message of a refused add. */
  protected get whenFull(): string {
    return ` until others expire: make one with a larger capacity than ${this.capacity}`;
  }

  protected one<T>(operation: Operation, key: Key, as: (answer: number) => T): Promise<T> {
    return new Promise((resolve, reject) => {
      const onEnd = ({ answers: [answer], failure }: Call): void =>
        answer >= 0 ? resolve(as(answer)) : reject(failure ?? this.fullError());
      this.dispatcher.enqueue(new Call(operation, [keptKey(key)], onEnd));
    });
  }

  protected async total(operation: Operation, keys: Keys): Promise<number> {
    let total = 0;
    for await (const answers of this.answersTo(operation, keys)) {
      for (const answer of answers) total += answer;
    }
    return total;
  }

  protected async each<T extends Uint8Array | Uint16Array>(
    operation: Operation,
    keys: Keys,
    Type: new (length: number) => T,
    max: number,
  ): Promise<T> {
    let [answers, length] = [new Type(0), 0];
    let last: number[] = [];
    try {
      for await (last of this.answersTo(operation, keys)) {
        if (length + last.length > answers.length) {
          const full = answers;
          answers = new Type(2 * length + last.length);
          answers.set(full);
        }
        for (const answer of last) answers[length++] = Math.max(0, Math.min(answer, max));
      }
    } catch (error) {
      if (operation === "count" || length === 0 || !(error instanceof Error)) throw error;
      // The keys that went in will not be called new again, so their answers must not be lost.
      const placesOf = (isMeant: (answer: number) => boolean): number[] =>
        last.flatMap((answer, i) => (isMeant(answer) ? length - last.length + i : []));
      throw copyWith(error, {
        answers: answers.slice(0, length),
        refused: placesOf((answer) => answer < 0 && answer !== IN_DOUBT),
        inDoubt: placesOf((answer) => answer === IN_DOUBT),
      });
    }
    return answers.slice(0, length) as T;
  }

  protected get dispatcher(): Dispatcher {
    return stateOf(this).dispatcher;
  }

  /** The answers for each window of keys. The first is queued at the call. One that failed is the last, and then it throws. */
  private async *answersTo(operation: Operation, keys: Keys): AsyncGenerator<number[], void> {
    let first = 0;
    for (const window of windowsOf(keys)) {
      const { answers, failure } = await new Promise<Call>((onEnd) =>
        this.dispatcher.enqueue(new Call(operation, window, onEnd)),
      );
      yield answers;
      if (failure) throw failure;
      const refused = answers.indexOf(NO_ROOM);
      if (refused >= 0) throw atIndex(this.fullError(), first + refused);
      first += answers.length;
    }
  }

  private fullError(): FilterFullError {
    return new FilterFullError(
      `the filter ${JSON.stringify(this.name)} has no room for this key${this.whenFull}`,
    );
  }
}
