import HASH_BATCH from "assembly:../../../assembly/hash-batch.ts";
import KEY from "assembly:../../../assembly/key.ts";
import { HASHER_BYTES, PAGE_BYTES } from "../../../assembly/layout.js";
import { cellBytes } from "../../storage/shape.js";
import type { CellRequest, Cells, Engine, KernelInstance } from "../engine.js";
import { allocateInMemories } from "./allocate.js";
import { spendAllowance } from "./allowance.js";
import { BatchHasher } from "./batch-hasher.js";
import { KeyHasher } from "./key-hasher.js";
import { forgetRefusal, limits, takeMemory } from "./memories.js";
import { instantiate, moduleOf } from "./modules.js";
import { WaitingCells } from "./waiting-cells.js";

/** Fewer keys or bytes than these are dealt with sooner than they are copied to the engine and back. */
const LEAST_BATCH = 8;
const LEAST_TEXT = 256;

type Instance = KernelInstance & { readonly memory: WebAssembly.Memory };

const instances = /* @__PURE__ */ new Map<string, Instance>();
let hasher: BatchHasher | undefined;
let singleHasher: KeyHasher | undefined;

function instanceOf(kernel: string, bytes: number = PAGE_BYTES): Instance | undefined {
  if (!instances.has(kernel)) {
    const module = moduleOf(kernel);
    const memory = module && takeMemory(bytes);
    if (!memory) return undefined;
    instances.set(kernel, { memory, buffer: memory.buffer, exports: instantiate(module, memory) });
  }
  return instances.get(kernel);
}

function batchHasher(): BatchHasher | undefined {
  if (hasher) return hasher;
  const instance = instanceOf(HASH_BATCH, HASHER_BYTES);
  hasher = instance && new BatchHasher(instance);
  return hasher;
}

function keyHasher(): KeyHasher | undefined {
  if (singleHasher) return singleHasher;
  const instance = instanceOf(HASH_BATCH, HASHER_BYTES);
  const module = instance && moduleOf(KEY);
  singleHasher = module && new KeyHasher(module, instance.memory);
  return singleHasher;
}

/** Compiles nothing and takes no memory until a filter needs it. */
export const wasmEngine: Engine = {
  limits,
  allocate<Name extends string>(request: CellRequest<Name>) {
    const { attachTo, shapes, shared, isBusy, rule } = request;
    const bytes = cellBytes(shapes);
    const isWanted = attachTo ? attachTo.sharedMemories : bytes >= limits.leastBytes;
    if (!isWanted || !rule.kernel) return undefined;
    const allocateNow = (): Cells<Name> | undefined => {
      // The hashers get their memory first, so that filters never take the last one from them.
      const keys = keyHasher();
      return keys && allocateInMemories(request, keys);
    };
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
  findLineBreaks: (text, base) =>
    text.length >= LEAST_TEXT ? batchHasher()?.findLineBreaks(text, base) : undefined,
  instanceOf,
};

/** Whether the engine can run here. A memory that was refused before is asked for again. */
export function startEngine(): boolean {
  forgetRefusal();
  return batchHasher() !== undefined;
}
