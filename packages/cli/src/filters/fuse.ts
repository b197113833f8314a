import type { Keys } from "@bloomkit/core";
import { FuseFilter } from "@bloomkit/fuse";
import type { InputOptions } from "../input/options.js";
import { readRows } from "../input/read-rows.js";
import { lengthOf } from "../input/rows.js";
import { plural } from "../terminal/format.js";
import { clearProgress, showProgress } from "../terminal/progress.js";
import type { Exceptions } from "./exceptions.js";
import { refuseIfTooLarge } from "./memory.js";
import type { Recipe } from "./variants.js";

/** A build keeps 12 bytes for each key, so it looks this often for the memory that the next ones need. */
const CHECKED_KEYS = 4e6;
const BYTES_A_KEY = 20;

/** Builds a fuse filter in one pass over the lists. */
export async function buildFuse(
  lists: string[],
  options: InputOptions & Omit<Recipe, "type">,
  exceptions: Exceptions | undefined,
): Promise<FuseFilter> {
  const { errorRate, normalize } = options;
  let timer: NodeJS.Timeout | undefined;
  async function* batches(): AsyncGenerator<Keys> {
    let [count, checkedAt] = [0, 0];
    for await (const { keys } of readRows(lists, options, { unnamed: "build" })) {
      exceptions?.note(keys);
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
      except: exceptions?.keys(),
    });
  } finally {
    clearInterval(timer);
    clearProgress();
  }
}
