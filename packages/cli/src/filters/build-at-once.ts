import type { Builder, FilterState } from "@bloomkit/core/internal";
import { plural } from "@bloomkit/tools/wording";
import type { InputOptions } from "../input/options.js";
import { readRows } from "../input/read-rows.js";
import { lengthOf } from "../input/rows.js";
import { clearProgress, showProgress } from "../terminal/progress.js";
import type { Exceptions } from "./exceptions.js";
import { refuseIfTooLarge } from "./memory.js";

/** A build keeps 12 bytes for each key, so it looks this often for the memory that the next ones need. */
const CHECKED_KEYS = 4e6;
const BYTES_A_KEY = 20;

/** Gives a builder all the keys of the lists, in one pass, and has it work the filter out. */
export async function buildAtOnce(
  builder: Builder<FilterState>,
  lists: string[],
  options: InputOptions,
  exceptions: Exceptions | undefined,
): Promise<FilterState> {
  let [count, checkedAt] = [0, 0];
  for await (const { keys } of readRows(lists, options, { unnamed: "build" })) {
    builder.add(keys);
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
  const steps = builder.finish((index) => exceptions?.noteMember(index));
  let step = steps.next();
  for (; !step.done; step = steps.next()) {
    showProgress(() => `building from ${plural(count, "key")}: ${seconds()} s`);
    // The lock's heartbeat and Ctrl-C need the event loop.
    await new Promise(setImmediate);
  }
  clearProgress();
  exceptions?.refuseMembers();
  return step.value;
}
