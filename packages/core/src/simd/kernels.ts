import { fromBase64 } from "../format/base64.js";
import type { Accelerator } from "../hash/accelerator.js";
import { BATCH_KEYS } from "../hash/batch.js";
import { bitAt, setBit } from "../storage/bits.js";
import { segmentOf, type Table } from "../storage/table.js";

/** assembly/kernel.ts, compiled. The build fills it in. */
declare const KERNEL_BASE64: string;

type Constant = "TEXT_BYTES" | "STRIDE" | "STARTS" | "ENDS" | "DIGESTS" | "TEXT" | "POSITIONS";

interface Exports extends Record<Constant, { value: number }> {
  memory: WebAssembly.Memory;
  foldAscii(span: number, lowercase: boolean): number;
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

  // V8 checks an imported function at each call, but not a local constant.
  const [set, get] = [setBit, bitAt];

  const locate = (table: Table, h: Int32Array, size: number): void => {
    digests.set(h);
    wasm.positions(size, table.cells, table.hashes);
  };

  return {
    hash(keys, from, count, { seed, normalize }, batch) {
      const base = keys.starts[from];
      const end = keys.ends[from + count - 1];
      if (end < base || end > keys.bytes.length || end - base > text.length) return false;
      text.set(keys.bytes.subarray(base, end));
      if (normalize !== "none" && !wasm.foldAscii(end - base, normalize === "lowercase"))
        return false;
      starts.set(keys.starts.subarray(from, from + count));
      ends.set(keys.ends.subarray(from, from + count));
      if (!wasm.hash(count, base, end - base, seed)) return false;
      batch.digests.set(digests);
      batch.size = count;
      return true;
    },

    // These two take eight probes a turn, for the reasons given in storage/bits.ts.

    setBits(table, h, size, out, at) {
      locate(table, h, size);
      const { hashes } = table;
      for (let i = 0; i < size; i++) {
        const segment = segmentOf(table, digests[(i << 2) | 3]);
        let fresh = 0;
        for (let left = hashes, slot = i; ; left -= 8, slot += 8 * stride) {
          fresh |= set(segment, positions[slot]);
          if (left === 1) break;
          fresh |= set(segment, positions[(slot + stride) | 0]);
          if (left === 2) break;
          fresh |= set(segment, positions[(slot + 2 * stride) | 0]);
          if (left === 3) break;
          fresh |= set(segment, positions[(slot + 3 * stride) | 0]);
          if (left === 4) break;
          fresh |= set(segment, positions[(slot + 4 * stride) | 0]);
          if (left === 5) break;
          fresh |= set(segment, positions[(slot + 5 * stride) | 0]);
          if (left === 6) break;
          fresh |= set(segment, positions[(slot + 6 * stride) | 0]);
          if (left === 7) break;
          fresh |= set(segment, positions[(slot + 7 * stride) | 0]);
          if (left === 8) break;
        }
        out[at + i] = (0 - fresh) >>> 31;
      }
    },

    hasBits(table, h, size, out, at) {
      locate(table, h, size);
      const { hashes } = table;
      for (let i = 0; i < size; i++) {
        const segment = segmentOf(table, digests[(i << 2) | 3]);
        let all = 1;
        for (let left = hashes, slot = i; ; left -= 8, slot += 8 * stride) {
          all &= get(segment, positions[slot]);
          if (left === 1) break;
          all &= get(segment, positions[(slot + stride) | 0]);
          if (left === 2) break;
          all &= get(segment, positions[(slot + 2 * stride) | 0]);
          if (left === 3) break;
          all &= get(segment, positions[(slot + 3 * stride) | 0]);
          if (left === 4 || all === 0) break;
          all &= get(segment, positions[(slot + 4 * stride) | 0]);
          if (left === 5) break;
          all &= get(segment, positions[(slot + 5 * stride) | 0]);
          if (left === 6) break;
          all &= get(segment, positions[(slot + 6 * stride) | 0]);
          if (left === 7) break;
          all &= get(segment, positions[(slot + 7 * stride) | 0]);
          if (left === 8 || all === 0) break;
        }
        out[at + i] = all;
      }
    },
  };
}
