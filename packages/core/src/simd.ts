/** @module @bloomkit/core/simd */

import { accelerator } from "./hash/accelerator.js";
import { simdKernels } from "./simd/kernels.js";

/**
 * Switches this thread's batch and packed calls to a WebAssembly kernel with vector instructions.
 * Results are identical. Returns false, and changes nothing, where the kernel cannot be compiled.
 */
export function enableSimd(): boolean {
  if (accelerator.hash) return true;
  // WebAssembly's memory is little-endian, and is read here through typed arrays.
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) return false;
  try {
    Object.assign(accelerator, simdKernels());
    return true;
  } catch {
    return false;
  }
}
