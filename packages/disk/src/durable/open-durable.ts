import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import {
  definitionsOf,
  type FilterClass,
  type FilterState,
  type MembershipFilter,
  type StoredFilter,
  stateOf,
} from "@bloomkit/core/internal";
import { checkOptions, checkWhole, refusal } from "@bloomkit/core/internal/checks";
import { Lock, type Replacement, type Rival, replacing } from "@bloomkit/core/internal/files";
import { checkRoomFor } from "../building/write-filter.js";
import { Journal } from "./journal.js";
import { recordChanges } from "./recording.js";
import { recover } from "./recover.js";
import { flushInBackground } from "./upkeep.js";

/** What `openDurable` takes beside the options of the class. */
export interface DurableOptions {
  /** It flushes by itself every so many milliseconds, which is 1,000 by default. With `Infinity` it never does. */
  flushEvery?: number;
}

/** This is `AsyncDisposable`, where the compiler knows of that. */
type Closing = typeof Symbol extends { asyncDispose: infer Name extends symbol }
  ? { [_ in Name]: () => Promise<void> }
  : unknown;

/** A filter whose changes survive a crash. It has its class's own members, but `clear` and `merge` throw. */
export type DurableFilter<F = MembershipFilter> = F &
  Closing & {
    /** Resolves once every earlier change would survive a kill or a power cut. After a failure it always rejects. */
    flush(): Promise<void>;
    /** Flushes, and leaves one ordinary filter file. The filter can still be asked, but takes no more changes. */
    close(): Promise<void>;
  };

/** The longest that a timer can wait. */
const MOST_MS = 2 ** 31 - 1;

/** A claim that is still there at a second look is a holder's, and not that of another who came at the same moment. */
async function lockOf(target: string): Promise<Lock> {
  for (let last: Rival | undefined; ; ) {
    const found = Lock.take(target);
    if (found instanceof Lock) return found;
    if (found.claim === last?.claim && (found.isSeen || found.touchedAt !== last.touchedAt)) {
      const holder = found.isSeen
        ? `process ${found.pid}`
        : "a worker thread, or on another machine or in another container";
      const message = `${target} is open in ${holder}, and can have only one writer`;
      throw Object.assign(new Error(message), { code: "ERR_FILTER_LOCKED" });
    }
    last = found;
    await sleep(10 + 40 * Math.random());
  }
}

async function create(
  Class: FilterClass<unknown>,
  options: object,
  replacement: Replacement,
): Promise<void> {
  const empty = new (Class as new (options: object) => StoredFilter)(options);
  checkRoomFor(replacement.target, empty.byteLength);
  await replacement.write(async (file) => {
    for (const block of stateOf<FilterState>(empty).blocksFromNow()) await file.writeFile(block);
  });
}

function asDurable(filter: StoredFilter, journal: Journal, flushEvery: number): object {
  recordChanges(stateOf(filter) as FilterState as FilterState<string>, journal);
  const stop = flushInBackground(journal, flushEvery);
  const close = (): Promise<void> => journal.close().finally(stop);
  const members: [PropertyKey, () => unknown][] = [
    ["flush", () => journal.flush()],
    ["close", close],
    [Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose"), close],
  ];
  for (const [name, value] of members)
    Object.defineProperty(filter, name, { value, configurable: true, writable: true });
  return filter;
}

/**
 * Opens a filter that lives in memory and survives a crash. Its changes go to a journal at the end of its file,
 * which it makes if there is none. A file has one writer at a time.
 *
 * @param Class - The standard, blocked, shifting, scalable, counting or cuckoo filter.
 * @param options - The class's own, which a new file needs, and `flushEvery`.
 * @throws `IncompatibleFilterError` if an option disagrees with the file, and `FilterFormatError` if that is damaged.
 * @example
 * await using seen = await openDurable(ScalableBloomFilter, "seen.bloom", { errorRate: 1e-6 });
 * if (!seen.has(url)) {
 *   await crawl(url);
 *   seen.add(url);
 * }
 */
export async function openDurable<F, Options>(
  Class: new (options: Options) => F,
  path: string | URL,
  options?: Omit<Partial<NonNullable<Options>>, "shared"> & DurableOptions,
): Promise<DurableFilter<F>>;
export async function openDurable(
  Class: FilterClass<unknown>,
  path: string | URL,
  options: DurableOptions = {},
): Promise<object> {
  if (Array.isArray(Class)) throw refusal("Class", "one filter class", Class);
  const [{ name, can, options: names, loadOptions = [] }] = definitionsOf(Class);
  if (!can.includes("add") || can.includes("expire")) {
    throw new TypeError(
      `${name} filters cannot be durable: use a standard, blocked, shifting, scalable, counting or cuckoo filter, or save this one with saveFile`,
    );
  }
  checkOptions(options, [...names.filter((name) => !loadOptions.includes(name)), "flushEvery"]);
  const { flushEvery = 1000, ...own } = options;
  if (flushEvery !== Infinity) checkWhole("flushEvery", flushEvery, 1, MOST_MS);
  return replacing(path, async (replacement) => {
    const { target } = replacement;
    await replacement.ready();
    const lock = await lockOf(target);
    try {
      if (!existsSync(target)) await create(Class, own, replacement);
      const [filter, file] = await recover(Class, target, own);
      return asDurable(filter, new Journal(target, stateOf(filter), lock, file), flushEvery);
    } catch (error) {
      lock.release();
      throw error;
    }
  });
}
