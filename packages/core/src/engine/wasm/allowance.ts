import { limits } from "./memories.js";

// A WebAssembly memory brings a full garbage collection nearer. Beside a large heap that costs about
// 5 ns for each of its bytes, so a thread takes memories only as fast as its keys pay for them.

/** One key on the portable path costs more than this many bytes of memory do. */
export const BYTES_FOR_A_KEY = 8;

/** What making a memory costs, in bytes, beyond its size. */
const FIXED_BYTES = 2 ** 17;

/** The keys that the engine has served and that have paid for no memory yet. A thread starts with plenty. */
export const allowance = { keys: 2 ** 30 };

/** Whether the allowance covers a memory of this size, which it is then charged for. */
export function spendAllowance(bytes: number): boolean {
  const left =
    Math.min(allowance.keys, limits.savedKeys) - Math.ceil((bytes + FIXED_BYTES) / BYTES_FOR_A_KEY);
  if (left >= 0) allowance.keys = left;
  return left >= 0;
}
