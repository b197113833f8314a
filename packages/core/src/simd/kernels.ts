import { fromBase64 } from "../format/base64.js";
import type { Accelerator } from "../hash/accelerator.js";
import { BATCH_KEYS, type Batch } from "../hash/batch.js";
import { bitAt, setBit } from "../storage/bits.js";
import { segmentOf, type Table } from "../storage/table.js";

/** assembly/kernel.ts, compiled. The build fills it in. */
declare const KERNEL_BASE64: string;

type Constant = "TEXT_BYTES" | "STRIDE" | "STARTS" | "ENDS" | "DIGESTS" | "TEXT" | "POSITIONS";

interface Exports extends Record<Constant, { value: number }> {
  memory: WebAssembly.Memory;
  hash(count: number, base: number, span: number, seed: number): number;
  positions(count: number, cells: number, hashes: number): void;
}

/** Compiles the kernel, or throws. Keys are copied in and results out: filters stay where they are. */
export function simdKernels(): Accelerator {
  const module = new WebAssembly.Module(fromBase64(KERNEL_BASE64));
  const wasm = new WebAssembly.Instance(module).exports as unknown as Exports;
  const { buffer } = wasm.memory;
  const text = new Uint8Array(buffer, wasm.TEXT.value, wasm.TEXT_BYTES.value);
  const starts = new Uint32Array(buffer, wasm.STARTS.value, BATCH_KEYS);
  const ends = new Uint32Array(buffer, wasm.ENDS.value, BATCH_KEYS);
  const digests = new Int32Array(buffer, wasm.DIGESTS.value, 4 * BATCH_KEYS);
  const positions = new Int32Array(buffer, wasm.POSITIONS.value);
  const stride = wasm.STRIDE.value;

  const locate = (table: Table, batch: Batch): void => {
    digests.set(batch.digests);
    wasm.positions(batch.size, table.cells, table.hashes);
  };

  return {
    hash(keys, from, count, seed, batch) {
      const base = keys.starts[from];
      const end = keys.ends[from + count - 1];
      if (end < base || end > keys.bytes.length || end - base > text.length) return false;
      text.set(keys.bytes.subarray(base, end));
      starts.set(keys.starts.subarray(from, from + count));
      ends.set(keys.ends.subarray(from, from + count));
      if (!wasm.hash(count, base, end - base, seed)) return false;
      batch.digests.set(digests);
      batch.size = count;
      return true;
    },

    // These two take four probes a turn, for the reasons given in storage/bits.ts.

    setBits(table, batch, out, at) {
      locate(table, batch);
      const { size } = batch;
      for (let i = 0; i < size; i++) {
        const segment = segmentOf(table, digests[(i << 2) | 3]);
        let fresh = 0;
        for (let left = table.hashes, slot = i; ; left -= 4, slot += 4 * stride) {
          fresh |= setBit(segment, positions[slot]);
          if (left === 1) break;
          fresh |= setBit(segment, positions[slot + stride]);
          if (left === 2) break;
          fresh |= setBit(segment, positions[slot + 2 * stride]);
          if (left === 3) break;
          fresh |= setBit(segment, positions[slot + 3 * stride]);
          if (left === 4) break;
        }
        out[at + i] = (0 - fresh) >>> 31;
      }
    },

    hasBits(table, batch, out, at) {
      locate(table, batch);
      const { size } = batch;
      for (let i = 0; i < size; i++) {
        const segment = segmentOf(table, digests[(i << 2) | 3]);
        let all = 1;
        for (let left = table.hashes, slot = i; ; left -= 4, slot += 4 * stride) {
          all &= bitAt(segment, positions[slot]);
          if (left === 1) break;
          all &= bitAt(segment, positions[slot + stride]);
          if (left === 2) break;
          all &= bitAt(segment, positions[slot + 2 * stride]);
          if (left === 3) break;
          all &= bitAt(segment, positions[slot + 3 * stride]);
          if (left === 4 || all === 0) break;
        }
        out[at + i] = all;
      }
    },
  };
}
