import HASH_BATCH from "assembly:../../../assembly/hash-batch.ts";
import { HASHER_BYTES, PAGE_BYTES } from "../../../assembly/layout.js";
import { cellBytes } from "../../storage/shape.js";
import type { CellRequest, Cells, Engine, KernelInstance } from "../engine.js";
import { allocateInMemories } from "./allocate.js";
import { spendAllowance } from "./allowance.js";
import { BatchHasher } from "./batch-hasher.js";
import { forgetRefusal, limits, takeMemory } from "./memories.js";
import { instantiate, moduleOf } from "./modules.js";
import { WaitingCells } from "./waiting-cells.js";

/** Fewer keys or bytes than these are dealt with sooner than they are copied to the engine and back. */
const LEAST_BATCH = 8;
const LEAST_TEXT = 256;

const instances = /* @__PURE__ */ new Map<string, KernelInstance>();
let hasher: BatchHasher | undefined;

function instanceOf(kernel: string, bytes: number = PAGE_BYTES): KernelInstance | undefined {
  if (!instances.has(kernel)) {
    const module = moduleOf(kernel);
    const memory = module && takeMemory(bytes);
    if (!memory) return undefined;
    instances.set(kernel, { buffer: memory.buffer, exports: instantiate(module, memory) });
  }
  return instances.get(kernel);
}

function batchHasher(): BatchHasher | undefined {
  if (hasher) return hasher;
  const instance = instanceOf(HASH_BATCH, HASHER_BYTES);
  hasher = instance && new BatchHasher(instance);
  return hasher;
}

/** Compiles nothing and takes no memory until a filter needs it. */
export const wasmEngine: Engine = {
  limits,
  allocate<Name extends string>(request: CellRequest<Name>) {
    const { attachTo, shapes, shared, isBusy, rule } = request;
    const bytes = cellBytes(shapes);
    const isWanted = attachTo ? attachTo.sharedMemories : bytes >= limits.leastBytes;
    if (!isWanted || !rule.kernel) return undefined;
    // The hasher gets its memory first, so that filters never take the last one from it.
    const allocateNow = (): Cells<Name> | undefined => batchHasher() && allocateInMemories(request);
    // Shared cells cannot move, as other threads hold them.
    if (shared || request.oneSegment || bytes >= limits.eagerBytes) return allocateNow();
    return (
      ((isBusy || spendAllowance(bytes)) && allocateNow()) || new WaitingCells(request, allocateNow)
    );
  },
  hashPacked: (keys, from, count, hashing, batch) =>
    count >= LEAST_BATCH && !!batchHasher()?.packed(keys, from, count, hashing, batch),
  hashArray: (keys, hashing, batch) =>
    keys.length >= LEAST_BATCH && !!batchHasher()?.array(keys, hashing, batch),
  findLineFeeds: (text) =>
    text.length >= LEAST_TEXT ? batchHasher()?.findLineFeeds(text) : undefined,
  instanceOf,
};

/** Whether the engine can run here. A memory that was refused before is asked for again. */
export function startEngine(): boolean {
  forgetRefusal();
  return batchHasher() !== undefined;
}
