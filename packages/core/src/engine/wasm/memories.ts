import { PAGE_BYTES } from "../../../assembly/layout.js";
import type { EngineLimits } from "../engine.js";
import { hasAddressesToSpare } from "./address-space.js";

export const limits: EngineLimits = {
  // A process has room for only some thousands of memories, so small filters get none.
  leastBytes: 65_536,
  // Past this, a move would double too much memory, and a typed array troubles the collector as much.
  eagerBytes: 2 ** 28,
  // They pay for 16 MiB, which is too little to bring on a collection.
  savedKeys: 2 ** 21,
  // With its trials, this many on each of a hundred workers still leaves room for others.
  fewMemories: 24,
  mostMemories: 512,
};

let refusedAt = Infinity;
let alive = 0;
let mostAlive = 0;
let collected: FinalizationRegistry<undefined> | undefined;

/** A memory that never grows, so that views of it stay valid. None if there is no room. */
export function takeMemory(bytes: number, shared = false): WebAssembly.Memory | undefined {
  if (alive >= Math.min(limits.mostMemories, refusedAt)) return undefined;
  if (alive >= limits.fewMemories && !hasAddressesToSpare()) return undefined;
  try {
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
    if (alive === mostAlive) {
      // Under a limit on addresses, the last memory is left for others. This one is only a trial.
      new WebAssembly.Memory({ initial: 0, maximum: 0 });
      mostAlive++;
    }
    collected ??= new FinalizationRegistry(() => alive--);
    // The buffer outlives the memory for as long as any view of it does.
    collected.register(memory.buffer, undefined);
    alive++;
    return memory;
  } catch {
    // V8 collects garbage several times before it refuses, so ask again only once one is freed.
    refusedAt = alive;
    return undefined;
  }
}

export function forgetRefusal(): void {
  refusedAt = Infinity;
}
