import type { Key, Keys } from "@bloomkit/core";
import { FuseFilter } from "@bloomkit/fuse";
import type { InputOptions } from "../input/options.js";
import { readRows } from "../input/read-rows.js";
import { bytesOfKeyAt, lengthOf } from "../input/rows.js";
import { plural, quoted } from "../terminal/format.js";
import { clearProgress, showProgress } from "../terminal/progress.js";
import { refuseIfTooLarge } from "./memory.js";
import type { Recipe } from "./variants.js";

/** A build keeps 12 bytes for each key, so it looks this often for the memory that the next ones need. */
const CHECKED_KEYS = 4e6;
const BYTES_A_KEY = 20;

/** Their bytes, as Latin-1, which is the cheapest way to keep a million. */
async function readExceptions(lists: string[], options: InputOptions): Promise<string[]> {
  const named: string[] = [];
  for await (const { keys } of readRows(lists, options, { unnamed: "build" })) {
    for (let i = 0; i < lengthOf(keys); i++) named.push(bytesOfKeyAt(keys, i).toString("latin1"));
  }
  return named;
}

function* asBytes(named: string[]): Generator<Key> {
  for (const key of named) yield Buffer.from(key, "latin1");
}

/** Builds a fuse filter in one pass over the lists. */
export async function buildFuse(
  lists: string[],
  options: InputOptions & Omit<Recipe, "type"> & { except?: string[] },
): Promise<FuseFilter> {
  const { errorRate, normalize, except } = options;
  const named = except && (await readExceptions(except, options));
  let timer: NodeJS.Timeout | undefined;
  async function* batches(): AsyncGenerator<Keys> {
    let [count, checkedAt] = [0, 0];
    for await (const { keys } of readRows(lists, options, { unnamed: "build" })) {
      yield keys;
      count += lengthOf(keys);
      if (count < checkedAt + CHECKED_KEYS) continue;
      checkedAt = count;
      refuseIfTooLarge(
        BYTES_A_KEY * CHECKED_KEYS,
        `after ${plural(count, "key")}, the build needs a further`,
      );
    }
    const startedAt = performance.now();
    const seconds = (): number => Math.round((performance.now() - startedAt) / 1000);
    timer = setInterval(
      () => showProgress(() => `building from ${plural(count, "key")}: ${seconds()} s`),
      100,
    );
  }
  try {
    return await FuseFilter.fromBatches(batches(), {
      errorRate,
      normalize,
      except: named && asBytes(named),
    });
  } catch (error) {
    if (!named || !(error instanceof RangeError && "index" in error)) throw error;
    const key = Buffer.from(named[error.index as number], "latin1").toString();
    throw new Error(
      `${quoted(key)} is in the lists and in --except too: take it out of one of them`,
    );
  } finally {
    clearInterval(timer);
    clearProgress();
  }
}
