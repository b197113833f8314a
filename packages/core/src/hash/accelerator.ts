import type { Hashing, PackedKeys } from "../keys/key.js";
import type { Table } from "../storage/table.js";
import type { Batch } from "./batch.js";

export type BitsKernel = (
  table: Table,
  h: Int32Array,
  size: number,
  out: Uint8Array,
  at: number,
) => void;

/** Faster batch kernels with identical results. */
export interface Accelerator {
  /** Hashes `count` keys into the batch. False, with nothing done, for keys that it cannot take. */
  hash(keys: PackedKeys, from: number, count: number, hashing: Hashing, batch: Batch): boolean;
  setBits: BitsKernel;
  hasBits: BitsKernel;
}

/** Empty until `enableSimd()` fills it, so that default entries hold no WebAssembly. */
export const accelerator: Partial<Accelerator> = {};
