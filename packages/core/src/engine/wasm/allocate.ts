import SHARED_BITS from "assembly:../../../assembly/bits-kernel.shared.ts";
import BITS from "assembly:../../../assembly/bits-kernel.ts";
import { CELLS } from "../../../assembly/layout.js";
import { tableOf } from "../../storage/table.js";
import {
  BITS_KERNEL,
  type CellRequest,
  type Cells,
  type DigestOperation,
  type RunningKernel,
} from "../engine.js";
import { operationsOf } from "../portable.js";
import type { KeyHasher } from "./key-hasher.js";
import { takeMemory } from "./memories.js";
import { bankBytes, MemoryBank, type SegmentRun, strideOf } from "./memory-bank.js";
import { moduleOf } from "./modules.js";
import { RoutedOperation } from "./routed-operation.js";

/** A memory holds 4 GiB, but some runtimes' buffers stop just short of that. */
const MAX_BANK_BYTES = 2 ** 32 - 2 ** 20;

/** The runs in each memory. Tables that are probed together must share one. */
function planBanks({
  shapes,
  firstIndex,
  oneSegment,
}: CellRequest<string>): SegmentRun[][] | undefined {
  const whole = shapes.map((shape, i) => ({
    shape,
    index: firstIndex + i,
    first: 0,
    count: oneSegment ? 1 : shape.segments,
  }));
  if (bankBytes(whole) <= MAX_BANK_BYTES) return [whole];
  if (whole.length > 1) return undefined;

  const [table] = whole;
  const most = Math.floor((MAX_BANK_BYTES - CELLS) / strideOf(table.shape));
  const banks: SegmentRun[][] = [];
  for (let first = 0; first < table.count; first += most) {
    banks.push([{ ...table, first, count: Math.min(most, table.count - first) }]);
  }
  return banks;
}

function moduleFor({ rule, shared }: CellRequest<string>): WebAssembly.Module | undefined {
  const [name, bits] = shared ? [rule.sharedKernel, SHARED_BITS] : [rule.kernel, BITS];
  return name === undefined ? undefined : moduleOf(name === BITS_KERNEL ? bits : name);
}

/**
 * V8 does not count shared memory when it decides to collect, so dropped filters would pile up. A
 * second memory of the maker's stands in for it, with pages that are never touched and so cost nothing.
 */
function ballastFor(runs: readonly SegmentRun[]): number {
  return Math.min(bankBytes(runs), 2 ** 27);
}

/** Cells in as few memories as hold them. None if the engine cannot have them all. */
export function allocateInMemories<Name extends string>(
  request: CellRequest<Name>,
  hasher: KeyHasher,
): Cells<Name> | undefined {
  const { shapes, firstIndex, rule, hashing, shared } = request;
  const module = moduleFor(request);
  const plan = module && planBanks(request);
  if (!plan) return undefined;

  const banks: MemoryBank[] = [];
  for (const [i, runs] of plan.entries()) {
    const given = request.attachTo?.sharedMemories?.[i] as WebAssembly.Memory | undefined;
    const memory = given ?? takeMemory(bankBytes(runs), shared);
    const ballast = memory && shared && !given ? takeMemory(ballastFor(runs)) : memory;
    if (!memory || !ballast) return undefined;
    banks.push(new MemoryBank({ memory, module, hasher, hashing, shared, ballast }, runs));
  }
  const tables = shapes.map((shape, i) => {
    const segments = banks.flatMap((bank) => bank.segments[i]);
    return tableOf(shape, firstIndex + i, segments, shared);
  });
  const bind = (name: Name): DigestOperation => {
    const parts = banks.map((bank) => bank.operation(name));
    if (parts.length === 1) return parts[0];
    return new RoutedOperation(parts, shapes[0].segments, plan[0][0].count, hashing);
  };
  const sharedMemories = shared ? banks.map((bank) => bank.parts.memory) : undefined;
  const kernel: RunningKernel = {
    memories: banks.length,
    onSegment(name, { buffer, byteOffset }, argument) {
      const [bank] = banks.filter(({ parts }) => parts.memory.buffer === buffer);
      return bank.kernel[name](byteOffset, argument);
    },
  };
  const operations = operationsOf(rule, bind);
  return { tables, operations, accelerated: true, sharedMemories, kernel };
}
